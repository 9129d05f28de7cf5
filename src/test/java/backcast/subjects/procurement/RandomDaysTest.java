package backcast.subjects.procurement;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;
import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.CSC_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.RMR_AWARDS;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.UNCOVERED_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import backcast.model.tables.TableRow;
import backcast.subjects.procurement.ClearingRules.Text;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Awkward days, whole: units that bid in some hours only, shared constraints, too few resources.
 */
class RandomDaysTest {
  private static final int CASES = Integer.getInteger("cases", 40);
  private static final int HOURS = 6;
  private static final int UNITS = 6;
  private static final double SENT = 0.437;

  @ParameterizedTest
  @EnumSource
  void everyNeedIsCoveredOrReportedExactly(Text text) {
    for (int seed = 0; seed < CASES; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      PaperDay day = new PaperDay();
      // By hour: what the system lacks, what NORTH lacks after imports, and two local needs.
      double[][] left = new double[HOURS + 1][];
      for (int hour = 1; hour <= HOURS; hour++) {
        left[hour] = addNeeds(day, hour, random);
      }
      day.row(SHIFT_FACTORS, "S-N SOUTH - - " + SENT).row(SHIFT_FACTORS, "S-N NORTH - - 0");
      Map<String, double[]> effects = new HashMap<>();
      for (int unit = 0; unit < UNITS; unit++) {
        effects.put("U" + unit, addUnit(day, "U" + unit, random));
      }
      day.clear(text).problems.throwIfErrors();

      Map<List<Object>, Integer> deployed = new HashMap<>();
      double[][] reported = new double[HOURS + 1][3];
      for (TableRow row : day.outcome()) {
        if (row.table().equals(UNCOVERED_NEEDS)) {
          int need = row.has("constraint_name") ? Integer.parseInt(row.text("constraint_name")) : 0;
          reported[row.hour()][need] += row.decimal("mw").doubleValue();
        } else if (List.of(RPRS_AWARDS, RMR_AWARDS, OOMC_INSTRUCTIONS).contains(row.table())) {
          int first = row.table().isByHour() ? row.hour() : row.whole("first_hour");
          int last = row.table().isByHour() ? first : row.whole("last_hour");
          for (int hour = first; hour <= last; hour++) {
            deployed.merge(List.of(row.text("resource"), hour), 1, Integer::sum);
            for (int need = 0; need < 4 && hour <= HOURS; need++) {
              left[hour][need] -=
                  effects.get(row.text("resource"))[need] * row.decimal("mw").doubleValue();
            }
          }
        }
      }
      assertThat(deployed.values()).allMatch(times -> times == 1);
      for (int hour = 1; hour <= HOURS; hour++) {
        double[] need = left[hour];
        double[] expected = {
          Math.max(0, Math.max(need[0], need[1])), Math.max(0, need[2]), Math.max(0, need[3])
        };
        assertThat(reported[hour]).as("seed %d", seed).containsExactly(expected, within(1e-3));
      }
    }
  }

  private static double[] addNeeds(PaperDay day, int hour, SplittableRandom random) {
    double north = random.nextInt(-10_000, 25_000) / 100.0;
    double south = random.nextInt(-20_000, 10_000) / 100.0;
    int limit = random.nextInt(60);
    int[] local = {Math.max(0, random.nextInt(-80, 50)), Math.max(0, random.nextInt(-80, 50))};
    day.row(ZONE_PLANS, cells(hour, "NORTH", 30_000, 30_000 - north))
        .row(ZONE_PLANS, cells(hour, "SOUTH", 20_000, 20_000 - south))
        .row(CSC_LIMITS, cells(hour, "S-N", limit, 0))
        .row(LOCAL_NEEDS, cells(hour, 1, local[0]))
        .row(LOCAL_NEEDS, cells(hour, 2, local[1]));
    return new double[] {north + south, north - limit / SENT, local[0], local[1]};
  }

  /** Returns what a MW of it does for each need. */
  private static double[] addUnit(PaperDay day, String name, SplittableRandom random) {
    double[] effects = {1, random.nextInt(2), 0, 0};
    day.unit(name, effects[1] == 1 ? "NORTH" : "SOUTH");
    for (int first = 1; first <= HOURS; first += 3) {
      if (random.nextInt(3) > 0) {
        int mw = random.nextInt(10, 101);
        day.row(
            RPRS_BIDS,
            cells(name, first, first + 2, mw, random.nextInt(3) * 20, random.nextInt(4) * 10));
      }
    }
    if (random.nextBoolean()) {
      day.row(
          OFFLINE_RESOURCES, cells(name, random.nextInt(1, 4), HOURS + 1, random.nextInt(10, 101)));
    }
    if (random.nextInt(8) == 0) {
      day.row(RMR_CONTRACTS, cells(name, "- -", random.nextInt(5000), random.nextInt(5000)));
    }
    for (int constraint = 1; constraint <= 2; constraint++) {
      if (random.nextInt(3) == 0) {
        effects[1 + constraint] = random.nextInt(5, 100) / 100.0;
        day.row(LOCAL_RELIEF, cells(constraint, name, "- -", effects[1 + constraint]));
      }
    }
    day.row(
        COMMITMENT_LIMITS,
        cells(
            name,
            "- -",
            random.nextInt(9),
            random.nextInt(5),
            random.nextInt(4),
            random.nextInt(1, 40)));
    return effects;
  }

  private static String cells(Object... values) {
    return Arrays.stream(values)
        .map(it -> it instanceof Double mw ? String.format(Locale.ROOT, "%.2f", mw) : it.toString())
        .collect(Collectors.joining(" "));
  }
}
