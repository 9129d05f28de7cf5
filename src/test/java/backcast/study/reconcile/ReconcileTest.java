package backcast.study.reconcile;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.tables.TableRow;
import backcast.study.Published;
import backcast.subjects.capacity.CapacityResults;
import backcast.testing.Cases;
import backcast.testing.Cli;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReconcileTest {
  private static final String HEADER = "operating_day,operating_hour,qse,charge,amount\n";

  @TempDir static Path results;
  @TempDir Path folder;

  /**
   * Under zonal, A and B pay 16,000 and 4,000 for being short; uplift is -1,600, -1,600 and
   * -12,800.
   */
  @BeforeAll
  static void settle() throws IOException {
    new Published(results).settle(Cases.named("over-collection"), "zonal,prr666,prr667,prr674");
  }

  private Object[] reconcile(Path settled, String bill, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("bill.csv"), bill);
    return Stream.concat(
            Stream.of("reconcile", "--results", settled, "--billed", file), Stream.of(options))
        .toArray();
  }

  private String text(String bill, Object... options) throws IOException {
    return Cli.succeed(reconcile(results, bill, options)).out().replaceAll(" +", " ");
  }

  @Test
  void findsTheRuleSetThatWasBilled() throws IOException {
    String bill =
        HEADER
            + "2006-07-18,17,A,rprs_uplift,400\n2006-07-18,17,B,rprs_uplift,400.01\n2006-07-18,17,C,rprs_uplift,3199.99\n";
    assertThat(text(bill))
        .contains("prr674 fits best: every line matches within $0.01.")
        .containsSubsequence(
            "prr674 3 0 0 0 0.02", "prr667 0 0 3 0 4,000.00", "zonal 0 3 0 0 20,000.00");
    assertThat(text(bill, "--tolerance", "0")).contains("1 of 3 lines match within $0.00");
  }

  @Test
  void listsDifferencesLargestFirstAndLinesThatEitherSideLacks() throws IOException {
    String bill =
        HEADER
            + """
            2006-07-18,17,A,under_scheduled_charge,15990
            2006-07-18,17,A,rprs_uplift,-1600
            2006-07-18,17,B,under_scheduled_charge,4025.50
            2006-07-18,17,C,rprs_uplift,-12800
            2006-07-18,17,C,under_scheduled_charge,0
            2006-07-18,18,C,rprs_uplift,12
            """;
    assertThat(Cli.succeed(reconcile(results, bill, "--csv")).out().lines())
        .containsExactly(
            "rule_set,simulated,kind,operating_day,operating_hour,qse,charge,billed,ours,difference",
            "zonal,false,only_ours,2006-07-18,17,B,rprs_uplift,,-1600.00,-1600.00",
            "zonal,false,different,2006-07-18,17,B,under_scheduled_charge,4025.50,4000.00,-25.50",
            "zonal,false,only_billed,2006-07-18,18,C,rprs_uplift,12.00,,-12.00",
            "zonal,false,different,2006-07-18,17,A,under_scheduled_charge,15990.00,16000.00,10.00");
    assertThat(text(bill, "--top", "1"))
        .contains(
            "zonal and prr666 fit equally well: 3 of 7 lines match",
            "the largest 1 of 2",
            "Not billed, but with an amount under zonal")
        .doesNotContain("15,990.00");
    JsonNode one = Published.json(Cli.succeed(reconcile(results, bill, "--qse", "A", "--json")));
    assertThat(one.get("differences")).hasSize(1);
    assertThat(one.at("/fits/0/sum_of_differences").decimalValue()).isEqualByComparingTo("10");
  }

  @Test
  void readsOneQsesStatementAsASpreadsheetSavesIt() throws IOException {
    String bill =
        "\uFEFFStatement;;;\n\nDate;Hour Ending;Charge;Amount\n07/18/2006;17:00;Total Charge;14.400,00\n";
    assertThat(text(bill, "--qse", "a", "--rules", "zonal"))
        .contains("Only zonal was tried: every line matches", "every line is taken to be for a");
  }

  @Test
  void saysWhatItDidNotCompare() throws IOException {
    assertThat(
            text(
                HEADER
                    + "2006-07-18,17,A,rprs_uplift,-1600\n2006-07-18,17,Z,rprs_uplift,5\n2006-09-01,1,A,rprs_uplift,5\n"))
        .contains(
            "1 billed line in 2006-09, not settled",
            "no QSE named Z",
            "we have amounts for B and C, and the file has no line for them",
            "under_scheduled_charge, which the file never names");
  }

  @Test
  void noticesReversedSigns() throws IOException {
    assertThat(text(HEADER + "2006-07-18,17,A,total_charge,-14400\n"))
        .contains("fit better with its signs reversed");
    assertThat(text(HEADER + "2006-07-18,17,A,total_charge,14400\n")).doesNotContain("signs");
  }

  @Test
  void reportsEveryBadLineAtOnce() throws IOException {
    String bill =
        HEADER
            + """
            2006-07-18,17,A,rprs_uplift,1
            2006-07-18,17,a,RPRS Uplift,2
            2006-07-18,17,A,energy,3
            2006-07-18,17,B,rprs_uplift,0.125
            2006-07-18,17,C,rprs_uplift,
            """;
    assertThat(Cli.refuse(reconcile(results, bill)))
        .contains(
            "billed twice (bill.csv line 3)",
            "charge 'energy' is not one",
            "0.125 is not in whole cents (bill.csv line 5)",
            "line 6");
  }

  @Test
  void refusesABillWithNothingToCompare() throws IOException {
    String line = "2006-07-18,17,A,rprs_uplift,1\n";
    assertThat(Cli.refuse(reconcile(results, HEADER))).contains("bill.csv has no lines.");
    assertThat(Cli.refuse(reconcile(results, HEADER + line, "--qse", "B")))
        .contains("no lines for QSE 'B'");
    assertThat(
            Cli.refuse(
                reconcile(results, HEADER + line + "2006-07-18,18,,rprs_uplift,1\n", "--qse", "A")))
        .contains("qse is empty", "line 3");
    assertThat(Cli.refuse(reconcile(results, HEADER + line.replace("2006", "2007"))))
        .contains("nothing to reconcile");
    assertThat(Cli.refuse(reconcile(results, HEADER + line, "--tolerance", "-1")))
        .contains("not dollars and cents");
    assertThat(
            Cli.refuse("reconcile", "--results", results, "--billed", folder.resolve("none.csv")))
        .contains("There is no file");
  }

  @Test
  void coversPaymentsAndServices() throws IOException {
    Path settled =
        new Published(folder.resolve("results"))
            .settle(Published.services(), "prr505,prr347")
            .folder();
    String bill =
        HEADER
            + "2006-07-31,17,GEN_A,reg_up_payment,-770\n2006-07-31,17,GEN_A,reg_up_default_charge,600\n2006-08-01,10,GEN_C,oome_down_payment,-310\n2006-07-31,17,GEN_C,reg_up_payment,-737.50\n";
    assertThat(Cli.succeed(reconcile(settled, bill)).out())
        .contains("prr347 fits best: every line matches");
  }

  @Test
  void takesTheRepeatedHourAndAddsUpAQsesResources() throws IOException {
    Cases worked = Cases.named("two-busy-days");
    Map<String, BigDecimal> lines = new TreeMap<>();
    for (TableRow row : worked.expected(CapacityResults.RESOURCE_HOURLY)) {
      if (row.text("rule_set").equals("prr347")) {
        lines.merge(
            row.day()
                + ","
                + row.hour()
                + ","
                + row.text("qse")
                + ","
                + row.text("service")
                + " payment,",
            row.decimal("payment"),
            BigDecimal::add);
      }
    }
    StringBuilder bill = new StringBuilder(HEADER);
    lines.forEach((key, amount) -> bill.append(key).append(amount).append('\n'));
    Path busy = new Published(folder.resolve("busy")).settle(worked, "zonal,prr347").folder();
    assertThat(Cli.succeed(reconcile(busy, bill.toString(), "--tolerance", "0")).out())
        .contains("prr347 fits best: every line matches");

    // On the day the clocks go back, the hour that ends at 24:00 is the 25th.
    Cases autumn = Cases.named("hour-25-and-a-cent");
    TableRow last =
        autumn.expected(CapacityResults.QSE_HOURLY).stream()
            .filter(row -> row.text("rule_set").equals("zonal"))
            .findFirst()
            .orElseThrow();
    Path settled = new Published(folder.resolve("autumn")).settle(autumn, "zonal").folder();
    String ending =
        "day,hour_ending,qse,charge,amount\n"
            + last.day()
            + ",24:00,"
            + last.text("qse")
            + ",total_charge,"
            + last.decimal("total_charge")
            + "\n";
    assertThat(last.hour()).isEqualTo(25);
    assertThat(Cli.succeed(reconcile(settled, ending)).out()).contains("every line matches");
  }

  @Test
  void theManualListsEveryCharge() throws IOException {
    assertThat(Files.readString(Path.of("docs/reference/study.md")))
        .contains(Charges.NAMES.stream().map(name -> "`" + name + "`").toList());
  }
}
