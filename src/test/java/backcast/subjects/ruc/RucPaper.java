package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.ruc.RucTables.RUC_CAPACITY;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_COSTS;
import static backcast.subjects.ruc.RucTables.RUC_RUNS;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.report.Outcome;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Market;
import backcast.testing.Rows;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A day small enough to settle on paper. The FIP is $2, and QSE G owns every unit. */
public final class RucPaper {
  public static final String DAY = "2026-01-15";

  private final Rows rows =
      new Rows().add(FUEL_PRICES, DAY + ",2").add(RUC_RUNS, DAY + ",DRUC,1", DAY + ",HRUC,2");

  public Rows rows() {
    return rows;
  }

  /** Each line follows the day. */
  RucPaper add(Table table, String... lines) {
    Stream.of(lines).forEach(line -> rows.add(table, DAY + "," + line));
    return this;
  }

  /** The same in each interval of the hour. */
  RucPaper hour(Table table, int hour, String... lines) {
    Stream.of(lines).forEach(line -> rows.hour(table, DAY, hour, line));
    return this;
  }

  RucPaper unit(String name, String category) {
    rows.add(RESOURCES, name + ",,,G," + name + "_RN," + category + ",400,100");
    return this;
  }

  /** A steady hour. */
  RucPaper runs(String unit, int hour, int mw, int price) {
    return hour(METERED_GENERATION, hour, unit + "," + BigDecimal.valueOf(mw * 25L, 2))
        .hour(ENERGY_PRICES, hour, unit + "_RN," + price);
  }

  /** A has 100 MW of load and B 300 MW. */
  RucPaper loads(int hour) {
    return hour(METERED_LOAD, hour, "A,NORTH,25", "B,NORTH,75");
  }

  RucPaper covers(int hour, String snapshot, int a, int b) {
    return hour(RUC_CAPACITY, hour, snapshot + ",A,RESOURCES," + a, snapshot + ",B,RESOURCES," + b);
  }

  /**
   * Train T, whose 1X1 starts hot for $6,000 and costs $20 at its 100 MW LSL, and whose 2X1 starts
   * for $10,000 and costs $18 at 200 MW. Above that either costs 9 x $2.
   */
  static RucPaper train() {
    return new RucPaper()
        .unit("T", "CCGT90")
        .add(RUC_COSTS, "T,1X1,9000,,6000,20", "T,2X1,15000,,10000,18");
  }

  /** T is raised from 1X1 to 2X1 for hour 2, adding 200 MW, and runs at 240 MW. */
  public static RucPaper raisedTrain(int price) {
    return train()
        .add(RUC_COMMITMENTS, "2,T,DRUC,CAPACITY,450,200,,,,2X1,1X1,250,100")
        .runs("T", 2, 240, price)
        .loads(2)
        .covers(2, "DRUC", 50, 300)
        .covers(2, "ADJUSTMENT", 100, 300);
  }

  /** The lines of a rule file that extends ruc. */
  public static RuleSet rules(String... lines) {
    return RuleFiles.parse("own.yaml", "name: own\nextends: ruc\n" + String.join("\n", lines));
  }

  Outcome settle(String... lines) {
    return settle(rows.list(), rules(lines));
  }

  static Outcome settle(List<TableRow> input, RuleSet rules) {
    Market market = new Market(input);
    Map<Table, List<TableRow>> results =
        market.settle(List.of(rules)).stream().collect(Collectors.groupingBy(TableRow::table));
    assertThat(market.problems().errors()).isEmpty();
    return new Outcome(
        rules.name(), Set.copyOf(rules.all()), table -> results.getOrDefault(table, List.of()));
  }

  String errors(String... lines) {
    Market market = new Market(rows.list());
    market.settle(List.of(rules(lines)));
    return String.join("\n", market.problems().errors());
  }
}
