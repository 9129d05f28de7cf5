package backcast.services;

import backcast.job.Ledgers;
import backcast.market.OperatingDay;
import backcast.market.Problems;
import backcast.rules.RuleFiles;
import backcast.rules.RuleSet;
import backcast.rules.Setting;
import backcast.rules.Settings;
import backcast.settlement.DaySettlement;
import backcast.settlement.MarketDay;
import backcast.settlement.References;
import backcast.study.explain.Explainer;
import backcast.tables.Column;
import backcast.tables.DayTables;
import backcast.tables.InputTables;
import backcast.tables.ReferenceTables;
import backcast.tables.RowCollector;
import backcast.tables.Table;
import backcast.tables.TableRow;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One day, written as on paper: a row is its values after the day, with "-" for an empty one. */
public final class Paper {
  private final DayTables tables;
  private final ReferenceTables references = new ReferenceTables();
  private Settings settings = rules("zonal");

  public Paper() {
    this("2006-07-18");
  }

  public Paper(String day) {
    tables = new DayTables(new OperatingDay(LocalDate.parse(day)));
  }

  private static Settings rules(String name) {
    return RuleFiles.load(name).base();
  }

  public Paper under(String ruleSet) {
    settings = rules(ruleSet);
    return this;
  }

  public <T> Paper with(Setting<T> setting, T value) {
    settings = settings.with(setting, value);
    return this;
  }

  public Paper rows(Table table, String... lines) {
    return add(tables, table, lines);
  }

  public Paper dayBefore(Table table, String... lines) {
    return add(tables.dayBefore(), table, lines);
  }

  /** The same values in each interval from first to last. */
  public Paper intervals(Table table, int first, int last, String values) {
    for (int j = first; j <= last; j++) {
      rows(table, j + " " + values);
    }
    return this;
  }

  /** MWh in each interval of the hours. */
  public Paper load(int firstHour, int lastHour, String qse, int mwh) {
    return intervals(
        InputTables.METERED_LOAD, 4 * firstHour - 3, 4 * lastHour, qse + " NORTH " + mwh);
  }

  private Paper add(DayTables day, Table table, String... lines) {
    Problems problems = new Problems();
    for (String line : lines) {
      String[] words = ((table.isByDay() ? day.day() + " " : "") + line).split(" +", -1);
      @Nullable Object[] values = new Object[table.columns().size()];
      for (int i = 0; i < words.length; i++) {
        values[i] = value(table.columns().get(i), words[i]);
      }
      if (table.isByDay()) {
        day.add(TableRow.of(table, values), problems);
      } else {
        references.add(TableRow.of(table, values), problems);
      }
    }
    problems.throwIfErrors();
    return this;
  }

  private static @Nullable Object value(Column column, String word) {
    if (word.equals("-")) {
      return null;
    }
    return switch (column.type()) {
      case DATE -> LocalDate.parse(word);
      case INTERVAL, HOUR, COUNT -> Integer.valueOf(word);
      case NUMBER, MONEY -> new BigDecimal(word).setScale(6);
      case FLAG -> Boolean.valueOf(word);
      case TEXT -> word;
    };
  }

  public Settings settings() {
    return settings;
  }

  public DaySettlement day(Problems problems) {
    return new DaySettlement(new MarketDay(tables, new References(references), problems));
  }

  public Explainer explainer() {
    RuleSet rules = new RuleSet("paper", "", settings, new TreeMap<>());
    return new Explainer(tables, references, new Problems(), rules, Explainer.Input.REAL);
  }

  private List<TableRow> settle(Problems problems) {
    List<TableRow> rows = new ArrayList<>();
    List<Object> prefix = List.of("paper", tables.day().month().toString());
    Ledgers ledgers = new Ledgers(table -> new RowCollector(table, prefix, rows::add));
    ledgers.add(day(problems), settings);
    ledgers.finish();
    return rows;
  }

  /** Every result row. The input must have no errors. */
  public List<TableRow> results() {
    Problems problems = new Problems();
    List<TableRow> rows = settle(problems);
    problems.throwIfErrors();
    return rows;
  }

  /** The named columns of a result table, a line for each row. */
  public List<String> results(Table table, String columns) {
    return results().stream()
        .filter(row -> row.table().equals(table))
        .map(
            row ->
                Arrays.stream(columns.split(" "))
                    .map(column -> row.value(table.indexOf(column)))
                    .map(value -> value == null ? "-" : Setting.text(value))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  public Problems problems() {
    Problems problems = new Problems();
    settle(problems);
    return problems;
  }
}
