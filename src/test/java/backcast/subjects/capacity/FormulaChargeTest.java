package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static backcast.subjects.capacity.SmallMarket.DAY;
import static backcast.subjects.capacity.SmallMarket.column;
import static backcast.subjects.capacity.SmallMarket.problems;
import static backcast.subjects.capacity.SmallMarket.rprs;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.steps.Party;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.study.explain.Explainer;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import backcast.testing.Rows;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormulaChargeTest {
  /** A is 8 MW short with 40 MWh, and B 2 MW with 20. 50 MW cost $500, and 10 local MW $30. */
  private static Rows twoShort() {
    return rprs()
        .intervals(METERED_LOAD, DAY, 1, 96, "B,NORTH,5")
        .hour(SCHEDULED_LOAD, DAY, 17, "DA,B,NORTH,4.5")
        .add(RESOURCES, "V,,,G,NORTH,SCLE90,100,40")
        .add(RPRS_AWARDS, DAY + ",17,V,DA,LOCAL,10,0,3");
  }

  private static String[] settings(String charge) {
    return new String[] {
      "allocation: formula",
      "charge: '" + charge + "'",
      "parameters: {free_mw: 5}",
      "local_payment: as-bid"
    };
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      price * max(0, short_mw - free_mw) | 30 | 0
      load_mwh | 40 | 20
      at_clearing_price | 80 | 20
      cost - market_cost | 30 | 30
      cost * short_mw / bought_mw | 70.67 | 17.67
      total_short_mw + total_load_mwh / 1000 | 10.06 | 10.06
      if(short_mw >= 8, abs(-7), min(3, 2, 9)) | 7 | 2
      if(short_mw == 2, 0, 6 / (short_mw - 2)) | 1 | 0
      -1 / 3 * 0.015 | -0.01 | -0.01
      if(short_mw / 7 * 7 == short_mw, 1, 2) | 1 | 1
      if(1 / 3 * 3 < 1, 1, 2) + if(2 / 3 * 3 > 2, 10, 20) | 22 | 22
      if(1 / 3 * 3 - 1 >= 0, 1, 2) + if(-1 + 1 / 3 * 3 != 0, 10, 20) | 21 | 21
      if(short_mw <= 2, max(5,100), 7) | 7 | 100
      0.004 + 0.004 | 0.01 | 0.01
      0.0049999999999999999999999999999999999999 | 0 | 0
      """)
  void chargesEachQseOnceRounded(String charge, String a, String b) {
    assertThat(column(twoShort(), QSE_HOURLY, "under_scheduled_charge", settings(charge)))
        .containsExactly(a, b);
  }

  @Test
  void loadTakesTheRest() {
    // 530 less A's 30, shared 40 to 20.
    assertThat(
            column(twoShort(), QSE_HOURLY, "rprs_uplift", settings("price * max(0, short_mw - 5)")))
        .containsExactly("333.33", "166.67");
  }

  @ParameterizedTest
  @CsvSource({"zonal,at_clearing_price", "prr666,price * short_mw", "prr674,0"})
  void restatesABuiltInAllocationToTheCent(String builtIn, String charge) {
    RuleSet restated =
        RuleFiles.parse(
            "same.yaml",
            "name: same\nextends: " + builtIn + "\nallocation: formula\ncharge: " + charge);
    for (List<TableRow> input :
        List.of(RandomMarket.of(3, "2006-10-29"), Market.rowsOf(Path.of("data-samples/market")))) {
      Market market = new Market(input);
      List<TableRow> expected = market.settle(List.of(RuleFiles.load(builtIn)));
      assertThat(expected).isNotEmpty();
      assertThat(Published.renamed(market.settle(List.of(restated)), "same", builtIn).toString())
          .isEqualTo(expected.toString());
    }
  }

  @Test
  void aFailureNamesTheHourAndQse() {
    assertThat(problems(twoShort(), settings("1 / (short_mw - 2)")).errors())
        .singleElement()
        .asString()
        .contains("divides by zero for QSE B in", "17", DAY);
    assertThat(problems(twoShort(), settings("1 / (short_mw / 3 * 3 - 2)")).errors())
        .singleElement()
        .asString()
        .contains("divides by zero for QSE B in");
    assertThat(problems(twoShort(), settings("short_mw * 2000000000000000")).errors())
        .singleElement()
        .asString()
        .contains("is too large for QSE A");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      price * shortmw | unknown name 'shortmw'
      sqrt(price) | sqrt
      price ^ 2 | cannot hold '^'
      price * | is not a formula
      2 price | is not a formula
      max(short_mw - 5) | max takes two values or more
      min(cost, 1,500) | 1,500' could be one number or several
      min(cost, 1 500) | an operator is missing in '1 500'
      1 2 + | an operator is missing
      max(1,,2) | a value is missing
      max(1, 2, ) | a value is missing
      max() | is not a formula
      if(short_mw > 1, 2) | is not a formula
      if(short_mw, 1, 2) | must be a comparison
      short_mw > 1 | can only be the first part of if
      1e999999999 | not a plain decimal
      price.length | is not a formula
      """)
  void aMistakeNamesItsLineAndTheChoices(String charge, String mistake) {
    assertThatThrownBy(() -> problems(twoShort(), settings(charge)))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("line 3", mistake, "total_load_mwh", "min, max, abs, if");
  }

  @Test
  void lengthAndNestingHaveLimits() {
    assertThat(
            column(
                twoShort(),
                QSE_HOURLY,
                "under_scheduled_charge",
                settings("1+".repeat(499) + "10")))
        .containsOnly("509");
    assertThatThrownBy(() -> problems(twoShort(), settings("1+".repeat(500) + "1")))
        .hasMessageContaining("limit of 1000 characters");
    assertThat(problems(twoShort(), settings("(".repeat(20) + "1" + ")".repeat(20))).errors())
        .isEmpty();
    assertThatThrownBy(() -> problems(twoShort(), settings("(".repeat(21) + "1" + ")".repeat(21))))
        .hasMessageContaining("limit of 20");
  }

  @Test
  void theAllocationAndItsChargeGoTogether() {
    assertThatThrownBy(() -> problems(rprs(), "allocation: formula"))
        .hasMessageContaining("needs a line such as");
    assertThatThrownBy(() -> problems(rprs(), "charge: price"))
        .hasMessageContaining("does nothing without");
    assertThatThrownBy(() -> problems(rprs(), "parameters: {price: 1}"))
        .hasMessageContaining("already has a meaning");
  }

  @Test
  void explainShowsItWithItsNumbers() {
    Market market = new Market(twoShort().list());
    RuleSet rules =
        RuleFiles.parse(
            "mine.yaml",
            "name: mine\n" + String.join("\n", settings("price * max(0, short_mw - free_mw)")));
    Explainer day =
        new Explainer(
            market.tables(LocalDate.parse(DAY)),
            market.references(),
            market.problems(),
            rules,
            Explainer.Input.REAL);
    assertThat(day.explain(17, Party.qse("A")).text())
        .contains("round(price * max(0, short_mw - free_mw))", "round(10 * max(0, 8 - 5))");
  }
}
