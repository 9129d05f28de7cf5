package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucPaper.settle;
import static backcast.subjects.ruc.RucResults.RUC_COST_BY_CAUSE;
import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.report.Outcome;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Settings;
import backcast.model.tables.TableRow;
import backcast.testing.Market;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RucPropertiesTest {
  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyHourAddsUpAndNoUnitIsBothPaidAndCharged(int seed) {
    List<TableRow> input = RandomRuc.rows(seed);
    for (RuleSet rules : RandomRuc.ruleSets()) {
      Outcome settled = settle(input, rules);
      long[] hours = new long[RandomRuc.HOURS + 1];
      settled
          .rows(RUC_QSE_INTERVAL)
          .forEach(row -> hours[OperatingDay.hourOf(row.interval())] += row.cents("total_charge"));
      settled
          .rows(RUC_RESOURCE_HOURLY)
          .forEach(
              row -> RucAmounts.OF_UNITS.forEach(column -> hours[row.hour()] += row.cents(column)));
      assertThat(hours).containsOnly(0);
      Map<String, BigDecimal> clawback = settled.sums(RUC_RESOURCE_HOURLY, "resource", "clawback");
      settled
          .sums(RUC_RESOURCE_HOURLY, "resource", "make_whole")
          .forEach((unit, paid) -> assertThat(paid.multiply(clawback.get(unit))).as(unit).isZero());
      assertThat(
              List.of(
                  settled.sum(RUC_COST_BY_CAUSE, "cost"),
                  settled.sum(RUC_COST_CAUSATION, "caused_cost"),
                  settled.sum(RUC_COST_CAUSATION, "total_charge")))
          .containsOnly(settled.sum(RUC_QSE_INTERVAL, "total_charge"));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void shortQsesPayNoMoreThanARunsMakeWholeOrTheCap(int seed) {
    MarketDay market = new Market(RandomRuc.rows(seed)).day(LocalDate.parse(RucPaper.DAY)).market();
    RucDay day = RucDay.of(market);
    List<Long> charged = new ArrayList<>();
    for (RuleSet rules : RandomRuc.ruleSets()) {
      Settings settings = rules.base();
      day.hours().stream()
          .flatMap(hour -> day.intervals(hour).stream())
          .flatMap(
              interval ->
                  new IntervalCharges(interval, day.totals(settings).of(interval), settings)
                      .shortCharges().runs().stream())
          .forEach(
              run -> {
                charged.add(Cents.sum(run.shortMw()));
                long cost = -run.totals().makeWhole();
                assertThat(Cents.sum(run.charges())).isBetween(0L, cost);
                double centsPerMw =
                    settings.of(RucKeys.CAP_MULTIPLE).doubleValue()
                        * cost
                        / run.totals().committedMw();
                // Half a cent from rounding the total, and less than one from the split.
                IntStream.range(0, run.charges().length)
                    .forEach(
                        q ->
                            assertThat((double) run.charges()[q])
                                .isBetween(0.0, centsPerMw * run.shortMw()[q] + 1.5));
              });
    }
    assertThat(charged).anyMatch(mw -> mw > 0);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void rowOrderAndTheOtherRuleSetsOfARunChangeNothing(int seed) {
    List<TableRow> input = RandomRuc.rows(seed);
    List<RuleSet> all =
        IntStream.range(0, RandomRuc.ruleSets().size())
            .mapToObj(i -> RandomRuc.ruleSets().get(i).edited("set" + i, same -> same))
            .toList();
    List<TableRow> together = new Market(input).settle(all);
    Collections.shuffle(input, new Random(seed));
    for (RuleSet rules : all) {
      assertThat(new Market(input).settle(List.of(rules)))
          .isNotEmpty()
          .isEqualTo(
              together.stream().filter(row -> row.text("rule_set").equals(rules.name())).toList());
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void formulasAndTheWhatIfRestateTheSettings(int seed) {
    List<TableRow> input = RandomRuc.rows(seed);
    Outcome usual = settle(input, RucPaper.rules());
    assertThat(
            settle(input, RucPaper.rules("allocation: formula", "charge: at_cost_share"))
                .rows(RUC_QSE_INTERVAL))
        .isEqualTo(usual.rows(RUC_QSE_INTERVAL));
    assertThat(totals(settle(input, RucPaper.rules("allocation: formula", "charge: 0"))))
        .isEqualTo(totals(settle(input, RucPaper.rules("allocation: load-ratio-share"))));
    assertThat(usual.sums(RUC_COST_CAUSATION, "qse", "capacity_only_charge"))
        .isEqualTo(totals(settle(input, RucPaper.rules("short_pay_for: capacity"))));
  }

  private static Map<String, BigDecimal> totals(Outcome settled) {
    return settled.sums(RUC_QSE_INTERVAL, "qse", "total_charge");
  }

  /** To a cent for each split: one for each of three runs, and one for each share by load. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aParticipantSeesWhatTheWholeMarketChargedIt(int seed) {
    List<TableRow> input = RandomRuc.rows(seed);
    List<RuleSet> all = new ArrayList<>(RandomRuc.ruleSets());
    all.add(
        RucPaper.rules(
            "allocation: formula",
            "charge: cost * load_mwh / total_load_mwh / 2 + total_short_mw - short_mw"));
    String qse = seed % 2 == 0 ? "B" : "G";
    for (RuleSet rules : all) {
      Outcome whole = settle(input, rules);
      assertAlike(settle(RandomRuc.seenBy(qse, input, whole.tables()), rules), whole, qse);
    }
    List<TableRow> underRuc =
        RandomRuc.seenBy(qse, input, settle(input, RuleFiles.load("ruc")).tables());
    for (RuleSet other :
        List.of(
            RucPaper.rules("cap_multiple: 1", "clawback: none"),
            RucPaper.rules("allocation: load-ratio-share"))) {
      assertAlike(settle(underRuc, other), settle(input, other), qse);
    }
  }

  private static void assertAlike(Outcome own, Outcome whole, String qse) {
    assertThat(own.rows(RUC_RESOURCE_HOURLY))
        .isEqualTo(whole.rows(RUC_RESOURCE_HOURLY, "qse", qse));
    List<TableRow> expected = whole.rows(RUC_QSE_INTERVAL, "qse", qse);
    assertThat(own.rows(RUC_QSE_INTERVAL))
        .isNotEmpty()
        .zipSatisfy(
            expected,
            (row, other) -> {
              assertThat(row.key()).isEqualTo(other.key());
              assertThat(row.micros("short_mw")).isEqualTo(other.micros("short_mw"));
              RucAmounts.OF_QSES.forEach(
                  column ->
                      assertThat(Math.abs(row.cents(column) - other.cents(column)))
                          .as(column)
                          .isLessThanOrEqualTo(column.equals("capacity_short_charge") ? 3 : 1));
            });
  }
}
