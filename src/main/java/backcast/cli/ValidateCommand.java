package backcast.cli;

import backcast.engine.ReferenceChecks;
import backcast.engine.SettlementJob;
import backcast.engine.scan.Inputs;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.rules.RuleSet;
import backcast.model.subject.Catalog;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.PrintWriter;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.spark.sql.SparkSession;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "validate",
    description = "Check every row of the input, and show which days each table covers.",
    footer = {
      "%nExamples:",
      "  backcast validate --input data-samples/market",
      "  backcast validate --input market --rules zonal --examples 1000"
    })
final class ValidateCommand implements Callable<Integer> {
  private static final int GAPS_SHOWN = 4;

  @Spec private CommandSpec spec;
  @Mixin private InputOptions input;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--examples",
      paramLabel = "N",
      order = 20,
      defaultValue = "50",
      description = "How many problems of each kind to list; the rest are counted. Default: 50.")
  private int examples;

  @Override
  public Integer call() throws IOException {
    if (examples < 1) {
      throw new Refusal("--examples must be 1 or more.");
    }
    PrintWriter out = spec.commandLine().getOut();
    PrintWriter err = spec.commandLine().getErr();
    List<RuleSet> ruleSets = input.ruleSets();
    SparkSession spark = sparkOptions.session();
    Inputs inputs = input.open(spark, Catalog.INPUTS, examples);
    Problems problems = inputs.findings().problems();
    try (Progress unused = new Progress(spark, err)) {
      new SettlementJob(inputs, ruleSets, input.range()).check();
    }
    ReferenceChecks.checkAll(inputs.references(), problems);

    if (inputs.isSimulated()) {
      out.println(Terminal.SIMULATED);
    }
    Terminal.table(
        out,
        List.of("Table", "Days", "First", "Last", "Days without rows"),
        inputs.tables().stream().map(table -> coverage(inputs, table)).toList());
    out.flush();
    Terminal.warnings(err, problems.warnings());
    if (problems.hasErrors()) {
      List<String> reasons = new ArrayList<>(problems.errors());
      reasons.add("Errors found: " + Terminal.count(problems.errorCount()) + ".");
      throw new Refusal(reasons);
    }
    out.println(
        "No errors under "
            + String.join(", ", ruleSets.stream().map(RuleSet::name).toList())
            + ".");
    return 0;
  }

  private static List<String> coverage(Inputs inputs, Table table) {
    List<LocalDate> days =
        table.equals(InputTables.FUEL_PRICES)
            ? inputs.references().rows(table).stream()
                .map(row -> row.date("price_date"))
                .sorted()
                .toList()
            : inputs.findings().days(table);
    if (days.isEmpty()) {
      int rows = inputs.references().rows(table).size();
      return List.of(
          table.name(),
          "-",
          "",
          "",
          rows == 0 ? "no rows" : "not by day: " + Terminal.count(rows) + " rows");
    }
    return List.of(
        table.name(),
        Terminal.count(days.size()),
        days.get(0).toString(),
        days.get(days.size() - 1).toString(),
        gaps(days));
  }

  private static String gaps(List<LocalDate> days) {
    List<String> gaps = new ArrayList<>();
    for (int i = 1; i < days.size(); i++) {
      LocalDate first = days.get(i - 1).plusDays(1);
      LocalDate last = days.get(i).minusDays(1);
      if (!first.isAfter(last)) {
        gaps.add(first.equals(last) ? first.toString() : first + " to " + last);
      }
    }
    if (gaps.size() > GAPS_SHOWN) {
      return String.join(", ", gaps.subList(0, GAPS_SHOWN))
          + " and "
          + (gaps.size() - GAPS_SHOWN)
          + " more gaps";
    }
    return gaps.isEmpty() ? "none" : String.join(", ", gaps);
  }
}
