package backcast.simulation;

import backcast.market.OperatingDay;
import backcast.market.Problems;
import backcast.rules.RuleSet;
import backcast.settlement.DaySettlement;
import backcast.settlement.HourSettlement;
import backcast.settlement.MarketDay;
import backcast.settlement.References;
import backcast.tables.DayTables;
import backcast.tables.InputTables;
import backcast.tables.ReferenceTables;
import backcast.tables.RowCollector;
import backcast.tables.RowWriter;
import backcast.tables.Series;
import backcast.tables.Table;
import backcast.tables.TableRow;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Invented rows held in memory, and settled there. */
final class Rows implements Outputs {
  final List<TableRow> all = new ArrayList<>();
  final Problems problems = new Problems();
  private final Map<Table, RowWriter> writers = new HashMap<>();

  static Rows of(Simulation simulation) {
    Rows rows = new Rows();
    simulation.writeReferences(rows);
    simulation.span().months().list().forEach(month -> simulation.write(month, rows));
    return rows;
  }

  @Override
  public RowWriter of(Table table) {
    return writers.computeIfAbsent(table, absent -> new RowCollector(table, List.of(), all::add));
  }

  List<TableRow> in(Table table) {
    return all.stream().filter(row -> row.table().equals(table)).toList();
  }

  List<DaySettlement> days() {
    ReferenceTables references = new ReferenceTables();
    TreeMap<LocalDate, DayTables> days = new TreeMap<>();
    for (TableRow row : all) {
      if (row.table().isByDay()) {
        days.computeIfAbsent(row.day(), day -> new DayTables(new OperatingDay(day)))
            .add(row, problems);
      } else {
        references.add(row, problems);
      }
    }
    for (DayTables day : days.values()) {
      DayTables before = days.get(day.day().previous().date());
      if (before != null) {
        copyEvening(before, day, InputTables.METERED_GENERATION);
        copyEvening(before, day, InputTables.ENERGY_PRICES);
      }
    }
    References indexed = new References(references);
    return days.values().stream()
        .map(day -> new DaySettlement(new MarketDay(day, indexed, problems)))
        .toList();
  }

  static List<HourSettlement> settle(List<DaySettlement> days, RuleSet rules) {
    return days.stream()
        .flatMap(day -> day.settle(rules.on(day.market().day().date())).stream())
        .toList();
  }

  private static void copyEvening(DayTables before, DayTables day, Table table) {
    for (Series series : before.series(table)) {
      int offset = series.slots() - DayTables.EVENING_INTERVALS;
      for (int slot = 1; slot <= DayTables.EVENING_INTERVALS; slot++) {
        if (series.has(offset + slot)) {
          day.openEveningBefore(table, series.names()).set(slot, 0, series.at(offset + slot));
        }
      }
    }
  }
}
