package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_MARKETS;
import static backcast.subjects.procurement.ProcurementTables.ADJUSTMENT_PLANS;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.files.rules.RuleFiles;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.Commitment;
import backcast.subjects.procurement.ClearingRules.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded days on which local needs and a later market cut a unit's hours into several runs. */
class MixedNeedsPropertiesTest {
  private static final int CASES = Integer.getInteger("cases", 60);

  private record Bidder(String name, int capacity, int hourly) {}

  @ParameterizedTest
  @CsvSource({"EARLY,prr347", "OF_2006,zonal"})
  void hoursAtABidArePaidIt(Text text, String rules) {
    int stretches = 0;
    for (int seed = 0; seed < CASES; seed++) {
      List<Bidder> bidders = new ArrayList<>();
      PaperDay day = day(new SplittableRandom(seed), bidders).clear(text);
      Map<Commitment, Long> paid = day.paid(RuleFiles.load(rules));
      double asked = 0;
      for (Bidder bidder : bidders) {
        double[] mw = mwAtBid(day, bidder, text);
        for (int stretch : Hours.runs(Hours.where(24, hour -> mw[hour] > 0))) {
          var held =
              IntStream.of(Hours.list(stretch)).mapToDouble(it -> mw[it]).summaryStatistics();
          double ask = bidder.capacity() * held.getMax() + bidder.hourly() * held.getSum();
          assertThat(paid(paid, bidder, stretch))
              .as("seed %d, %s", seed, bidder.name())
              .isGreaterThan(ask - 0.005 * held.getCount() - 1e-3);
          asked += ask;
          stretches++;
        }
      }
      // Under the 2006 text the local runs are at generic cost, which is all paid when MCPE is 0.
      double generic =
          paid.entrySet().stream()
              .filter(it -> text == Text.OF_2006 && isLocal(it.getKey().row()))
              .mapToLong(Map.Entry::getValue)
              .sum();
      assertThat(Double.valueOf(day.written(PROCUREMENT_DAYS, "offered_cost").get(0)))
          .as("seed %d", seed)
          .isCloseTo(asked + generic / 100, within(0.1));
    }
    assertThat(stretches).isGreaterThan(2 * CASES);
  }

  private static boolean isLocal(TableRow award) {
    return award.text("purpose").equals("LOCAL");
  }

  private static double[] mwAtBid(PaperDay day, Bidder bidder, Text text) {
    double[] mw = new double[25];
    for (TableRow row : day.outcome()) {
      if (row.table().equals(RPRS_AWARDS)
          && row.text("resource").equals(bidder.name())
          && (text == Text.EARLY || !isLocal(row))) {
        mw[row.hour()] = row.decimal("mw").doubleValue();
      }
    }
    return mw;
  }

  private static double paid(Map<Commitment, Long> paid, Bidder bidder, int hours) {
    return paid.entrySet().stream()
            .filter(it -> it.getKey().resource().name().equals(bidder.name()))
            .filter(it -> Hours.has(hours, it.getKey().row().hour()))
            .mapToLong(Map.Entry::getValue)
            .sum()
        / 100.0;
  }

  /** Each local need comes in one market, and one bid can meet it: there is a market solution. */
  private static PaperDay day(SplittableRandom random, List<Bidder> bidders) {
    PaperDay day = new PaperDay().energyPrice("NORTH", 0).row(ADJUSTMENT_MARKETS, "AP1 2");
    for (int hour = 8; hour <= 13; hour++) {
      int shortMw = random.nextInt(-60, 120);
      day.shortBy(hour, shortMw);
      switch (random.nextInt(5)) {
        case 0, 1 -> day.row(LOCAL_NEEDS, hour + " K " + random.nextInt(5, 90));
        case 2 -> day.row(ADJUSTMENT_PLANS, hour + " AP1 NORTH 1060 " + (1000 - shortMw));
        case 3 -> {
          if (shortMw <= 0) {
            day.row(ADJUSTMENT_LOCAL_NEEDS, hour + " AP1 K " + random.nextInt(5, 90));
          }
        }
        default -> {}
      }
    }
    for (int u = 0; u < 4; u++) {
      Bidder bidder = new Bidder("U" + u, 40 * random.nextInt(4), 10 * random.nextInt(4));
      bidders.add(bidder);
      day.bidder(bidder.name(), "NORTH", 100, bidder.capacity(), bidder.hourly())
          .row(COMMITMENT_LIMITS, bidder.name() + " - - 0 " + random.nextInt(1, 4));
      if (u < 2) {
        day.row(LOCAL_RELIEF, "K " + bidder.name() + " - - 1");
      }
    }
    return day;
  }
}
