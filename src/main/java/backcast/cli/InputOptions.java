package backcast.cli;

import backcast.engine.InputMarket;
import backcast.engine.MonthRange;
import backcast.engine.scan.Inputs;
import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Which input to settle, for which months, under which rules. */
final class InputOptions {
  @Mixin private FolderOptions input;
  @Mixin private MonthOptions months;

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "NAME|FILE",
      order = 10,
      description =
          "Rule sets, by name or YAML file. Default: zonal,prr666,prr667,prr674,prr676, or for nodal input ruc,ruc-2020.")
  private @Nullable List<String> rules;

  Function<Inputs, List<RuleSet>> ruleSets() {
    input.check();
    return ruleSets(rules);
  }

  /** Those named are read at once, so that a mistake in one is refused before Spark starts. */
  static Function<Inputs, List<RuleSet>> ruleSets(@Nullable List<String> rules) {
    if (rules == null) {
      return InputMarket::usualRuleSets;
    }
    List<RuleSet> named = RuleFiles.load(rules);
    return inputs -> named;
  }

  MonthRange range() {
    return months.range();
  }

  Inputs open(SparkSession spark, List<Table> tables, int examples) throws IOException {
    return input.open(new Inputs(spark, range().widest(), examples), tables);
  }
}
