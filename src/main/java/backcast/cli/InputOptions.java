package backcast.cli;

import backcast.engine.MonthRange;
import backcast.engine.scan.Inputs;
import backcast.files.rules.RuleFiles;
import backcast.model.rules.RuleSet;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.YearMonth;
import java.util.List;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which input to settle, for which months, under which rules. */
final class InputOptions {
  @Option(
      names = "--input",
      required = true,
      paramLabel = "DIR",
      order = 1,
      description =
          "Folder of input tables. If repeated, a later folder's table replaces an earlier one's.")
  private List<String> folders;

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "NAME|FILE",
      order = 10,
      description = "Rule sets, by name or YAML file. Default: zonal,prr666,prr667,prr674,prr676.")
  private @Nullable List<String> rules;

  @Option(
      names = "--from",
      paramLabel = "YYYY-MM",
      order = 11,
      description = "First month. Default: the input's first.")
  private @Nullable YearMonth from;

  @Option(
      names = "--to",
      paramLabel = "YYYY-MM",
      order = 12,
      description = "Last month, included. Default: the input's last.")
  private @Nullable YearMonth to;

  List<RuleSet> ruleSets() {
    return RuleFiles.load(rules == null ? RuleFiles.BY_DEFAULT : rules);
  }

  MonthRange range() {
    return new MonthRange(from, to);
  }

  Inputs open(SparkSession spark, List<Table> tables, int examples) throws IOException {
    Inputs inputs = new Inputs(spark, range().widest(), examples).addFolders(folders, tables);
    return inputs.requireAny(String.join(" or ", folders));
  }
}
