package backcast.study.compare;

import backcast.engine.Actions;
import backcast.engine.InputMarket;
import backcast.engine.scan.Days;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.files.lake.Parcel;
import backcast.model.Problems;
import backcast.model.rules.RuleSet;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Runs a study's trials over the input: one scan, one shuffle, and nothing published. */
public final class TrialJob {
  /**
   * What one task does with its days, which come in date order. The result must be serializable.
   */
  public interface DayWork<T> extends Serializable {
    T run(Iterator<DayTables> days, ReferenceTables references, Problems problems)
        throws IOException;
  }

  private record Shared<T>(ReferenceTables references, DayWork<T> work) implements Serializable {}

  private record TaskOutcome<T>(Findings findings, T result) implements Serializable {}

  private TrialJob() {}

  /** Each task's result. Refuses input with errors, or of another market than the base rule set. */
  public static <T> List<T> run(
      Inputs inputs, RuleSet base, Inputs.Grain grain, String label, DayWork<T> work) {
    InputMarket.check(inputs, List.of(base));
    SparkSession spark = inputs.spark();
    Broadcast<Parcel<Shared<T>>> shared =
        Actions.share(spark, new Shared<>(Actions.references(inputs), work));
    JavaRDD<TaskOutcome<T>> outcomes =
        inputs.shuffle(grain).map(days -> List.of(task(days, shared.value().open())).iterator());
    List<T> results = new ArrayList<>();
    for (TaskOutcome<T> outcome : Actions.collect(spark, label, outcomes)) {
      inputs.findings().addAll(outcome.findings());
      results.add(outcome.result());
    }
    inputs.findings().checkAcrossTasks();
    inputs.findings().problems().throwIfErrors();
    return results;
  }

  private static <T> TaskOutcome<T> task(Days days, Shared<T> shared) throws IOException {
    T result = shared.work().run(days, shared.references(), days.findings().problems());
    return new TaskOutcome<>(days.findings(), result);
  }
}
