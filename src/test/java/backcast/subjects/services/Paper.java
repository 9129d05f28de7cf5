package backcast.subjects.services;

import backcast.files.rules.RuleFiles;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import backcast.model.subject.Ledger;
import backcast.model.subject.MonthlyLedger;
import backcast.model.tables.Column;
import backcast.model.tables.DayTables;
import backcast.model.tables.InputTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowCollector;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.study.explain.Explainer;
import backcast.study.explain.ServiceStepsTest;
import backcast.subjects.capacity.DaySettlement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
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
    RuleSet rules = new RuleSet("paper", "", "zonal", settings, new TreeMap<>());
    return new Explainer(tables, references, new Problems(), rules, Explainer.Input.REAL);
  }

  private List<TableRow> settle(Problems problems) {
    List<TableRow> rows = new ArrayList<>();
    List<Object> prefix = List.of("paper", tables.day().month().toString());
    List<Ledger> ledgers =
        Catalog.subjects("zonal").stream()
            .map(subject -> subject.ledger(table -> new RowCollector(table, prefix, rows::add)))
            .toList();
    MarketDay market = day(problems).market();
    ledgers.forEach(ledger -> ledger.add(market, settings));
    for (Ledger ledger : ledgers) {
      if (ledger instanceof MonthlyLedger<?> monthly) {
        monthly.finish();
      }
    }
    Catalog.subjects("zonal")
        .forEach(subject -> subject.checkMonth(market, Set.of(tables.day().date())));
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

  /** The same, once each row's explanation is seen to reach it. */
  public List<String> explained(Table table, String columns) {
    ServiceStepsTest.check(this, table);
    return results(table, columns);
  }

  public Problems problems() {
    Problems problems = new Problems();
    settle(problems);
    return problems;
  }
}
