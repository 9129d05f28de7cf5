package backcast.subjects.procurement.job;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;

import backcast.model.Purpose;
import backcast.model.report.Terminal;
import backcast.model.report.Wording;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ClearingRules;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import backcast.subjects.procurement.job.ProcurementTotals.Figure;
import com.google.errorprone.annotations.FormatMethod;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A finished job, and what it tells its user.
 *
 * @param setAside where the user's own tables went; empty when none was in the way
 */
public record ProcurementSummary(
    ProcurementJob job,
    ProcurementTotals totals,
    boolean simulated,
    List<String> warnings,
    String into,
    String setAside) {

  public void print(PrintWriter out) {
    if (simulated) {
      out.println(Terminal.SIMULATED);
    }
    line(
        out,
        "Cleared %s, %s to %s, under the %s text.%n",
        days(BigDecimal.valueOf(totals.days())),
        totals.firstDay(),
        totals.lastDay(),
        job.rules().text());
    Terminal.table(
        out,
        List.of("MW × hours", "Capacity", "Zonal", "Local"),
        List.of(
            byPurpose("RPRS", RPRS_AWARDS),
            byPurpose("OOMC", OOMC_INSTRUCTIONS),
            byPurpose("RMR", RMR_AWARDS),
            byPurpose("Uncovered", UNCOVERED_NEEDS)));
    out.println();
    printCosts(out);
    if (!totals.mostUncovered().isEmpty()) {
      line(out, "%nUNCOVERED: some needs had no resource left. The largest in uncovered_needs:");
      Terminal.table(
          out,
          List.of("Day", "Hour", "Need", "MW"),
          totals.mostUncovered().stream().map(ProcurementSummary::uncovered).toList());
    }
    printCounterfactuals(out);
    printWhereItWent(out);
  }

  private void printCosts(PrintWriter out) {
    line(
        out,
        "As offered, at bids, generic costs and contracts, it comes to $%s.",
        Terminal.dollars(totals.of(Figure.OFFERED_COST)));
    if (totals.of(Figure.RMR_COST).signum() != 0) {
      line(
          out,
          "Of that, RMR units come to $%s, outside these charges (rmr_awards).",
          Terminal.dollars(totals.of(Figure.RMR_COST)));
    }
    if (totals.of(Figure.DAYS_UNPROVED).signum() == 0) {
      out.println("Every search for a commitment ended in proof: the optimality gap is zero.");
    } else {
      line(
          out,
          "On %s the search stopped short of proof: a better commitment could save at most $%s in all.",
          days(totals.of(Figure.DAYS_UNPROVED)),
          Terminal.dollars(totals.of(Figure.OPTIMALITY_GAP)));
    }
  }

  private void printCounterfactuals(PrintWriter out) {
    if (totals.of(Figure.DAYS_COMPARED).signum() == 0) {
      line(out, "%nNo day has the metered load and DA schedules that a counterfactual needs.");
      return;
    }
    line(out, "%nCleared again without each cause, on %s:", days(totals.of(Figure.DAYS_COMPARED)));
    Terminal.table(
        out,
        List.of("Scenario", "Bought, MW × hours", "Uncovered", "As offered, $", "Saving, $"),
        Arrays.stream(Scenario.values()).map(this::scenario).toList());
    if (totals.of(Figure.COUNTERFACTUAL_GAP).signum() > 0) {
      line(
          out,
          "  Better commitments could save at most $%s over the three counterfactuals.",
          Terminal.dollars(totals.of(Figure.COUNTERFACTUAL_GAP)));
    }
    out.println("  run pays each scenario under each rule set, into counterfactual_cost.");
  }

  private void printWhereItWent(PrintWriter out) {
    out.println();
    if (totals.of(Figure.DAYS_REPLACED).signum() > 0) {
      line(
          out,
          "On %s these awards and instructions stand in place of the input's own.",
          days(totals.of(Figure.DAYS_REPLACED)));
    }
    if (totals.of(Figure.INTERVALS_ASSUMED).signum() > 0) {
      line(
          out,
          "Started units are taken to run at their low limits in %,.0f intervals (assumed_generation).",
          totals.of(Figure.INTERVALS_ASSUMED));
    }
    if (!setAside.isEmpty()) {
      line(out, "Your own tables of the same names were moved to %s.", setAside);
    }
    List<String> inputs = new ArrayList<>(job.folders());
    inputs.remove(into);
    inputs.add(into);
    line(
        out,
        "Wrote the tables into %s. To settle them:%n  backcast run %s --results DIR%s",
        into,
        inputs.stream().map(it -> "--input " + quoted(it)).collect(Collectors.joining(" ")),
        // The other rule sets pay by an MCPC, and that text posts none.
        job.rules().text() == ClearingRules.Text.SUBMITTED ? " --rules prr676-submitted" : "");
  }

  private List<String> byPurpose(String name, Table table) {
    return Stream.concat(
            Stream.of(name), Arrays.stream(Purpose.values()).map(it -> mw(totals.mwh(table, it))))
        .toList();
  }

  private List<String> scenario(Scenario scenario) {
    BigDecimal cost = totals.of(scenario, "offered_cost");
    return List.of(
        scenario.name(),
        mw(totals.of(scenario, "bought_mwh")),
        mw(totals.of(scenario, "uncovered_mwh")),
        Terminal.dollars(cost),
        Terminal.dollars(totals.of(Scenario.ACTUAL, "offered_cost").subtract(cost)));
  }

  private static List<String> uncovered(TableRow row) {
    return List.of(
        row.day().toString(),
        String.valueOf(row.hour()),
        Objects.requireNonNullElse(row.textOrNull("constraint_name"), row.text("purpose")),
        mw(row.decimal("mw")));
  }

  private static String mw(BigDecimal amount) {
    return String.format(Locale.US, "%,.1f", amount);
  }

  private static String days(BigDecimal count) {
    return Wording.count(count.longValue(), "day");
  }

  /** As a shell would take it. */
  private static String quoted(String path) {
    return path.matches("[\\w@%+=:,./-]+") ? path : "'" + path.replace("'", "'\\''") + "'";
  }

  @FormatMethod
  private static void line(PrintWriter out, String format, Object... values) {
    out.println(Terminal.printable(String.format(Locale.US, format, values).replace("\r", "")));
  }
}
