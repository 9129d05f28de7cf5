package backcast.study.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.engine.publish.PublishedResults;
import backcast.files.rules.RuleFiles;
import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.rules.RuleSet;
import backcast.model.tables.DayTables;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.study.Side;
import backcast.study.Trials;
import backcast.subjects.capacity.CapacityAmounts;
import backcast.subjects.oome.OomeSubject;
import backcast.testing.Cases;
import backcast.testing.Market;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AttributionTest {
  @TempDir Path folder;

  private Comparison split(List<TableRow> settled, List<TableRow> given, RuleSet base, RuleSet with)
      throws IOException {
    PublishedResults results =
        new Published(folder.resolve(with.name())).settle(settled, List.of(base, with)).open();
    Comparison comparison =
        new Comparison(new Side(results, base.name()), new Side(results, with.name()), Months.ALL);
    comparison.checkSplit();
    Market market = new Market(given);
    Attribution attribution =
        new Attribution(comparison.contrast(), market.references(), market.problems());
    for (DayTables day : market.days()) {
      attribution.add(day);
    }
    Map<YearMonth, Changes> found = attribution.finish();
    market.problems().throwIfErrors();
    comparison.split(found);
    return comparison;
  }

  private Comparison split(Cases worked, String base, RuleSet with) throws IOException {
    List<TableRow> input = Market.rowsOf(worked.input());
    return split(input, input, RuleFiles.load(base), with);
  }

  private static List<String> parts(
      Comparison comparison, Changes period, String qse, Amount figure) {
    return comparison.parts().stream()
        .map(part -> part + " " + period.byQse().get(qse).part(part, figure))
        .toList();
  }

  @Test
  void twoSettingsThatEachDoItAllShareItEqually() throws IOException {
    // A pays 1,000 under zonal, and 250 once either the position or the allocation changes.
    Comparison comparison =
        split(Cases.named("offsetting-zones"), "zonal", RuleFiles.load("prr674"));
    assertThat(parts(comparison, comparison.total(), "A", CapacityAmounts.TOTAL_CHARGE))
        .containsExactly("allocation -375.00", "position -375.00");
    assertThat(parts(comparison, comparison.total(), "B", CapacityAmounts.TOTAL_CHARGE))
        .containsExactly("allocation 375.00", "position 375.00");
    assertThat(comparison.notes()).isEmpty();
  }

  @Test
  void aSettingWithNoEffectGetsNothing() throws IOException {
    // In one zone the position cannot matter. A goes from 14,400 to 3,200.
    Comparison comparison =
        split(Cases.named("over-collection"), "zonal", RuleFiles.load("prr676"));
    assertThat(parts(comparison, comparison.total(), "A", CapacityAmounts.TOTAL_CHARGE))
        .containsExactly("allocation -11200.00", "position 0.00");
  }

  @Test
  void aDatedChangeCountsOnlyFromItsDay() throws IOException {
    // August 1 has OOME Down of 310, three quarters of it on CITY. July 31 has the later market's
    // price.
    RuleSet dated =
        RuleFiles.parse(
            "dated",
            """
            name: dated
            extends: prr505
            ancillary_payment: highest-mcpc
            changes:
              - from: 2006-08-01
                ancillary_payment: own-market
                oome_down_payment: false
            """);
    Comparison comparison = split(Published.services(), "prr505", dated);
    assertThat(comparison.contrast().differing())
        .containsEntry("ancillary_payment", "own-market to highest-mcpc on 31 days from 2006-07-01")
        .containsEntry("oome_down_payment", "true to false on 31 days from 2006-08-01");
    assertThat(parts(comparison, comparison.byMonth().firstEntry().getValue(), "CITY", Amount.NET))
        .containsExactly("ancillary_payment 210.00", "oome_down_payment 0.00");
    assertThat(
            parts(
                comparison,
                comparison.byMonth().lastEntry().getValue(),
                "CITY",
                new OomeSubject().amounts().get(0)))
        .containsExactly("ancillary_payment 0.00", "oome_down_payment -232.50");
  }

  @Test
  void genericCostsAreOneSetting() throws IOException {
    // 10 MWh down at $40: coal saves $9 by the table and $19 here, so its QSE is paid 100 less.
    RuleSet costs =
        RuleFiles.parse(
            "costs",
            "name: costs\ngeneric_costs:\n  CLLIG: {fuel_down: {dollars: 19}}\n  NUC: {fuel_up: {dollars: 1}}\n");
    Comparison comparison = split(Published.services(), "prr505", costs);
    assertThat(parts(comparison, comparison.total(), "GEN_C", new OomeSubject().amounts().get(0)))
        .containsExactly("generic_costs 100.00");
  }

  @Test
  void tenSettingsAddUpToEveryPublishedChange() throws IOException {
    Comparison comparison =
        split(Cases.named("two-busy-days"), "prr347", RuleFiles.load("prr676-submitted"));
    assertThat(comparison.parts()).hasSize(10).doesNotContain(Comparison.UNEXPLAINED);
    assertThat(comparison.total().moves(CapacityAmounts.PAYMENTS)).isTrue();
    for (Change change : comparison.total().byQse().values()) {
      for (Amount figure :
          List.of(CapacityAmounts.TOTAL_CHARGE, CapacityAmounts.PAYMENTS, Amount.NET)) {
        assertThat(
                comparison.parts().stream()
                    .map(part -> change.part(part, figure))
                    .reduce(BigDecimal.ZERO, BigDecimal::add))
            .isEqualByComparingTo(change.of(figure));
        assertThat(change.part("fuel_documents_multiple", figure)).isZero();
      }
    }
  }

  @Test
  void inputThatGivesNeitherSideIsRefused() {
    List<TableRow> input = Market.rowsOf(Cases.named("offsetting-zones").input());
    assertThatThrownBy(
            () ->
                split(
                    input,
                    Published.renamed(input, "A", "C"),
                    RuleFiles.load("zonal"),
                    RuleFiles.load("prr666")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(
            "does not reproduce zonal: for A in 2006-07 it gives total_charge 0.00, and the results hold 1,000.00");
  }

  @Test
  void aMixThatNeedsMoreInputThanEitherSideSaysSo() {
    // The revenue credit has no use for a minimum-energy cost, but the other formula needs one.
    RuleSet credit =
        RuleFiles.parse(
            "credit",
            "name: credit\noomc_formula: revenue-credit\ngeneric_costs:\n  SCGT90: {minimum_energy: none}\n");
    assertThatThrownBy(() -> split(Published.services(), "zonal", credit))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("a mix needs input that neither side does")
        .hasMessageContaining("minimum_energy");
  }

  @Test
  void tooManySettingsAreRefusedBeforeAnyWork() {
    RuleSet far =
        RuleFiles.parse(
            "far", "name: far\nextends: prr347\nmismatch: separate\nstatement: initial\n");
    Contrast contrast =
        new Contrast(
            Map.of(
                YearMonth.of(2006, 7), new Contrast.Pair(far, RuleFiles.load("prr676-submitted"))));
    assertThatThrownBy(() -> Attribution.check(contrast))
        .hasMessageContaining("10 settings at most, and these sides differ in 12");
  }

  @Test
  void aParticipantsChangeIsSplitOnlyWhereEveryMixIsExact() throws IOException {
    RuleSet zonal = RuleFiles.load("zonal");
    Comparison capped = split(Trials.CEDAR, Trials.CEDAR, zonal, RuleFiles.load("prr667"));
    assertThat(capped.total().all().part("allocation", CapacityAmounts.TOTAL_CHARGE))
        .isNegative()
        .isEqualTo(capped.total().all().of(CapacityAmounts.TOTAL_CHARGE));
    // Both sides are exact, but the mix with only the position changed is prr666.
    assertThatThrownBy(() -> split(Trials.CEDAR, Trials.CEDAR, zonal, RuleFiles.load("prr674")))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(
            "the base with position changed, and in 2006-09 the market's totals only bound it");
    assertThatThrownBy(() -> split(Trials.CEDAR, Trials.CEDAR, zonal, RuleFiles.load("prr666")))
        .hasMessageContaining("only bound the change in total_charge");
  }
}
