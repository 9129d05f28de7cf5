package backcast.engine.publish;

import backcast.files.rules.RuleFiles;
import backcast.files.rules.RulePrinter;
import backcast.model.Months;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Column;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityResults;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A run that needs no Spark: one row for each table, rule set and month, with the run's number in
 * every amount, so that any row tells which run wrote it.
 */
record PlainRun(
    int number, List<RuleSet> ruleSets, Months months, List<Table> tables, boolean sparse) {
  private static final RuleSet ZONAL = RuleFiles.load("zonal");

  /** Rule set zonal, for these months of 2006, with rows in the five tables. */
  static PlainRun of(int number, int firstMonth, int lastMonth) {
    Months months = new Months(YearMonth.of(2006, firstMonth), YearMonth.of(2006, lastMonth));
    return new PlainRun(number, List.of(ZONAL), months, CapacityResults.CORE, false);
  }

  PlainRun under(RuleSet... others) {
    return new PlainRun(number, List.of(others), months, tables, sparse);
  }

  PlainRun withRowsIn(Table... others) {
    return new PlainRun(number, ruleSets, months, List.of(others), sparse);
  }

  PlainRun leavingOptionalsEmpty() {
    return new PlainRun(number, ruleSets, months, tables, true);
  }

  String id() {
    return "run-" + number;
  }

  /**
   * What these runs should leave, worked out with no files: a later run replaces what it covers.
   */
  static List<TableRow> outcomeOf(PlainRun... runs) {
    List<TableRow> rows = new ArrayList<>();
    for (PlainRun run : runs) {
      rows.removeIf(
          row ->
              run.months.contains(YearMonth.parse(row.text("month")))
                  && run.ruleSets.stream()
                      .anyMatch(set -> set.name().equals(row.text("rule_set"))));
      for (RuleSet rules : run.ruleSets) {
        for (YearMonth month : run.months.list()) {
          run.tables.forEach(table -> rows.add(run.row(table, rules, month)));
        }
      }
    }
    return rows;
  }

  Run publish(ResultsFolder folder) throws IOException {
    return publish(folder, Redefinition.REFUSE, step -> {});
  }

  /** Stops dead after the step, as if killed. */
  void dieAfter(String lastStep, ResultsFolder folder) throws IOException {
    try {
      publish(
          folder,
          Redefinition.REFUSE,
          step -> {
            if (step.equals(lastStep)) {
              throw new Death();
            }
          });
    } catch (Death expected) {
      return;
    }
    throw new AssertionError("There is no step " + lastStep);
  }

  /** A run that fails leaves its staging folder behind, as a killed one does. */
  Run publish(ResultsFolder folder, Redefinition redefinition, Consumer<String> afterStep)
      throws IOException {
    Staging staging = new Staging(folder, id());
    List<StagedFile> staged = new ArrayList<>();
    Map<String, String> definitions = new LinkedHashMap<>();
    for (RuleSet rules : ruleSets) {
      definitions.put(rules.name(), RulePrinter.inFull(rules));
      for (YearMonth month : months.list()) {
        MonthFiles files = new MonthFiles(staging.path(), folder.hadoop(), rules.name(), month);
        tables.forEach(table -> row(table, rules, month).writeTo(files.of(table), 2));
        staged.addAll(files.finish());
      }
    }
    Run.Facts facts =
        new Run.Facts(
            id(), Instant.EPOCH, "test", months, false, definitions, Map.of(), Map.of(), List.of());
    Run run = new Publisher(folder, afterStep).publish(facts, staging, staged, redefinition);
    staging.close();
    return run;
  }

  private TableRow row(Table table, RuleSet rules, YearMonth month) {
    Object[] values = table.columns().stream().map(column -> value(column, month)).toArray();
    values[0] = rules.name();
    values[1] = month.toString();
    return TableRow.of(table, values);
  }

  private Object value(Column column, YearMonth month) {
    if (sparse && column.optional()) {
      return null;
    }
    return switch (column.type()) {
      case DATE -> month.atDay(1);
      case INTERVAL, HOUR, COUNT -> 1;
      case TEXT -> "X";
      case NUMBER -> BigDecimal.valueOf(number).setScale(6);
      case MONEY -> BigDecimal.valueOf(number).setScale(2);
      case FLAG -> true;
    };
  }

  private static final class Death extends RuntimeException {
    private static final long serialVersionUID = 1;
  }
}
