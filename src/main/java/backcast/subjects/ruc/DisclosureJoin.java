package backcast.subjects.ruc;

import backcast.files.importing.layouts.Join;
import backcast.model.OperatingDay;
import backcast.model.report.Wording;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import java.io.IOException;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Makes RUC's commitments, offers and resources from the 60-day files, a day at a time. */
record DisclosureJoin() implements Join {
  private static final Pattern CONFIGURATION = Pattern.compile("(.+_CC\\d+)_[^_]+");

  @Override
  public String name() {
    return "the 60-day disclosures";
  }

  /** The files name a train's configuration, where the meters name the train. */
  static String unitOf(String resource) {
    Matcher train = CONFIGURATION.matcher(resource);
    return train.matches() ? train.group(1) : resource;
  }

  @Override
  public void run(Workbench bench) throws IOException {
    NavigableSet<LocalDate> planned = bench.days(Disclosure.PLANS);
    Set<LocalDate> unplanned = new TreeSet<>(bench.days(Disclosure.DAY_AHEAD));
    unplanned.addAll(bench.days(Disclosure.DISPATCH));
    unplanned.removeAll(planned);
    if (!unplanned.isEmpty()) {
      bench.note(
          "The offers of "
              + Wording.some(unplanned)
              + " are left out: import them together with the same day's 60d_COP_Adjustment_Period_Snapshot.");
    }
    if (planned.isEmpty()) {
      return;
    }
    Map<String, List<TableRow>> before = Map.of();
    for (LocalDate day : planned) {
      Map<String, List<TableRow>> plans = byUnit(bench, Disclosure.PLANS, day);
      Map<String, List<TableRow>> dayAhead = byUnit(bench, Disclosure.DAY_AHEAD, day);
      Map<String, List<TableRow>> dispatch = byUnit(bench, Disclosure.DISPATCH, day);
      Set<String> units = new TreeSet<>(plans.keySet());
      units.addAll(dispatch.keySet());
      for (String unit : units) {
        new DisclosedUnit(
                bench,
                new OperatingDay(day),
                unit,
                plans.getOrDefault(unit, List.of()),
                planned.contains(day.minusDays(1))
                    ? before.getOrDefault(unit, List.of())
                    : List.of(),
                dayAhead.getOrDefault(unit, List.of()),
                dispatch.getOrDefault(unit, List.of()))
            .write();
      }
      before = plans;
    }
    bench.note(
        "These files lack verifiable costs, snapshots and each commitment's run and purpose. Estimate each unit's amounts with --rules ruc-units-only.");
  }

  /** A row given twice counts once. */
  private static Map<String, List<TableRow>> byUnit(Workbench bench, Table table, LocalDate day)
      throws IOException {
    Map<List<@Nullable Object>, TableRow> byKey = new LinkedHashMap<>();
    for (TableRow row : bench.rows(table, day)) {
      TableRow other = byKey.putIfAbsent(row.key(), row);
      if (other != null && !other.equals(row)) {
        bench
            .problems()
            .error(
                table.name(),
                "key twice",
                row.keyText()
                    + " is given twice, with different values"
                    + other.origin()
                    + row.origin());
      }
    }
    return byKey.values().stream()
        .collect(Collectors.groupingBy(row -> unitOf(row.text("resource"))));
  }
}
