package backcast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.engine.MonthPart;
import backcast.engine.Settler;
import backcast.files.lake.Parcel;
import backcast.files.text.CsvRows;
import backcast.model.Months;
import backcast.model.OperatingDay;
import backcast.model.Problems;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.RowCollector;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.DaySettlement;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.hadoop.conf.Configuration;

/** Input rows held in memory, and settled without Spark. */
public final class Market {
  private static final Configuration HADOOP = new Configuration();

  private final Problems problems = new Problems(20);
  private final ReferenceTables references = new ReferenceTables();
  private final Map<LocalDate, DayTables> days = new TreeMap<>();

  public Market(List<TableRow> rows) {
    rows.forEach(this::add);
  }

  /** The {@code <table>.csv} files of a folder. */
  public static Market read(Path folder) {
    return new Market(rowsOf(folder));
  }

  public static List<TableRow> rowsOf(Path folder) {
    List<TableRow> rows = new ArrayList<>();
    Problems problems = new Problems();
    for (Table table : Catalog.INPUTS) {
      Path file = folder.resolve(table + ".csv");
      if (Files.exists(file)) {
        try {
          CsvRows.read(
              table,
              new org.apache.hadoop.fs.Path(file.toUri()),
              HADOOP,
              table + ".csv",
              Map.of(),
              Months.ALL,
              problems,
              rows::add);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    problems.throwIfErrors();
    return rows;
  }

  public Problems problems() {
    return problems;
  }

  public ReferenceTables references() {
    return references;
  }

  /** The days with rows of their own, in order. */
  public List<DayTables> days() {
    return days.values().stream().filter(day -> !day.tables().isEmpty()).toList();
  }

  public DayTables tables(LocalDate day) {
    return days.computeIfAbsent(day, absent -> new DayTables(new OperatingDay(day)));
  }

  public DaySettlement day(LocalDate day) {
    return new DaySettlement(new MarketDay(tables(day), new References(references), problems));
  }

  /** Every result row. Look at {@link #problems} afterwards. */
  public List<TableRow> settle(List<RuleSet> ruleSets) {
    List<TableRow> results = new ArrayList<>();
    Settler settler = settler(ruleSets, problems, results);
    try {
      for (DayTables day : days()) {
        settler.add(day);
      }
      settler.finish();
      if (!problems.hasErrors()) {
        assertThat(byTable(settleApart(ruleSets)))
            .as("with a task for each day")
            .isEqualTo(byTable(results));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return results;
  }

  /** So that every test of a monthly table also tests how its ledger adds parts of a month. */
  private List<TableRow> settleApart(List<RuleSet> ruleSets) throws IOException {
    List<TableRow> results = new ArrayList<>();
    List<Parcel<MonthPart>> parts = new ArrayList<>();
    for (DayTables day : days()) {
      Settler task =
          settler(ruleSets, new Problems(), results)
              .handingOver(part -> parts.add(Parcel.of(part)));
      task.add(day);
      task.finish();
    }
    Settler driver = settler(ruleSets, new Problems(), results);
    for (Parcel<MonthPart> part : parts) {
      driver.add(part.open());
    }
    driver.finish();
    return results;
  }

  private Settler settler(List<RuleSet> ruleSets, Problems found, List<TableRow> results) {
    return new Settler(
        references,
        ruleSets,
        found,
        (ruleSet, month, table) ->
            new RowCollector(table, List.of(ruleSet, month.toString()), results::add));
  }

  private static Map<List<Object>, List<TableRow>> byTable(List<TableRow> rows) {
    return rows.stream()
        .collect(Collectors.groupingBy(row -> List.of(row.table(), row.text("rule_set"))));
  }

  private void add(TableRow row) {
    Table table = row.table();
    if (!table.isByDay()) {
      references.add(row, problems);
      return;
    }
    tables(row.day()).add(row, problems);
    DayTables next = tables(row.day().plusDays(1));
    if (table.is(Table.Trait.DAY_BEFORE)) {
      next.dayBefore().add(row, new Problems());
    }
    if (table.is(Table.Trait.EVENING_BEFORE)) {
      int slot =
          row.interval() - new OperatingDay(row.day()).intervals() + DayTables.EVENING_INTERVALS;
      if (slot >= 1) {
        long value = ((BigDecimal) row.value(3)).movePointRight(6).longValueExact();
        next.openEveningBefore(table, List.of((String) row.value(2))).set(slot, 0, value);
      }
    }
  }

  /** The built-in rule sets of the zonal market that charge somebody. */
  public static List<String> chargingRuleSets() {
    return Catalog.of("zonal", Subject::ruleSets).stream()
        .filter(name -> !name.equals("units-only"))
        .toList();
  }

  /** The other warnings of a market with one QSE, which must have drawn the caution. */
  public static List<String> besidesCaution(Problems problems) {
    List<String> warnings = problems.warnings();
    assertThat(warnings).first().matches(Problems::isCaution);
    return warnings.subList(1, warnings.size());
  }
}
