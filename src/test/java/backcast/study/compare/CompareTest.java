package backcast.study.compare;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.subjects.procurement.ProcurementTables;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Market;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
  private static final Cases OFFSETTING = Cases.named("offsetting-zones");

  @TempDir Path folder;

  private Object[] compare(Object... options) {
    return Stream.concat(Stream.of("compare", "--results", folder), Stream.of(options)).toArray();
  }

  private static String squeezed(String text) {
    return text.replaceAll(" +", " ");
  }

  @Test
  void showsEachQseUnderBothAndCountsWinners() throws IOException {
    new Published(folder).simulated().settle(Cases.named("over-collection"), "zonal,prr674");
    assertThat(squeezed(Cli.succeed(compare("--base", "zonal", "--with", "prr674")).out()))
        .contains(
            "SIMULATED INPUT",
            "allocation: clearing-price to load-ratio-share",
            "2 winners, 1 loser, 1 unchanged")
        .containsSubsequence(
            "A 800.00 800.00 16,000.00 0.00 14,400.00 400.00 -14,000.00 -97.22%",
            "B 200.00 200.00 4,000.00 0.00 2,400.00 400.00 -2,000.00 -83.33%",
            // A credit of 12,800 becomes a charge: the percent has the sign of the change.
            "C 0.00 0.00 0.00 0.00 -12,800.00 3,200.00 +16,000.00 +125.00%",
            "All QSEs 1,000.00 1,000.00 20,000.00 0.00 4,000.00 4,000.00 0.00 0.00%",
            "Forecast error 2,000.00 2,000.00 0.00");
  }

  @Test
  void aChangeFromZeroHasNoPercent() throws IOException {
    new Published(folder).settle(OFFSETTING, "zonal,prr666");
    JsonNode total =
        Published.json(Cli.succeed(compare("--base", "zonal", "--with", "prr666", "--json")))
            .get("total");
    assertThat(total.at("/qses/B/total_charge/change").decimalValue()).isEqualByComparingTo("750");
    assertThat(total.at("/qses/B/total_charge/percent").isNull()).isTrue();
    assertThat(total.at("/qses/A/short_mwh/change").decimalValue()).isEqualByComparingTo("-100");
    assertThat(total.at("/counts/total_charge").toString())
        .isEqualTo("{\"winners\":1,\"losers\":1,\"unchanged\":1}");
  }

  @Test
  void coversServicesByMonth() throws IOException {
    new Published(folder).settle(Published.services(), "prr505,prr505-submitted");
    String text =
        squeezed(
            Cli.succeed(compare("--base", "prr505", "--with", "prr505-submitted", "--by-month"))
                .out());
    assertThat(text)
        .contains(
            "OOME, net: 2 winners, 1 loser",
            "2006-08 CITY 262.50 30.00 -232.50 -88.57%",
            "2006-08 GEN_C -310.00 0.00 +310.00 +100.00%")
        .contains("2006-07: 0 winners, 0 losers", "Net of all charges and payments")
        .doesNotContain("Ancillary services, net");
  }

  @Test
  void showsCounterfactualCostOnlyForASideThatHasIt() throws IOException {
    List<RuleSet> rules = Published.rules("zonal,prr666");
    List<TableRow> rows = new ArrayList<>(OFFSETTING.market().settle(rules));
    BigDecimal added = new BigDecimal("70.00");
    rows.add(
        TableRow.of(
            ProcurementTables.COUNTERFACTUAL_COST,
            "zonal",
            "2006-07",
            "UNDER_SCHEDULING",
            1,
            added,
            BigDecimal.ZERO,
            added,
            added,
            added));
    new Published(folder).publish(rows, rules, Map.of());
    assertThat(squeezed(Cli.succeed(compare("--base", "zonal", "--with", "prr666")).out()))
        .containsSubsequence("by MW weights", "by counterfactual", "Under-scheduling 70.00 - -");
  }

  @Test
  void csvKeepsANameAsItIsOrSafeOnRequest() throws IOException {
    new Published(folder)
        .settle(
            Published.renamed(Market.rowsOf(OFFSETTING.input()), "A", Published.HOSTILE),
            Published.rules("zonal,prr666"));
    List<String> lines =
        Cli.succeed(compare("--base", "zonal", "--with", "prr666", "--csv", "--by-month"))
            .out()
            .lines()
            .toList();
    assertThat(lines).hasSize(4);
    // GEN has no load, only a unit that is paid.
    assertThat(lines.get(2)).contains(",GEN,", ",-1000.00,-1000.00,0.00,");
    assertThat(lines.get(0))
        .startsWith("base,with,simulated,month,qse,short_mwh_base,short_mwh_with,");
    assertThat(lines.get(1))
        .startsWith("zonal,prr666,false,2006-07,=A&B <b>Power</b>,100.000000,0.000000,")
        .contains(",1000.00,250.00,-750.00,-75.00,");
    assertThat(
            Cli.succeed(
                    compare("--base", "zonal", "--with", "prr666", "--csv", "--spreadsheet-safe"))
                .out())
        .contains(",'=A&B", ",-750.00,");
  }

  @Test
  void monthsThatOneSideLacksAreLeftOutAloud() throws IOException {
    new Published(folder).settle(Published.services(), "zonal").settle(OFFSETTING, "prr666");
    assertThat(Cli.succeed(compare("--base", "zonal", "--with", "prr666")).out())
        .contains(
            "From zonal to prr666, 2006-07\n",
            "Left out: 2006-08, which only zonal has",
            "different files or versions of metered_load");
    assertThat(Cli.succeed(compare("--base", "zonal", "--with", "prr666", "--csv")).err())
        .contains("Left out: 2006-08");
    assertThat(Cli.refuse(compare("--base", "zonal", "--with", "prr666", "--from", "2006-08")))
        .contains("zonal has 2006-07 to 2006-08, and prr666 has 2006-07");
  }

  @Test
  void refusesWhatCannotBeCompared() throws IOException {
    new Published(folder).settle(OFFSETTING, "zonal,prr666");
    assertThat(Cli.refuse(compare("--base", "zonal", "--with", "prr676")))
        .contains("no rule set 'prr676'. They have zonal and prr666");
    assertThat(Cli.refuse(compare("--base", "zonal")))
        .contains("Both sides are zonal after run run-1");
    assertThat(Cli.refuse(compare("--base", "zonal", "--with", "prr666", "--json", "--csv")))
        .contains("one of --json and --csv");
  }

  @Test
  void splitsAResettlementOnSparkAndKeepsWhatTheInputCannotExplain() throws IOException {
    // The first run had the price at $12, not $10, and so A paid 100 MW × $12 for what cost 1,200.
    List<TableRow> input = Market.rowsOf(OFFSETTING.input());
    List<TableRow> first =
        Published.renamed(input, new BigDecimal("10.000000"), new BigDecimal("12.000000"));
    new Published(folder)
        .settle(first, Published.rules("zonal"))
        .settle(input, List.of(RuleFiles.parse("again", "name: zonal\nposition: system-wide\n")));
    JsonNode answer =
        Published.json(
            Cli.succeed(
                compare(
                    "--base",
                    "zonal",
                    "--base-run",
                    "run-1",
                    "--input",
                    OFFSETTING.input(),
                    "--json")));
    JsonNode charge = answer.at("/total/qses/A/total_charge");
    assertThat(charge.get("change").decimalValue()).isEqualByComparingTo("-950");
    assertThat(charge.at("/parts/position").decimalValue()).isEqualByComparingTo("-750");
    assertThat(charge.at("/parts/unexplained").decimalValue()).isEqualByComparingTo("-200");
    assertThat(answer.get("notes").toString()).contains("does not reproduce zonal after run run-1");
  }
}
