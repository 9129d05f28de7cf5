package backcast.subjects.services;

import static backcast.subjects.ancillary.AncillaryTables.ANCILLARY_AWARD_HOURLY;
import static backcast.subjects.oome.OomeTables.OOME_HOURLY;
import static backcast.subjects.services.RandomServices.QSES;
import static backcast.subjects.services.RandomServices.day;
import static backcast.subjects.services.RandomServices.invent;
import static backcast.subjects.services.ServiceTables.SERVICE_HOURLY;
import static backcast.subjects.services.ServiceTables.SERVICE_MONTHLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Problems;
import backcast.model.tables.TableRow;
import backcast.subjects.ancillary.AncillaryHour;
import backcast.subjects.ancillary.AncillarySubject;
import backcast.subjects.ancillary.Bid;
import backcast.subjects.ancillary.BidStack;
import backcast.subjects.ancillary.ServiceAuction;
import backcast.subjects.services.RandomServices.Line;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** What must hold of any day, on seeded random ones. */
class ServicePropertiesTest {
  private static final int DAYS = 60;

  @Test
  void everyServiceAddsUpToZero() {
    for (int seed = 0; seed < DAYS; seed++) {
      Map<String, Long> net = new HashMap<>();
      long owed = 0;
      for (TableRow row : day(seed).results()) {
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
      Paper day = day(seed);
      Map<String, Long> taken = new HashMap<>();
      boolean carried =
          day.settings().of(AncillarySubject.ANCILLARY_LINKS)
              == AncillarySubject.LinkReach.LATER_MARKETS;
      AncillaryHour.settle(day.day(new Problems()).market(), day.settings()).stream()
          .flatMap(hour -> hour.auctions().stream())
          .sorted(Comparator.comparingInt(ServiceAuction::sequence))
          .forEach(auction -> check(auction, taken, carried));
    }
  }

  private static void check(ServiceAuction auction, Map<String, Long> taken, boolean carried) {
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
      String link = carried ? qse : auction.market() + qse;
      assertThat(linked.stream().mapToLong(BidStack.Block::available).sum())
          .isEqualTo(Math.max(0, bid - taken.getOrDefault(link, 0L)));
      taken.merge(link, linked.stream().mapToLong(BidStack.Block::accepted).sum(), Long::sum);
    }
  }
}
