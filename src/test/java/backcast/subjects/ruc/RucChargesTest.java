package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.ruc.RucPaper.DAY;
import static backcast.subjects.ruc.RucResults.RUC_COST_BY_CAUSE;
import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucTables.RUC_CAPACITY;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_COSTS;
import static backcast.subjects.ruc.RucTables.RUC_MARKET_TOTALS;
import static backcast.subjects.ruc.RucTables.RUC_RUN_TOTALS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.testing.Market;
import java.time.YearMonth;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Who pays, and who caused it, worked on paper. */
class RucChargesTest {
  /**
   * DRUC commits 400 MW for capacity and 400 MW for a line, each made whole by $4,000. A is 100 MW
   * short.
   */
  private static RucPaper day() {
    return new RucPaper()
        .unit("U", "GSREH")
        .unit("V", "GSREH")
        .add(RUC_COMMITMENTS, "1,U,DRUC,CAPACITY,400,100,COLD", "1,V,DRUC,LOCAL,400,100,COLD,,LINE")
        .runs("U", 1, 100, 19)
        .runs("V", 1, 100, 19)
        .loads(1)
        .covers(1, "DRUC", 0, 340)
        .covers(1, "ADJUSTMENT", 100, 300);
  }

  private static String byQse(Outcome settled, String column) {
    return settled.sums(RUC_QSE_INTERVAL, "qse", column).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "allocation: cost-share; 2000; 3500",
        "cap_multiple: 1; 1000; 2750",
        "cap_multiple: 0; 0; 2000",
        "cap_multiple: 10; 8000; 8000",
        "allocation: load-ratio-share; 0; 2000"
      })
  void eachSettingSharesTheEightThousandDollars(String setting, String shortCharge, String total) {
    Outcome settled = day().settle(setting);
    assertThat(settled.sum(RUC_QSE_INTERVAL, "capacity_short_charge"))
        .isEqualByComparingTo(shortCharge);
    assertThat(settled.sums(RUC_QSE_INTERVAL, "qse", "total_charge").get("A"))
        .isEqualByComparingTo(total);
    assertThat(settled.sum(RUC_QSE_INTERVAL, "total_charge")).isEqualByComparingTo("8000");
  }

  /** V costs $8,000. A pays 2 x 100 / 800 x 12,000, or for capacity alone 2 x 100 / 400 x 4,000. */
  private static RucPaper dearLine() {
    return day().add(RUC_COSTS, "V,,7000");
  }

  @Test
  void theFindingSaysWhoGainsIfShortQsesPaidOnlyForCapacity() {
    Outcome all = dearLine().settle();
    assertThat(byQse(all, "total_charge")).isEqualTo("{A=5250.00, B=6750.00}");
    assertThat(byQse(dearLine().settle("short_pay_for: capacity"), "total_charge"))
        .isEqualTo("{A=4500.00, B=7500.00}");
    assertThat(
            new RucSubject()
                .finding(new Outcomes(List.of(all), List.of(all), List.of(YearMonth.of(2026, 1)))))
        .contains(
            "If short QSEs paid only for capacity commitments, 1 QSE would pay $750.00 less under own, and 1 would pay that much more. A would gain most, $750.00; B would lose most, $750.00.");
  }

  @Test
  void causesAreWeighedByMw() {
    // B's 40 MW offset A's 100, and the forecast is 140 MW high: 60, 140 and 200 of 400 MW.
    Outcome settled = day().add(CapacityTables.LOAD_FORECAST, "1,540").settle();
    assertThat(settled.sums(RUC_COST_BY_CAUSE, "cause", "cost"))
        .hasToString(
            "{CAPACITY_SHORTFALL=600.00, FORECAST_ERROR=1400.00, LOCAL_CONGESTION=4000.00, OTHER_CAPACITY=2000.00}");
    assertThat(settled.rows(RUC_COST_BY_CAUSE, "constraint_name", "LINE")).hasSize(1);
    // A caused the 600 and a quarter of the other 7,400, and paid 3,500.
    assertThat(settled.sums(RUC_COST_CAUSATION, "qse", "caused_cost"))
        .hasToString("{A=2450.00, B=5550.00}");
    assertThat(settled.sums(RUC_COST_CAUSATION, "qse", "cross_subsidy"))
        .hasToString("{A=1050.00, B=-1050.00}");
  }

  @Test
  void theAdjustmentSnapshotTakesTheRunsRenewablesAndAncillaryServicesCount() {
    // A: 100 - (0 + 70 - 10) at the run. B's own 90 MW of wind is ignored at the end, where it owes
    // 25 MW, less than its 30 MW ancillary shortfall.
    RucPaper day =
        day()
            .hour(
                RUC_CAPACITY,
                1,
                "DRUC,A,RENEWABLES,70",
                "DRUC,A,ANCILLARY_POSITION,10",
                "ADJUSTMENT,B,RENEWABLES,90",
                "ADJUSTMENT,B,ENERGY_TRADES,-25");
    assertThat(byQse(day.settle(), "short_mw")).isEqualTo("{A=160.000000, B=100.000000}");
    day.hour(RUC_CAPACITY, 1, "DRUC,B,ANCILLARY_SHORT,30", "DRUC,G,CAPACITY_TRADES,-5");
    assertThat(byQse(day.settle(), "short_mw"))
        .isEqualTo("{A=160.000000, B=120.000000, G=20.000000}");
  }

  @Test
  void aRunThatChargesNothingGivesCreditOnlyByTheEquation() {
    // U earns its guarantee. HRUC's V is made whole by 4,000, of which A's 100 MW would pay half.
    RucPaper day =
        new RucPaper()
            .unit("U", "GSREH")
            .unit("V", "GSREH")
            .add(
                RUC_COMMITMENTS, "1,U,DRUC,CAPACITY,400,100,COLD", "1,V,HRUC,CAPACITY,400,100,COLD")
            .runs("U", 1, 100, 59)
            .runs("V", 1, 100, 19)
            .loads(1)
            .covers(1, "DRUC", 0, 300)
            .covers(1, "HRUC", 0, 300)
            .covers(1, "ADJUSTMENT", 100, 300);
    assertThat(byQse(day.settle(), "capacity_short_charge")).isEqualTo("{A=0.00, B=0.00}");
    assertThat(byQse(day.settle("capacity_credit: when-charged"), "capacity_short_charge"))
        .isEqualTo("{A=2000.00, B=0.00}");
  }

  @Test
  void aFormulaChargesEachRunAndInterval() {
    Outcome settled =
        day()
            .settle(
                "allocation: formula",
                "charge: rate * max(0, short_mw - 5) + cost / committed_mw * load_mwh / total_load_mwh",
                "parameters: {rate: 3}");
    // A quarter hour: 3 x 95 + 2,000 / 800 x 1/4, rounded once; and B's 1.875.
    assertThat(byQse(settled, "capacity_short_charge")).isEqualTo("{A=1142.52, B=7.52}");
    assertThat(settled.sum(RUC_QSE_INTERVAL, "total_charge")).isEqualByComparingTo("8000");
    assertThat(day().errors("allocation: formula", "charge: cost / short_mw"))
        .contains("divides by zero for QSE B and run DRUC in interval 1 of " + DAY);
    assertThatThrownBy(() -> RucPaper.rules("allocation: formula", "charge: price"))
        .hasMessageContainingAll("line 4", "unknown name 'price'", "committed_mw");
  }

  @Test
  void aSnapshotIsNeededOnlyWhereSomebodyIsMeasuredByIt() {
    RucPaper day = day();
    day.rows()
        .without(
            RUC_CAPACITY, row -> row.interval() == 3 && row.text("snapshot").equals("ADJUSTMENT"));
    assertThat(day.errors()).contains("snapshot ADJUSTMENT has no row in interval 3 of " + DAY);
    assertThat(day.settle("allocation: load-ratio-share").rows(RUC_COST_CAUSATION))
        .isNotEmpty()
        .noneMatch(row -> row.has("caused_cost"));
    day.rows().without(RUC_COMMITMENTS, row -> row.text("resource").equals("U"));
    assertThat(byQse(day.settle("short_pay_for: capacity"), "total_charge"))
        .isEqualTo("{A=1000.00, B=3000.00}");
  }

  @Test
  void aSnapshotOfNoKnownRunIsNamed() {
    Market market = new Market(day().hour(RUC_CAPACITY, 1, "DRUK,A,IMPORTS,50").rows().list());
    market.settle(List.of(RucPaper.rules()));
    assertThat(market.problems().warnings())
        .singleElement()
        .asString()
        .contains("snapshot DRUK of " + DAY + " is neither ADJUSTMENT nor in ruc_runs");
  }

  @Test
  void aCauseThatWasNotMeasuredIsNotShownAsZero() {
    List<TableRow> input = day().rows().list();
    List<Outcome> sides =
        List.of(
            RucPaper.settle(input, RucPaper.rules()),
            RucPaper.settle(input, RucPaper.rules("allocation: none")));
    assertThat(new RucSections(new Outcomes(sides, sides, List.of())).summary())
        .map(Object::toString)
        .filteredOn(section -> section.contains("CAPACITY_NOT_MEASURED"))
        .singleElement()
        .asString()
        .doesNotContain("CAPACITY_SHORTFALL");
    assertThat(new RucSections(new Outcomes(sides, sides, List.of(YearMonth.of(2026, 1)))).report())
        .asString()
        .containsPattern("\\[Capacity shortfall, [\\d,.]+, -]");
  }

  @Test
  void loadIsNeededOnlyWhereItHasSomethingToBear() {
    RucPaper day = day();
    day.rows().without(METERED_LOAD, row -> row.interval() == 2 && row.text("qse").equals("A"));
    assertThat(day.errors()).contains("A in NORTH has no value for interval 2");
    day.rows().without(METERED_LOAD);
    assertThat(day.errors()).contains("no load to bear it");
    assertThat(day.settle("allocation: none").rows(RUC_QSE_INTERVAL)).isEmpty();
    day.hour(RUC_CAPACITY, 1, "DRUC,A,ANCILLARY_SHORT,400");
    assertThat(byQse(day.settle(), "total_charge")).isEqualTo("{A=8000.00}");
  }

  /** A's own rows, with the totals that the whole market's run posts. */
  private static RucPaper ofA() {
    return new RucPaper()
        .hour(METERED_LOAD, 1, "A,NORTH,25")
        .hour(RUC_CAPACITY, 1, "DRUC,A,RESOURCES,0", "ADJUSTMENT,A,RESOURCES,100")
        .hour(RUC_MARKET_TOTALS, 1, "ruc,100,-2000,500,40,-8")
        .hour(RUC_RUN_TOTALS, 1, "ruc,DRUC,1,800,-2000,100");
  }

  @Test
  void aParticipantSettlesAgainstPostedTotals() {
    // A quarter hour: 500, and a quarter of 1,500 - 40 + 8.
    assertThat(byQse(ofA().settle(), "total_charge")).isEqualTo("{A=3468.00}");
    assertThat(byQse(ofA().settle("cap_multiple: 1", "clawback: none"), "total_charge"))
        .isEqualTo("{A=2758.00}");
    assertThat(ofA().settle().rows(RUC_COST_CAUSATION))
        .singleElement()
        .matches(row -> !row.has("caused_cost"));
  }

  @Test
  void totalsThatCannotGiveTheAnswerAreRefused() {
    assertThat(ofA().errors("clawback: factors"))
        .contains("a change of clawback (full to factors)");
    assertThat(ofA().errors("short_pay_for: capacity")).contains("a change of short_pay_for");
    assertThat(ofA().errors("allocation: formula", "charge: short_mw"))
        .contains("a change of allocation");
    assertThat(ofA().hour(METERED_LOAD, 1, "A,SOUTH,80").errors())
        .contains("load_mwh below the participant's own", "short_mw below the participant's own");
    RucPaper day = ofA();
    day.rows()
        .without(RUC_RUN_TOTALS, row -> row.interval() == 1)
        .without(RUC_MARKET_TOTALS, row -> row.interval() == 2);
    assertThat(day.errors()).contains("the runs of interval 1", "there is no row for interval 2");
  }
}
