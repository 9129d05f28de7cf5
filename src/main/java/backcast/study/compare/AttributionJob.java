package backcast.study.compare;

import backcast.engine.Actions;
import backcast.engine.scan.Days;
import backcast.engine.scan.Findings;
import backcast.engine.scan.Inputs;
import backcast.files.lake.Parcel;
import backcast.model.tables.ReferenceTables;
import java.io.IOException;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;

/** Runs {@link Attribution} over the input, a month to a task. */
public final class AttributionJob {
  private record Shared(ReferenceTables references, Contrast contrast) implements Serializable {}

  private record TaskOutcome(Findings findings, Map<YearMonth, Changes> months)
      implements Serializable {}

  private AttributionJob() {}

  /** Refuses input with errors. */
  public static Map<YearMonth, Changes> run(Inputs inputs, Contrast contrast) {
    SparkSession spark = inputs.spark();
    ReferenceTables references = Actions.references(inputs);
    Broadcast<Parcel<Shared>> shared = Actions.share(spark, new Shared(references, contrast));
    JavaRDD<TaskOutcome> outcomes =
        inputs
            .shuffle(Inputs.Grain.MONTH)
            .map(days -> List.of(split(days, shared.value().open())).iterator());
    Map<YearMonth, Changes> months = new TreeMap<>();
    for (TaskOutcome outcome : Actions.collect(spark, "Splitting the change", outcomes)) {
      inputs.findings().addAll(outcome.findings());
      months.putAll(outcome.months());
    }
    inputs.findings().checkAcrossTasks();
    inputs.findings().problems().throwIfErrors();
    return months;
  }

  private static TaskOutcome split(Days days, Shared shared) throws IOException {
    Attribution attribution =
        new Attribution(shared.contrast(), shared.references(), days.findings().problems());
    while (days.hasNext()) {
      attribution.add(days.next());
    }
    Map<YearMonth, Changes> months = attribution.finish();
    return new TaskOutcome(days.findings(), months);
  }
}
