package backcast.cli;

import backcast.engine.publish.PublishedResults;
import backcast.engine.scan.Inputs;
import backcast.model.Cents;
import backcast.model.Refusal;
import backcast.model.report.Terminal;
import backcast.model.rules.RuleSet;
import backcast.study.Side;
import backcast.study.reconcile.AmountCodes;
import backcast.study.reconcile.Bill;
import backcast.study.reconcile.FittedReadings;
import backcast.study.reconcile.ReadingSearch;
import backcast.study.reconcile.ReconcileAnswer;
import backcast.study.reconcile.Reconciliation;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reconcile",
    description =
        "Check our amounts against those that ERCOT billed, and find the rule set or readings that fit best.",
    footer = {
      "%nA CSV file has the columns operating_day, operating_hour (or hour_ending), qse, charge and amount. Charges are positive, and payments to the QSE negative. The charge is one of: ${bundle:charges}",
      "%nExamples:",
      "  backcast reconcile --results results --billed statements.zip --codes codes.csv",
      "  backcast reconcile --input market --billed statements.csv --yaml > fitted.yaml",
      "  backcast reconcile --results results --billed statements.csv --qse BIRCH --tolerance 1 --csv"
    })
final class ReconcileCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private StudyOutput output;
  @Mixin private VaryOption vary;
  @Mixin private NamedTables named;
  @Mixin private StatementOptions statements;
  @Mixin private SparkOptions sparkOptions;

  @Option(
      names = "--results",
      paramLabel = "DIR",
      order = 1,
      description = "The results folder to check.")
  private @Nullable String results;

  @Option(
      names = "--run",
      paramLabel = "ID",
      order = 30,
      description = "The results as they stood after this run. Default: the latest.")
  private @Nullable String run;

  @Option(
      names = "--input",
      paramLabel = "DIR",
      order = 9,
      description =
          "In place of --results: settle this input under every reading of the assumed rules, and find those that fit.")
  private List<String> input = new ArrayList<>();

  @Option(
      names = "--yaml",
      order = 49,
      description = "With --input, print only the rule file that fits.")
  private boolean yaml;

  @Option(
      names = "--billed",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description =
          "ERCOT's XML statements (a file, folder or zip), or a CSV file of billed amounts.")
  private String billed;

  @Option(
      names = "--qse",
      paramLabel = "NAME",
      order = 3,
      description = "One QSE; the file then needs no qse column. Default: all in the file.")
  private @Nullable String qse;

  @Option(
      names = "--rules",
      split = ",",
      paramLabel = "NAME",
      order = 4,
      description =
          "The rule sets to try. Default: all in the results. With --input, names or files, by default those that run settles.")
  private List<String> rules = new ArrayList<>();

  @Option(
      names = "--tolerance",
      paramLabel = "DOLLARS",
      order = 6,
      converter = Dollars.class,
      description = "The largest difference on a line that still matches. Default: 0.01.")
  private BigDecimal tolerance = Cents.dollars(1);

  @Option(
      names = "--top",
      paramLabel = "N",
      order = 7,
      description =
          "How many lines of each kind the text lists. Default: 20. JSON and CSV have all.")
  private int top = 20;

  @Override
  public Integer call() throws IOException {
    if (statements.printCodes) {
      AmountCodes.print(spec.commandLine().getOut());
      return 0;
    }
    output.check();
    if (top < 0) {
      throw new Refusal("--top cannot be negative.");
    }
    TrialInput again = new TrialInput(spec, sparkOptions, input, named);
    vary.needs(again);
    if (again.isGiven() != (results == null)) {
      throw new Refusal(
          "Give one of --results DIR, to check published results, and --input DIR, to search the readings.");
    }
    if (results == null) {
      search(again);
    } else {
      check(results);
    }
    return 0;
  }

  private Bill bill() throws IOException {
    return new Bill(billed, qse, statements.participant, statements.codes, sparkOptions.hadoop());
  }

  private void search(TrialInput again) throws IOException {
    if (run != null) {
      throw new Refusal("--run goes with --results.");
    }
    if (yaml && !output.isText()) {
      throw new Refusal("Choose one of --yaml, --json and --csv.");
    }
    Function<Inputs, List<RuleSet>> ruleSets =
        InputOptions.ruleSets(rules.isEmpty() ? null : rules);
    Bill bill = bill();
    FittedReadings fitted =
        again.study(
            bill.months(),
            inputs ->
                ReadingSearch.of(bill, ruleSets.apply(inputs), vary.keys, tolerance).over(inputs));
    if (yaml) {
      Terminal.warnings(
          spec.commandLine().getErr(),
          Stream.concat(fitted.finding().stream(), fitted.notes().stream()).toList());
      spec.commandLine().getOut().print(fitted.ruleFile());
      spec.commandLine().getOut().flush();
    } else {
      output.print(spec, fitted);
    }
  }

  private void check(String folder) throws IOException {
    if (yaml) {
      throw new Refusal("--yaml goes with --input.");
    }
    PublishedResults published = PublishedResults.open(folder, run, sparkOptions.hadoop());
    List<Side> sides =
        rules.isEmpty()
            ? Side.all(published)
            : rules.stream().distinct().map(name -> new Side(published, name)).toList();
    Bill bill = bill();
    Reconciliation reconciliation = new Reconciliation(bill, sides, tolerance);
    output.print(
        spec, new ReconcileAnswer(published.run().id(), bill, reconciliation, tolerance, top));
  }

  static final class Dollars implements picocli.CommandLine.ITypeConverter<BigDecimal> {
    @Override
    public BigDecimal convert(String text) {
      if (!text.matches("[0-9]{1,12}|[0-9]{0,12}\\.[0-9]{1,2}")) {
        throw new picocli.CommandLine.TypeConversionException(
            "'" + text + "' is not dollars and cents, zero or more, such as 0.50");
      }
      return new BigDecimal(text).setScale(Cents.SCALE);
    }
  }
}
