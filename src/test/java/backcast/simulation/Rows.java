package backcast.simulation;

import backcast.model.Problems;
import backcast.model.rules.RuleSet;
import backcast.model.tables.RowCollector;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.HourSettlement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Invented rows held in memory, and settled there. */
final class Rows implements InventedTables {
  final List<TableRow> all = new ArrayList<>();
  Problems problems = new Problems();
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

  /** Unsettled, and with nothing in {@link #problems} from an earlier call. */
  List<DaySettlement> days() {
    backcast.testing.Market market = new backcast.testing.Market(all);
    problems = market.problems();
    return market.days().stream().map(day -> market.day(day.day().date())).toList();
  }

  static List<HourSettlement> settle(List<DaySettlement> days, RuleSet rules) {
    return days.stream()
        .flatMap(day -> day.settle(rules.on(day.market().day().date())).stream())
        .toList();
  }
}
