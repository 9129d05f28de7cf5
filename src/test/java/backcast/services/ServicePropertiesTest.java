package backcast.services;

import static backcast.tables.InputTables.ENERGY_PRICES;
import static backcast.tables.InputTables.METERED_GENERATION;
import static backcast.tables.InputTables.METERED_LOAD;
import static backcast.tables.InputTables.RESOURCES;
import static backcast.tables.ServiceTables.ANCILLARY_AWARD_HOURLY;
import static backcast.tables.ServiceTables.ANCILLARY_BIDS;
import static backcast.tables.ServiceTables.ANCILLARY_CALLS;
import static backcast.tables.ServiceTables.ANCILLARY_DEFAULTS;
import static backcast.tables.ServiceTables.ANCILLARY_MARKETS;
import static backcast.tables.ServiceTables.ANCILLARY_OBLIGATIONS;
import static backcast.tables.ServiceTables.OOME_HOURLY;
import static backcast.tables.ServiceTables.OOME_INSTRUCTIONS;
import static backcast.tables.ServiceTables.SERVICE_HOURLY;
import static backcast.tables.ServiceTables.SERVICE_MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.market.Problems;
import backcast.rules.ServiceKeys;
import backcast.tables.ServiceTables.Ancillary;
import backcast.tables.Table;
import backcast.tables.TableRow;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** What must hold of any day, on seeded random ones. */
class ServicePropertiesTest {
  private static final int DAYS = 60;
  private static final List<String> QSES = List.of("A", "B", "C", "D");

  private record Line(Table table, String values) {}

  private static BigDecimal amount(SplittableRandom random, int limit) {
    return BigDecimal.valueOf(1 + random.nextLong(limit * 1_000_000L), 6);
  }

  /** Hour 1, with ties, links, shortfalls, a later market, a default and OOME. */
  private static List<Line> invent(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<Line> lines = new ArrayList<>();
    for (Ancillary service : Ancillary.values()) {
      lines.add(new Line(ANCILLARY_MARKETS, "1 AP " + service + " 2 ADDITIONAL 20"));
      lines.add(new Line(ANCILLARY_MARKETS, "1 DF " + service + " 1 DEFAULT"));
      for (String qse : QSES) {
        String key = " " + service + " " + qse + " ";
        lines.add(
            new Line(
                ANCILLARY_OBLIGATIONS, "1" + key + amount(random, 80) + " " + amount(random, 9)));
        lines.add(new Line(ANCILLARY_DEFAULTS, "1 DF" + key + amount(random, 9)));
        lines.add(new Line(ANCILLARY_CALLS, "1 AP" + key + amount(random, 2) + " 3.33"));
        for (String bid :
            List.of("DA" + key + "x", "DA" + key + "y", "AP" + key + "x", "DF" + key + "x")) {
          String price = random.nextInt(6) + ".37";
          String link = random.nextBoolean() ? "u" : "-";
          lines.add(
              new Line(
                  ANCILLARY_BIDS,
                  String.join(" ", "1", bid, "" + amount(random, 60), price, link)));
        }
      }
    }
    for (int j = 1; j <= 4; j++) {
      lines.add(new Line(ENERGY_PRICES, j + " NORTH " + amount(random, 40)));
      for (String qse : QSES) {
        String key = j + " " + qse + " ";
        String direction = random.nextBoolean() ? "UP " : "DOWN ";
        lines.add(new Line(METERED_LOAD, key + "NORTH " + amount(random, 99)));
        lines.add(new Line(METERED_GENERATION, key + amount(random, 40)));
        lines.add(new Line(OOME_INSTRUCTIONS, key + direction + amount(random, 15) + " 20"));
      }
    }
    QSES.forEach(q -> lines.add(new Line(RESOURCES, q + " - - " + q + " NORTH CLLIG 400 10")));
    return lines;
  }

  private static Paper day(int seed, List<Line> lines) {
    Paper day =
        new Paper()
            .under(List.of("zonal", "prr347", "prr505-submitted").get(seed % 3))
            .with(ServiceKeys.PRICE_SUBSTITUTION, seed % 2 == 0);
    lines.forEach(line -> day.rows(line.table(), line.values()));
    return day;
  }

  @Test
  void everyServiceAddsUpToZero() {
    for (int seed = 0; seed < DAYS; seed++) {
      Map<String, Long> net = new HashMap<>();
      long owed = 0;
      for (TableRow row : day(seed, invent(seed)).results()) {
        if (row.table().equals(SERVICE_HOURLY) || row.table().equals(SERVICE_MONTHLY)) {
          net.merge(row.table() + row.text("service"), row.cents("net_amount"), Long::sum);
        }
        if (row.table().equals(SERVICE_HOURLY)) {
          owed += row.cents("charge") + row.cents("default_charge");
        } else if (row.table().equals(ANCILLARY_AWARD_HOURLY)) {
          owed += row.cents("award_payment") + row.cents("call_payment");
        } else if (row.table().equals(OOME_HOURLY)) {
          owed += row.cents("payment");
        }
      }
      assertThat(net.values()).as("seed %d", seed).hasSizeGreaterThanOrEqualTo(8).containsOnly(0L);
      assertThat(owed).as("seed %d", seed).isZero();
    }
  }

  @Test
  void rowOrderChangesNothing() {
    for (int seed = 0; seed < DAYS; seed++) {
      List<Line> lines = invent(seed);
      List<TableRow> results = day(seed, lines).results();
      Collections.shuffle(lines, new Random(seed));
      assertThat(day(seed, lines).results()).as("seed %d", seed).isEqualTo(results);
    }
  }

  @Test
  void eachMarketBuysWhatItCanInMeritOrder() {
    for (int seed = 0; seed < DAYS; seed++) {
      Paper day = day(seed, invent(seed));
      Map<String, Long> taken = new HashMap<>();
      for (AncillaryHour hour :
          ServiceDay.settle(day.day(new Problems()), day.settings()).ancillary()) {
        hour.auctions().forEach(auction -> check(auction, taken));
      }
    }
  }

  private static void check(Auction auction, Map<String, Long> taken) {
    List<BidStack.Block> blocks = Objects.requireNonNull(auction.stack()).blocks();
    long offered = blocks.stream().mapToLong(BidStack.Block::available).sum();
    assertThat(auction.awarded())
        .isEqualTo(Math.min(offered, Objects.requireNonNull(auction.required())));
    for (BidStack.Block block : blocks) {
      assertThat(block.accepted()).isBetween(0L, block.available());
      if (block.accepted() < block.available()) {
        assertThat(blocks)
            .noneMatch(other -> other.accepted() > 0 && other.bid().price() > block.bid().price());
      }
    }
    for (String qse : QSES) {
      List<BidStack.Block> linked =
          blocks.stream()
              .filter(block -> new Bid.Link(qse, "u").equals(block.bid().link()))
              .toList();
      long bid = linked.stream().mapToLong(block -> block.bid().mw()).sum();
      String link = auction.market() + qse;
      assertThat(linked.stream().mapToLong(BidStack.Block::available).sum())
          .isEqualTo(Math.max(0, bid - taken.getOrDefault(link, 0L)));
      taken.merge(link, linked.stream().mapToLong(BidStack.Block::accepted).sum(), Long::sum);
    }
  }
}
