package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucTables.RUC_COMMITMENTS;
import static backcast.subjects.ruc.RucTables.RUC_RUNS;

import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;

/**
 * Rows that contradict one another. Each check reports what it finds, and says whether to go on.
 */
record RucChecks(MarketDay market) {
  private static final List<String> RAISED =
      List.of("qse_configuration", "qse_hsl_mw", "qse_lsl_mw");
  private static final List<String> ALREADY_ON =
      List.of("qse_configuration", "configuration_before");

  /** Each run's sequence. */
  Map<String, Integer> runs() {
    Map<String, Integer> sequences = new HashMap<>();
    for (TableRow row : market.tables().rows(RUC_RUNS)) {
      require(
          !row.text("ruc").equals(RucTables.ADJUSTMENT),
          row,
          "is named as the Adjustment Period's snapshot is");
      sequences.put(row.text("ruc"), row.whole("sequence"));
    }
    inOneOrder(market.tables().rows(RUC_RUNS));
    return sequences;
  }

  void inOneOrder(Collection<TableRow> runs) {
    Map<Integer, TableRow> first = new HashMap<>();
    for (TableRow row :
        runs.stream().sorted(Comparator.comparing(each -> each.text("ruc"))).toList()) {
      TableRow other = first.putIfAbsent(row.whole("sequence"), row);
      if (other != null) {
        market.error(
            row.table(),
            "one sequence",
            "runs "
                + other.text("ruc")
                + " and "
                + row.text("ruc")
                + " of "
                + market.day()
                + " both have sequence "
                + row.whole("sequence")
                + row.origin());
      }
    }
  }

  /** A misspelt snapshot goes unread, which would leave its QSE short. */
  void snapshots(Collection<String> names, RucDay day) {
    if (market.tables().rows(RUC_RUNS).isEmpty()) {
      return;
    }
    names.stream()
        .filter(name -> !name.equals(RucTables.ADJUSTMENT) && day.sequence(name) == null)
        .sorted()
        .forEach(
            name ->
                market.warn(
                    RucTables.RUC_CAPACITY,
                    "unknown snapshot",
                    "snapshot "
                        + name
                        + " of "
                        + market.day()
                        + " is neither ADJUSTMENT nor in "
                        + RUC_RUNS
                        + ", so its rows cover no load"));
  }

  boolean commitment(TableRow row) {
    long given = RAISED.stream().filter(row::has).count();
    return require(
            given == 0 || given == RAISED.size(),
            row,
            "needs all of " + Wording.all(RAISED) + ", or none")
        && require(
            row.has("configuration")
                || (ALREADY_ON.stream().noneMatch(row::has) && !row.has("configuration_after")),
            row,
            "names another configuration of the train, but not its own")
        && require(
            given == 0 || row.micros("hsl_mw") > row.micros("qse_hsl_mw"),
            row,
            "raises a train, so hsl_mw must be above qse_hsl_mw")
        && require(
            !row.has("start_type") || ALREADY_ON.stream().noneMatch(row::has),
            row,
            "has a start_type, but the train was already committed; a step takes step_type");
  }

  void blocks(NavigableMap<Integer, TableRow> hours, List<TableRow> clawbackIntervals) {
    boolean started = false;
    for (TableRow row : hours.values()) {
      TableRow previous = hours.get(row.hour() - 1);
      started &= previous != null;
      require(
          !started || !row.has("start_type"),
          row,
          "is a second start in one block of committed hours");
      require(
          previous == null || previous.has("configuration") == row.has("configuration"),
          row,
          "and the hour before must both name a configuration, or neither");
      started |= row.has("start_type");
    }
    for (TableRow row : clawbackIntervals) {
      require(
          !hours.containsKey(OperatingDay.hourOf(row.interval())),
          row,
          "is inside an hour of " + RUC_COMMITMENTS);
    }
  }

  /** A resource's decommitments that can be settled, in time order. */
  List<TableRow> decommitments(List<TableRow> rows) {
    List<TableRow> sound = new ArrayList<>();
    int last = 0;
    for (TableRow row :
        rows.stream().sorted(Comparator.comparingInt(each -> each.whole("first_hour"))).toList()) {
      if (require(row.whole("first_hour") > last, row, "overlaps an earlier decommitment")) {
        sound.add(row);
        last = row.whole("last_hour");
      }
    }
    return sound;
  }

  boolean require(boolean holds, TableRow row, String otherwise) {
    if (!holds) {
      market.error(row.table(), otherwise, row.keyText() + " " + otherwise + row.origin());
    }
    return holds;
  }
}
