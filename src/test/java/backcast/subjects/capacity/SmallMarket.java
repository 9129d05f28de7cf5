package backcast.subjects.capacity;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.FUEL_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;
import static backcast.subjects.capacity.CapacityTables.SCHEDULED_LOAD;
import static org.assertj.core.api.Assertions.assertThat;

import backcast.files.rules.RuleFiles;
import backcast.model.Problems;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.testing.Market;
import backcast.testing.Rows;
import java.math.BigDecimal;
import java.util.List;

/** Two markets small enough to work on paper, and ways to settle them under a few settings. */
final class SmallMarket {
  static final String DAY = "2006-07-18";

  private SmallMarket() {}

  /** Hour 17: A is 8 MW short in NORTH, and U is awarded 50 MW at $10. */
  static Rows rprs() {
    return base()
        .hour(SCHEDULED_LOAD, DAY, 17, "DA,A,NORTH,8")
        .add(RPRS_PRICES, DAY + ",17,DA,NORTH,10")
        .add(RPRS_AWARDS, DAY + ",17,U,DA,CAPACITY,50");
  }

  /**
   * Hour 10, with no schedules: U starts for 2300 + 1.1 × 5 × 100 = $2,850, and runs at its low
   * limit for (15 × 5 − 50) × 10 MWh × 4 = $1,000.
   */
  static Rows oomc() {
    return base()
        .add(OOMC_INSTRUCTIONS, DAY + ",U,10,10,LOCAL,100,false")
        .hour(METERED_GENERATION, DAY, 10, "U,10");
  }

  private static Rows base() {
    return new Rows()
        .add(RESOURCES, "U,,,G,NORTH,SCLE90,100,40")
        .add(FUEL_PRICES, DAY + ",5")
        .intervals(ENERGY_PRICES, DAY, 1, 96, "NORTH,50")
        .intervals(METERED_LOAD, DAY, 1, 96, "A,NORTH,10");
  }

  static Problems problems(Rows rows, String... settings) {
    Market market = new Market(rows.list());
    settle(market, settings);
    return market.problems();
  }

  /** One column of a result table, in row order. */
  static List<String> column(Rows rows, Table table, String column, String... settings) {
    Market market = new Market(rows.list());
    List<TableRow> results = settle(market, settings);
    assertThat(market.problems().errors()).isEmpty();
    return results.stream()
        .filter(row -> row.table().equals(table))
        .map(row -> text(row.decimalOrNull(column)))
        .toList();
  }

  private static String text(BigDecimal number) {
    return number == null ? "null" : number.stripTrailingZeros().toPlainString();
  }

  private static List<TableRow> settle(Market market, String... settings) {
    return market.settle(
        List.of(RuleFiles.parse("test.yaml", "name: test\n" + String.join("\n", settings))));
  }
}
