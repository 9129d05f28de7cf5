package backcast.study;

import backcast.cli.SparkOptions;
import backcast.engine.publish.MonthFiles;
import backcast.engine.publish.PublishedResults;
import backcast.engine.publish.Publisher;
import backcast.engine.publish.Redefinition;
import backcast.engine.publish.ResultsFolder;
import backcast.engine.publish.Run;
import backcast.engine.publish.StagedFile;
import backcast.engine.publish.Staging;
import backcast.files.rules.RuleFiles;
import backcast.files.rules.RulePrinter;
import backcast.model.Months;
import backcast.model.rules.RuleSet;
import backcast.model.tables.TableRow;
import backcast.testing.Cases;
import backcast.testing.Cli;
import backcast.testing.Market;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.hadoop.conf.Configuration;

/** Publishes results without Spark, so that a study of them tests quickly. */
public final class Published {
  public static final String HOSTILE = "=A&B <b>Power</b>";

  private static final Configuration HADOOP = new SparkOptions().hadoop();

  private final Path folder;
  private boolean simulated;
  private int runs;

  public Published(Path folder) {
    this.folder = folder;
  }

  public static Cases services() {
    return new Cases(
        Path.of("src/test/resources/service-cases/two-days-of-services").toAbsolutePath());
  }

  public static List<RuleSet> rules(String names) {
    return RuleFiles.load(List.of(names.split(",", -1)));
  }

  /** The rows with every text that equals one name changed to another. */
  public static List<TableRow> renamed(List<TableRow> rows, Object from, Object to) {
    return rows.stream()
        .map(
            row ->
                TableRow.of(
                    row.table(),
                    IntStream.range(0, row.table().columns().size())
                        .mapToObj(i -> from.equals(row.value(i)) ? to : row.value(i))
                        .toArray()))
        .toList();
  }

  public static JsonNode json(Cli command) throws IOException {
    return new ObjectMapper()
        .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
        .readTree(command.out());
  }

  public Published simulated() {
    simulated = true;
    return this;
  }

  public Published settle(Cases worked, String rules) throws IOException {
    return settle(Market.rowsOf(worked.input()), rules(rules));
  }

  /** The runs are named run-1, run-2 and so on. */
  public Published settle(List<TableRow> input, List<RuleSet> ruleSets) throws IOException {
    Market market = new Market(input);
    List<TableRow> results = market.settle(ruleSets);
    market.problems().throwIfErrors();
    return publish(results, ruleSets, Map.of("metered_load", input.hashCode()));
  }

  public Published publish(
      List<TableRow> results, List<RuleSet> ruleSets, Map<String, Object> inputs)
      throws IOException {
    runs++;
    String id = "run-" + runs;
    ResultsFolder target = new ResultsFolder(folder.toString(), HADOOP);
    TreeSet<YearMonth> months = new TreeSet<>();
    try (Staging staging = new Staging(target, id)) {
      List<StagedFile> staged = new ArrayList<>();
      for (var part :
          results.stream()
              .collect(
                  Collectors.groupingBy(row -> List.of(row.text("rule_set"), row.text("month"))))
              .entrySet()) {
        YearMonth month = YearMonth.parse(part.getKey().get(1));
        months.add(month);
        MonthFiles files = new MonthFiles(staging.path(), HADOOP, part.getKey().get(0), month);
        part.getValue().forEach(row -> row.writeTo(files.of(row.table()), 2));
        staged.addAll(files.finish());
      }
      Map<String, String> rules = new LinkedHashMap<>();
      ruleSets.forEach(set -> rules.put(set.name(), RulePrinter.inFull(set)));
      Run.Facts facts =
          new Run.Facts(
              id,
              Instant.EPOCH,
              "1.0.0",
              new Months(months.first(), months.last()),
              simulated,
              rules,
              inputs,
              Map.of(),
              List.of());
      new Publisher(target, step -> {}).publish(facts, staging, staged, Redefinition.ALLOW);
    }
    return this;
  }

  public Path folder() {
    return folder;
  }

  public PublishedResults open() throws IOException {
    return PublishedResults.open(folder.toString(), null, HADOOP);
  }
}
