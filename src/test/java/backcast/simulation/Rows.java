package backcast.simulation;

import backcast.market.Problems;
import backcast.rules.RuleSet;
import backcast.settlement.DaySettlement;
import backcast.settlement.HourSettlement;
import backcast.tables.RowCollector;
import backcast.tables.RowWriter;
import backcast.tables.Table;
import backcast.tables.TableRow;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Invented rows held in memory, and settled there. */
final class Rows implements Outputs {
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
