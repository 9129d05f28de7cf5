package backcast.subjects.procurement.job;

import backcast.engine.Actions;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.files.lake.Parcel;
import backcast.model.Months;
import backcast.subjects.procurement.Midnight;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/**
 * Each day begins as the one before ended, yet months are cleared side by side. So each month's end
 * is first guessed from its last day alone, and a month that began on a wrong guess is cleared
 * again. The outcome is that of clearing every day in turn.
 */
final class MonthPasses {
  private record Pass(Findings findings, List<MonthClearer.Cleared> months)
      implements Serializable {}

  private final SparkSession spark;
  private final Broadcast<Parcel<MonthClearer>> clearer;
  private final Findings findings;
  private final Map<YearMonth, Midnight> ends = new HashMap<>();
  private final Map<YearMonth, MonthClearer.Cleared> done = new TreeMap<>();

  MonthPasses(SparkSession spark, MonthClearer clearer, Findings findings) {
    this.spark = spark;
    this.clearer = Actions.share(spark, clearer);
    this.findings = findings;
  }

  /** In time order. */
  Collection<MonthClearer.Cleared> months() {
    return done.values();
  }

  /** Copies all but these months. It must come before {@link #clear}. */
  void carry(Inputs.Shuffled input, Months except) {
    Broadcast<Parcel<MonthClearer>> shared = clearer;
    JavaRDD<Pass> tasks =
        input.map(
            days -> {
              List<MonthClearer.Cleared> months =
                  shared.value().open().carry(days, month -> !except.contains(month));
              return List.of(new Pass(days.findings(), months)).iterator();
            });
    keep(Actions.collect(spark, "Copying", tasks), findings);
  }

  /** Stops early when the findings have an error. */
  void clear(Inputs.Shuffled input) {
    Broadcast<Parcel<MonthClearer>> shared = clearer;
    JavaRDD<HashMap<YearMonth, Midnight>> guesses =
        input.map(days -> List.of(new HashMap<>(shared.value().open().guessEnds(days))).iterator());
    Actions.collect(spark, "Preparing", guesses).forEach(ends::putAll);
    Set<YearMonth> carried = Set.copyOf(done.keySet());
    keep(clear(input, Set.of()), findings);
    // Each pass settles at least the earliest month that is still wrong.
    while (!findings.problems().hasErrors()) {
      Set<YearMonth> right = new HashSet<>(done.keySet());
      right.removeIf(month -> !carried.contains(month) && beganWrong(month));
      if (right.size() == done.size()) {
        return;
      }
      // The days' warnings are already counted.
      Findings again = new Findings(findings.problems().examples());
      keep(clear(input, right), again);
      again.problems().throwIfErrors();
    }
  }

  private boolean beganWrong(YearMonth month) {
    return !Objects.requireNonNull(done.get(month))
        .began()
        .equals(ends.getOrDefault(month.minusMonths(1), Midnight.AT_REST));
  }

  private List<Pass> clear(Inputs.Shuffled input, Set<YearMonth> except) {
    Broadcast<Parcel<MonthClearer>> shared = clearer;
    Map<YearMonth, Midnight> known = new HashMap<>(ends);
    JavaRDD<Pass> tasks =
        input.map(
            days -> {
              List<MonthClearer.Cleared> months =
                  shared.value().open().clear(days, month -> !except.contains(month), known);
              return List.of(new Pass(days.findings(), months)).iterator();
            });
    return Actions.collect(spark, "Clearing", tasks);
  }

  private void keep(List<Pass> passes, Findings into) {
    for (Pass pass : passes) {
      into.addAll(pass.findings());
      for (MonthClearer.Cleared month : pass.months()) {
        done.put(month.month(), month);
        ends.put(month.month(), month.ended());
      }
    }
  }
}
