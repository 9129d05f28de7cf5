package backcast.study.reconcile;

import static backcast.study.Trials.MARKET;
import static backcast.study.Trials.READ;
import static backcast.study.Trials.rules;
import static backcast.study.Trials.run;
import static backcast.study.Trials.text;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.rules.RuleFiles;
import backcast.model.Cents;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.subjects.capacity.CapacityResults;
import backcast.subjects.participant.Participants;
import backcast.testing.Cli;
import backcast.testing.Market;
import backcast.testing.RandomMarket;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReadingSearchTest {
  private static final List<String> CHARGES =
      List.of("under_scheduled_charge", "csc_charge", "rprs_uplift", "oomc_uplift");
  @TempDir Path folder;

  private static String statement(List<TableRow> results, List<String> charges) {
    StringBuilder bill = new StringBuilder("operating_day,operating_hour,qse,charge,amount\n");
    results.stream()
        .filter(row -> row.table().equals(CapacityResults.QSE_HOURLY))
        .forEach(
            row ->
                charges.forEach(
                    charge ->
                        bill.append(
                            String.join(
                                ",",
                                row.day().toString(),
                                "" + row.hour(),
                                row.text("qse"),
                                charge,
                                row.decimal(charge) + "\n"))));
    return bill.toString();
  }

  private FittedReadings search(
      List<TableRow> input, String statement, String qse, List<RuleSet> rules, String... vary)
      throws IOException {
    Bill bill =
        new Bill(
            Files.writeString(folder.resolve("bill.csv"), statement).toString(),
            qse,
            null,
            null,
            new Configuration());
    ReadingSearch search = ReadingSearch.of(bill, rules, List.of(vary), Cents.dollars(1));
    return new FittedReadings(search, run(search, input), READ);
  }

  private static List<TableRow> settle(List<TableRow> input, RuleSet rules) {
    return new Market(input).settle(List.of(rules));
  }

  @Test
  void aStatementMadeUnderHiddenReadingsIsFittedBackToThem() throws IOException {
    RuleSet hidden =
        rules(
            "hidden",
            "extends: prr666, mismatch: separate, system_price: average, csc_counterflow: credited");
    String statement = statement(settle(MARKET, hidden), CHARGES);
    FittedReadings found = search(MARKET, statement, null, Published.rules("zonal,prr666"));
    assertThat(RuleFiles.parse("fitted.yaml", found.ruleFile()).all()).isEqualTo(hidden.all());
    assertThat(text(found))
        .contains(
            "Every line matches within $0.01 under prr666 with",
            "charge_cap market-rprs or all-rprs");
  }

  @Test
  void soAreTheReadingsOfPaymentsUnderARuleFileOfOnesOwn() throws IOException {
    List<TableRow> input = RandomMarket.of(11, "2006-10-29");
    RuleSet hidden =
        rules(
            "hidden",
            "extends: prr667, oomc_floor: true, negative_generation: as-metered, zonal_snapshot: last");
    FittedReadings found =
        search(
            input,
            statement(settle(input, hidden), CHARGES),
            null,
            List.of(rules("mine", "extends: prr667, startup_floor: false")),
            "oomc_floor",
            "negative_generation",
            "zonal_snapshot",
            "startup_floor");
    assertThat(RuleFiles.parse("fitted.yaml", found.ruleFile()).all()).isEqualTo(hidden.all());
    assertThat(text(found)).doesNotContain("cannot tell");
  }

  @Test
  void saysWhatTheStatementCannotTellApart() throws IOException {
    String statement =
        statement(
            settle(MARKET, rules("hidden", "csc_flow: average, zonal_snapshot: last")),
            List.of("csc_charge"));
    assertThat(
            text(
                search(
                    MARKET,
                    statement,
                    null,
                    Published.rules("zonal,prr674"),
                    "csc_flow",
                    "zonal_snapshot")))
        .contains(
            "under zonal with csc_flow: average.",
            "cannot tell the rule sets zonal and prr674 apart",
            "cannot tell two readings apart for zonal_snapshot.");
  }

  @Test
  void aStatementThatNothingFitsIsNotPassedOffAsAFit() throws IOException {
    String statement =
        statement(settle(MARKET, RuleFiles.load("prr676")), CHARGES)
            + "2006-09-14,1,ELM,csc_charge,5\n";
    FittedReadings found = search(MARKET, statement, null, Published.rules("zonal"), "csc_flow");
    assertThat(text(found))
        .contains(
            "No readings fit every line", "1 billed line on 2006-09-14, which the input lacks");
    assertThat(found.ruleFile()).contains("The nearest fit only");
    assertThatThrownBy(
            () ->
                search(
                    MARKET,
                    statement.replace("ELM", "OAK"),
                    "OAK",
                    Published.rules("zonal"),
                    "csc_flow"))
        .hasMessageContaining("no amount for OAK");
  }

  @Test
  void aParticipantFindsThemThoughItsTotalsNameOnlyTheRuleSet() throws IOException {
    RuleSet hidden =
        rules(
            "zonal_as_billed",
            "zonal_snapshot: last, csc_counterflow: credited, local_payment: as-bid");
    List<TableRow> results = settle(MARKET, hidden);
    List<TableRow> own = Participants.ownRows(MARKET, Set.of("CEDAR"));
    own.addAll(
        Published.renamed(Participants.totals(results, hidden.name()), hidden.name(), "zonal"));
    FittedReadings found =
        search(own, statement(results, CHARGES), "CEDAR", Published.rules("prr666,zonal,prr674"));
    assertThat(text(found))
        .contains(
            "Every line matches within $0.01 under zonal with zonal_snapshot: last",
            "Left out: prr666 and prr674,",
            "were settled under zonal")
        // CEDAR has no units, and the others' payments are in the totals however they were made.
        .contains("local_payment generic-cost or as-bid or market-solution");
  }

  @Test
  void takesEitherResultsOrInput() {
    assertThat(Cli.refuse("reconcile", "--billed", "bill.csv")).contains("Give one of --results");
    assertThat(
            Cli.refuse("reconcile", "--billed", "bill.csv", "--results", "r", "--vary", "mismatch"))
        .contains("--vary goes with --input");
  }
}
