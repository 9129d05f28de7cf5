package backcast.study.sweep;

import static backcast.study.Trials.CEDAR;
import static backcast.study.Trials.MARKET;
import static backcast.study.Trials.READ;
import static backcast.study.Trials.json;
import static backcast.study.Trials.nets;
import static backcast.study.Trials.rules;
import static backcast.study.Trials.run;
import static backcast.study.Trials.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.study.compare.Ranges;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Market;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static SweepAnswer sweep(List<TableRow> input, RuleSet base, RuleSet rules, String set)
      throws IOException {
    Sweep sweep = Sweep.of(base, rules, set);
    return new SweepAnswer(sweep, run(sweep, input), READ);
  }

  @Test
  void eachValueGivesWhatARunOfItsRuleFileDoes() throws IOException {
    String formula =
        "extends: prr666, allocation: formula, charge: 'price * max(0, short_mw - free_mw)', parameters: {free_mw: %s}";
    RuleSet zonal = RuleFiles.load("zonal");
    JsonNode answer =
        json(sweep(MARKET, zonal, rules("mine", formula.formatted(1)), "free_mw=0, 25.5"));
    Market market = new Market(MARKET);
    Map<String, BigDecimal> before = nets(market, zonal);
    assertThat(answer.get("values").findValuesAsText("value")).containsExactly("0", "25.5");
    for (JsonNode point : answer.get("values")) {
      nets(market, rules("one", formula.formatted(point.get("value").asText())))
          .forEach(
              (qse, net) ->
                  assertThat(point.at("/qses/" + qse + "/change").decimalValue())
                      .isEqualByComparingTo(net.subtract(before.get(qse))));
    }
  }

  @Test
  void givesWhatShortQsesPayAndWhoGains() throws IOException {
    // A and B are 400 and 100 MW short at $40, with a tenth of the load each. The cost is 4,000.
    List<TableRow> input = Market.rowsOf(Cases.named("over-collection").input());
    RuleSet zonal = RuleFiles.load("zonal");
    JsonNode values =
        json(sweep(input, zonal, zonal, "allocation=clearing-price,load-ratio-share"))
            .get("values");
    assertThat(values.at("/0/short_charge").decimalValue()).isEqualByComparingTo("20000");
    assertThat(values.at("/1/short_charge").decimalValue()).isZero();
    assertThat(values.at("/1/qses/A/change").decimalValue()).isEqualByComparingTo("-14000");
    assertThat(values.at("/1/winners").toString()).isEqualTo("[\"A\",\"B\"]");
    assertThat(values.at("/1/losers").toString()).isEqualTo("[\"C\"]");
  }

  @Test
  void theCrossSubsidyIsThatOfCostCausation() throws IOException {
    RuleSet prr676 = RuleFiles.load("prr676");
    BigDecimal overpaid =
        new Market(MARKET)
            .settle(List.of(prr676)).stream()
                .filter(row -> row.table().equals(CapacityResults.COST_CAUSATION))
                .collect(
                    Collectors.toMap(
                        row -> row.text("qse"),
                        row -> row.decimal("cross_subsidy"),
                        BigDecimal::add))
                .values()
                .stream()
                .map(BigDecimal.ZERO::max)
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    assertThat(
            json(sweep(MARKET, prr676, prr676, "cap_multiple=1,2"))
                .at("/values/1/cross_subsidy")
                .decimalValue())
        .isPositive()
        .isEqualByComparingTo(overpaid);
  }

  @Test
  void rulesThatChargeNobodyHaveNoCrossSubsidy() throws IOException {
    RuleSet zonal = RuleFiles.load("zonal");
    SweepAnswer answer = sweep(MARKET, zonal, zonal, "allocation=none,cost-share");
    assertThat(json(answer).at("/values/0/cross_subsidy").isNull()).isTrue();
    assertThat(json(answer).at("/values/0/qses/CEDAR/caused_cost").isNull()).isTrue();
    assertThat(json(answer).at("/values/1/cross_subsidy").decimalValue()).isPositive();
    assertThat(text(answer))
        .contains("the cross-subsidy at none, where nobody is charged")
        .doesNotContain("is least at", "every QSE's data");
  }

  @Test
  void saysWhenASettingMakesNoDifference() throws IOException {
    RuleSet zonal = RuleFiles.load("zonal");
    assertThat(text(sweep(MARKET, zonal, zonal, "cap_multiple=1,2")))
        .contains("cap_multiple makes no difference under zonal");
  }

  @Test
  void aParticipantGetsRangesThatHoldTheWholeMarketsFigures() throws IOException {
    RuleSet zonal = RuleFiles.load("zonal");
    RuleSet prr676 = RuleFiles.load("prr676");
    SweepAnswer own = sweep(CEDAR, zonal, prr676, "cap_multiple=0,1");
    JsonNode cedar = json(own).at("/values/1/qses/CEDAR");
    assertThat(
            json(sweep(MARKET, zonal, prr676, "cap_multiple=1"))
                .at("/values/0/qses/CEDAR/change")
                .decimalValue())
        .isStrictlyBetween(
            cedar.get("change_low").decimalValue(), cedar.get("change_high").decimalValue());
    assertThat(List.of("change", "total_charge", "short_charge", "cross_subsidy", "caused_cost"))
        .allMatch(name -> cedar.get(name).isNull());
    assertThat(text(own))
        .contains("Left out: the cross-subsidy", "what short QSEs pay at 1,", Ranges.WHY);
    assertThat(
            json(sweep(CEDAR, prr676, prr676, "cap_multiple=1,2"))
                .at("/values/1/qses/CEDAR/change")
                .asText())
        .matches("0(\\.0+)?");
  }

  @Test
  void aValueThatTheTotalsCannotBoundIsRefusedByName() {
    RuleSet zonal = RuleFiles.load("zonal");
    assertThatThrownBy(() -> sweep(CEDAR, zonal, zonal, "oomc_floor=false,true"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("oomc_floor (false to true)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      cap_multiple | takes a name and its values
      cap=1 | has no setting or parameter 'cap'
      cap_multiple=1,x | a number, zero or more
      cap_multiple=1,1.0 | are the same value
      allocation=formula | needs a line such as
      """)
  void aBadListIsRefusedBeforeAnyInputIsRead(String set, String why) {
    assertThat(Cli.refuse("sweep", "--input", "nowhere", "--rules", "prr676", "--set", set))
        .contains(why);
  }
}
