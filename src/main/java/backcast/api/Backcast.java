package backcast.api;

import backcast.engine.InputMarket;
import backcast.engine.MonthRange;
import backcast.engine.SettlementJob;
import backcast.engine.publish.Redefinition;
import backcast.engine.publish.ResultsFolder;
import backcast.engine.scan.Inputs;
import backcast.files.rules.RuleFiles;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/**
 * The settlement job, on the caller's session. The session is left open and its settings unchanged.
 *
 * <pre>{@code
 * Backcast.on(spark).input("market").table("metered_load", corrected)
 *     .rules("zonal", "prr666").settle().table("cost_causation").show();
 * }</pre>
 */
public final class Backcast {
  private final SparkSession spark;
  private final List<String> folders = new ArrayList<>();
  private final Map<Table, Dataset<Row>> frames = new LinkedHashMap<>();
  private @Nullable List<String> rules;
  private @Nullable YearMonth from;
  private @Nullable YearMonth to;
  private Redefinition redefinition = Redefinition.REFUSE;

  private Backcast(SparkSession spark) {
    this.spark = spark;
  }

  /**
   * Starts to describe a job.
   *
   * @throws IllegalArgumentException for a Spark Connect session
   */
  public static Backcast on(SparkSession spark) {
    if (spark.getClass().getName().startsWith("org.apache.spark.sql.connect.")) {
      throw new IllegalArgumentException(Inputs.NO_CONNECT);
    }
    return new Backcast(spark);
  }

  /** A folder of input tables. A table in a later folder replaces the same one in an earlier. */
  public Backcast input(String folder) {
    folders.add(folder);
    return this;
  }

  /** One input table by name, in place of any folder's. */
  public Backcast table(String name, Dataset<Row> rows) {
    Table table =
        Catalog.input(name)
            .filter(Catalog.SETTLEMENT_INPUTS::contains)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "Unknown input table '"
                            + name
                            + "'. Choices: "
                            + Catalog.SETTLEMENT_INPUTS));
    frames.put(table, rows);
    return this;
  }

  /** Built-in names or paths of rule files. The default is the command line's. */
  public Backcast rules(String... namesOrFiles) {
    rules = List.of(namesOrFiles);
    return this;
  }

  /** The first month; by default, the input's. */
  public Backcast from(YearMonth month) {
    from = month;
    return this;
  }

  /** The last month, included; by default, the input's. */
  public Backcast to(YearMonth month) {
    to = month;
    return this;
  }

  /** Lets {@link #publish} leave a rule set's name standing for other settings in other months. */
  public Backcast redefine() {
    redefinition = Redefinition.ALLOW;
    return this;
  }

  /**
   * Checks the input now, and gives the results as Datasets.
   *
   * @throws BadInputException with every kind of problem found
   */
  public Settlement settle() throws IOException {
    try {
      Inputs inputs = inputs();
      SettlementJob job = job(inputs);
      job.check();
      inputs.findings().problems().throwIfErrors();
      return new Settlement(spark, job, inputs);
    } catch (Refusal e) {
      throw new BadInputException(e);
    }
  }

  /**
   * Does what {@code backcast run} does.
   *
   * @return the run's id in the {@code runs} table
   * @throws BadInputException with every kind of problem found
   */
  public String publish(String resultsFolder) throws IOException {
    try {
      Inputs inputs = inputs();
      ResultsFolder folder = new ResultsFolder(resultsFolder, inputs.hadoop());
      return job(inputs).publish(folder, redefinition).run().id();
    } catch (Refusal e) {
      throw new BadInputException(e);
    }
  }

  private SettlementJob job(Inputs inputs) {
    return new SettlementJob(
        inputs,
        rules == null ? InputMarket.usualRuleSets(inputs) : RuleFiles.load(rules),
        new MonthRange(from, to));
  }

  private Inputs inputs() throws IOException {
    Inputs inputs =
        new Inputs(spark, new MonthRange(from, to).widest())
            .addFolders(folders, Catalog.SETTLEMENT_INPUTS);
    frames.forEach(inputs::addFrame);
    return inputs.requireAny(folders.isEmpty() ? "the call" : String.join(" or ", folders));
  }
}
