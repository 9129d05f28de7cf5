package backcast.cli;

import backcast.engine.scan.Inputs;
import backcast.model.Months;
import backcast.model.subject.Catalog;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Model.CommandSpec;

/** Input that a study settles again, with a progress line, and without publishing. */
record TrialInput(
    CommandSpec spec, SparkOptions sparkOptions, List<String> folders, NamedTables named) {
  boolean isGiven() {
    return !folders.isEmpty() || !named.isEmpty();
  }

  <T> T study(Months months, Function<Inputs, T> study) throws IOException {
    SparkSession spark = sparkOptions.session();
    try (Progress unused = new Progress(spark, spec.commandLine().getErr())) {
      return study.apply(named.open(new Inputs(spark, months), folders, Catalog.SETTLEMENT_INPUTS));
    }
  }
}
