package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.ENERGY_PRICES;
import static backcast.model.tables.InputTables.METERED_GENERATION;
import static backcast.model.tables.InputTables.METERED_LOAD;
import static backcast.subjects.ruc.RucResults.RUC_MARKET_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RUN_INTERVAL;
import static backcast.subjects.ruc.RucTables.ADJUSTMENT;
import static backcast.subjects.ruc.RucTables.EMERGENCY_DAYS;
import static backcast.subjects.ruc.RucTables.RUC_CAPACITY;
import static backcast.subjects.ruc.RucTables.RUC_CLAWBACK_INTERVALS;
import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_DECOMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_MARKET_TOTALS;
import static backcast.subjects.ruc.RucTables.RUC_OFFERS;
import static backcast.subjects.ruc.RucTables.RUC_OTHER_REVENUE;
import static backcast.subjects.ruc.RucTables.RUC_RUNS;
import static backcast.subjects.ruc.RucTables.RUC_RUN_TOTALS;

import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucTables.CapacityPart;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/** A seeded day with three runs, trains, buy-backs, negative loads and prices, and odd cents. */
public final class RandomRuc {
  public static final int HOURS = 4;
  private static final List<String> RUNS = List.of("DRUC", "HRUC", "LATE");
  private static final List<String> QSES = List.of("A", "B", "C", "D", "G");

  private final Random random;
  private final RucPaper day = RucPaper.train().add(RUC_RUNS, "LATE,7");

  private RandomRuc(long seed) {
    random = new Random(seed);
  }

  public static List<TableRow> rows(long seed) {
    RandomRuc market = new RandomRuc(seed);
    market.fill();
    return market.day.rows().list();
  }

  /** Every setting, in several combinations. */
  public static List<RuleSet> ruleSets() {
    return List.of(
        RuleFiles.load("ruc"),
        RuleFiles.load("ruc-2020"),
        RucPaper.rules("clawback: none", "cap_multiple: 0.7", "capacity_credit: when-charged"),
        RucPaper.rules("short_pay_for: capacity", "cap_multiple: 5"),
        RucPaper.rules("allocation: load-ratio-share"));
  }

  private void fill() {
    if (random.nextInt(4) == 0) {
      day.rows().add(EMERGENCY_DAYS, RucPaper.DAY);
    }
    operate("T");
    for (String category : List.of("GSREH", "SCLE90", "DSL", "CLLIG")) {
      day.unit(category, category);
      operate(category);
    }
    day.unit("IDLE", "GSSUP").add(RUC_DECOMMITMENTS, "IDLE,2,4," + number(10, 60) + ",HOT");
    for (int j = 1; j <= 4 * HOURS; j++) {
      day.add(ENERGY_PRICES, j + ",IDLE_RN," + number(-10, 60));
      for (String qse : QSES) {
        day.add(
            METERED_LOAD,
            j + "," + qse + ",NORTH," + number(qse.equals("A") ? 20 : -20, 100),
            j + "," + qse + ",SOUTH," + number(0, 9));
        for (String snapshot : Stream.concat(RUNS.stream(), Stream.of(ADJUSTMENT)).toList()) {
          for (CapacityPart part : CapacityPart.values()) {
            if (part == CapacityPart.RESOURCES || random.nextInt(6) == 0) {
              day.add(
                  RUC_CAPACITY,
                  j
                      + ","
                      + snapshot
                      + ","
                      + qse
                      + ","
                      + part
                      + ","
                      + (part == CapacityPart.RESOURCES ? number(100, 500) : number(-30, 50)));
            }
          }
        }
      }
    }
  }

  private void operate(String unit) {
    int first = 1 + random.nextInt(2);
    int last = first + random.nextInt(2);
    int highestPrice = random.nextBoolean() ? 50 : 300;
    boolean train = unit.equals("T");
    for (int hour = first; hour <= last; hour++) {
      boolean raised = train && random.nextBoolean();
      day.add(
          RUC_COMMITMENTS,
          String.join(
              ",",
              Integer.toString(hour),
              unit,
              pick(RUNS),
              pick(List.of("CAPACITY", "LOCAL")),
              number(260, 500),
              number(50, 200),
              hour == first && !raised ? pick(List.of("COLD", "HOT")) : "",
              Boolean.toString(random.nextInt(8) == 0),
              "LINE",
              !train ? "" : raised ? "2X1,1X1,250,100,,1X1" : pick(List.of("1X1", "2X1"))));
      if (random.nextBoolean()) {
        day.add(
            RUC_OFFERS,
            hour
                + ","
                + unit
                + ",,"
                + number(0, 9000)
                + ",,,"
                + number(0, 50)
                + ","
                + random.nextBoolean());
      }
    }
    for (int j = 1; j <= 4 * HOURS; j++) {
      day.add(ENERGY_PRICES, j + "," + unit + "_RN," + number(-20, highestPrice))
          .add(METERED_GENERATION, j + "," + unit + "," + number(-2, 70));
      if (j > 4 * last && random.nextBoolean()) {
        day.add(RUC_CLAWBACK_INTERVALS, j + "," + unit + ",100," + (train ? "1X1" : ""));
      }
      if (random.nextInt(5) == 0) {
        day.add(RUC_OTHER_REVENUE, j + "," + unit + "," + number(-50, 200));
      }
    }
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String number(int low, int high) {
    return BigDecimal.valueOf(random.nextLong(low * 1000L, high * 1000L), 3).toPlainString();
  }

  /** One QSE's own rows, and the totals of these results. */
  public static List<TableRow> seenBy(
      String qse, List<TableRow> input, Function<Table, List<TableRow>> results) {
    List<TableRow> own = new ArrayList<>(input);
    own.removeIf(
        row ->
            row.table().has("qse")
                ? !row.text("qse").equals(qse)
                : row.table().has("resource") && !qse.equals("G"));
    Map.of(RUC_MARKET_INTERVAL, RUC_MARKET_TOTALS, RUC_RUN_INTERVAL, RUC_RUN_TOTALS)
        .forEach(
            (result, totals) ->
                results
                    .apply(result)
                    .forEach(
                        row ->
                            own.add(
                                TableRow.of(
                                    totals,
                                    totals.columnNames().stream()
                                        .map(name -> row.value(result.indexOf(name)))
                                        .toArray()))));
    return own;
  }
}
