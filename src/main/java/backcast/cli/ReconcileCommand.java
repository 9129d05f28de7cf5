package backcast.cli;

import backcast.engine.publish.PublishedResults;
import backcast.model.Cents;
import backcast.model.Refusal;
import backcast.study.Side;
import backcast.study.reconcile.AmountCodes;
import backcast.study.reconcile.Bill;
import backcast.study.reconcile.ReconcileAnswer;
import backcast.study.reconcile.Reconciliation;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "reconcile",
    description =
        "Check our amounts against those that ERCOT billed, and find the rule set that fits best.",
    footer = {
      "%nA CSV file has the columns operating_day, operating_hour (or hour_ending), qse, charge and amount. Charges are positive, and payments to the QSE negative. The charge is one of: ${bundle:charges}",
      "%nExamples:",
      "  backcast reconcile --results results --billed statements.zip --codes codes.csv",
      "  backcast reconcile --results results --billed statements.csv --qse BIRCH --tolerance 1 --csv"
    })
final class ReconcileCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private StudyOutput output;
  @Mixin private PublishedOptions results;
  @Mixin private StatementOptions statements;
  @Mixin private SparkOptions sparkOptions;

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
      description = "The rule sets to try. Default: all in the results.")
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
    Configuration hadoop = sparkOptions.hadoop();
    PublishedResults published = results.open(hadoop);
    List<Side> sides =
        rules.isEmpty()
            ? Side.all(published)
            : rules.stream().distinct().map(name -> new Side(published, name)).toList();
    Bill bill = new Bill(billed, qse, statements.participant, statements.codes, hadoop);
    Reconciliation reconciliation = new Reconciliation(bill, sides, tolerance);
    output.print(
        spec, new ReconcileAnswer(published.run().id(), bill, reconciliation, tolerance, top));
    return 0;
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
