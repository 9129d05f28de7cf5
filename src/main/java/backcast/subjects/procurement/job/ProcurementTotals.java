package backcast.subjects.procurement.job;

import static backcast.model.tables.InputTables.ASSUMED_GENERATION;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.PROCUREMENT_DAYS;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;

import backcast.model.Purpose;
import backcast.model.tables.DayTables;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ProcurementTables.Scenario;
import java.io.Serializable;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

/** What a procurement bought, summed for the terminal. */
public final class ProcurementTotals implements Serializable {
  private static final long serialVersionUID = 1;
  private static final int EXAMPLES = 3;

  /** The sums that need no key. */
  enum Figure {
    /** Dollars, over every day. */
    OFFERED_COST,
    /** Dollars, of the actual clearings. */
    OPTIMALITY_GAP,
    /** Dollars, of the three other scenarios together. */
    COUNTERFACTUAL_GAP,
    RMR_COST,
    DAYS_UNPROVED,
    DAYS_COMPARED,
    /** Days on which the input had awards or instructions of its own. */
    DAYS_REPLACED,
    INTERVALS_ASSUMED
  }

  private final Map<List<Object>, BigDecimal> sums = new HashMap<>();
  private final TreeSet<LocalDate> days = new TreeSet<>();
  private final List<TableRow> mostUncovered = new ArrayList<>();

  /** The day's input, and the rows that clearing it gave. */
  void add(DayTables input, List<TableRow> rows) {
    days.add(input.day().date());
    if (input.rows(PROCUREMENT_DAYS).isEmpty()
        && !(input.rows(RPRS_AWARDS).isEmpty() && input.rows(OOMC_INSTRUCTIONS).isEmpty())) {
      add(BigDecimal.ONE, Figure.DAYS_REPLACED);
    }
    List<TableRow> scenarios = new ArrayList<>();
    for (TableRow row : rows) {
      Table table = row.table();
      if (table.equals(RPRS_AWARDS) || table.equals(UNCOVERED_NEEDS)) {
        add(row.decimal("mw"), table, row.text("purpose"));
      } else if (table.equals(OOMC_INSTRUCTIONS)) {
        int hours = row.whole("last_hour") - row.whole("first_hour") + 1;
        add(row.decimal("mw").multiply(BigDecimal.valueOf(hours)), table, row.text("purpose"));
      } else if (table.equals(RMR_AWARDS)) {
        add(row.decimal("mw"), table, row.text("purpose"));
        add(row.decimal("contract_cost"), Figure.RMR_COST);
      } else if (table.equals(ASSUMED_GENERATION)) {
        add(BigDecimal.ONE, Figure.INTERVALS_ASSUMED);
      } else if (table.equals(PROCUREMENT_DAYS)) {
        scenarios.add(row);
      }
    }
    addScenarios(scenarios);
    keepLargest(rows.stream().filter(row -> row.table().equals(UNCOVERED_NEEDS)).toList());
  }

  private void addScenarios(List<TableRow> scenarios) {
    boolean compared = scenarios.size() > 1;
    add(compared ? BigDecimal.ONE : BigDecimal.ZERO, Figure.DAYS_COMPARED);
    for (TableRow row : scenarios) {
      Scenario scenario = Scenario.valueOf(row.text("scenario"));
      BigDecimal gap = row.decimal("optimality_gap");
      if (scenario == Scenario.ACTUAL) {
        add(row.decimal("offered_cost"), Figure.OFFERED_COST);
        add(gap, Figure.OPTIMALITY_GAP);
        add(BigDecimal.valueOf(gap.signum()), Figure.DAYS_UNPROVED);
      } else {
        add(gap, Figure.COUNTERFACTUAL_GAP);
      }
      if (compared) {
        for (String column : List.of("bought_mwh", "uncovered_mwh", "offered_cost")) {
          add(row.decimal(column), scenario, column);
        }
      }
    }
  }

  void addAll(ProcurementTotals other) {
    other.sums.forEach((key, amount) -> sums.merge(key, amount, BigDecimal::add));
    days.addAll(other.days);
    keepLargest(other.mostUncovered);
  }

  int days() {
    return days.size();
  }

  LocalDate firstDay() {
    return days.first();
  }

  LocalDate lastDay() {
    return days.last();
  }

  BigDecimal of(Figure figure) {
    return sum(figure);
  }

  /** Of the awards, instructions, RMR awards or uncovered needs. */
  BigDecimal mwh(Table table, Purpose purpose) {
    return sum(table, purpose.name());
  }

  /** A column of {@code procurement_days}, over the days that have every scenario. */
  BigDecimal of(Scenario scenario, String column) {
    return sum(scenario, column);
  }

  /** The few largest rows of {@code uncovered_needs}. */
  List<TableRow> mostUncovered() {
    return List.copyOf(mostUncovered);
  }

  private void keepLargest(List<TableRow> uncovered) {
    mostUncovered.addAll(uncovered);
    mostUncovered.sort(
        Comparator.comparing((TableRow row) -> row.decimal("mw").negate())
            .thenComparing(TableRow::keyText));
    mostUncovered.subList(Math.min(EXAMPLES, mostUncovered.size()), mostUncovered.size()).clear();
  }

  private void add(BigDecimal amount, Object... key) {
    sums.merge(List.of(key), amount, BigDecimal::add);
  }

  private BigDecimal sum(Object... key) {
    return sums.getOrDefault(List.of(key), BigDecimal.ZERO);
  }
}
