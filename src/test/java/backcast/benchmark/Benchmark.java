package backcast.benchmark;

import backcast.benchmark.Markets.Form;
import backcast.benchmark.Timer.Timing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times backcast beside its peers, checks that their short MW agree, and prints the ratios. */
@Command(
    name = "benchmark",
    mixinStandardHelpOptions = true,
    showDefaultValues = true,
    description =
        "Times backcast beside DuckDB and Spark SQL. The data and results take about 13 GB, and are kept for the next time.")
public final class Benchmark implements Callable<Integer> {
  enum Measure {
    DUCKDB,
    YEAR,
    CSV,
    ONE_CSV,
    TIMESTAMPS,
    HOUR_ENDING,
    SPARK,
    RULES,
    MONTHS,
    QSES,
    PRUNING,
    ORDER,
    RUC,
    FORMULA,
    SWEEP,
    SAMPLE
  }

  private static final String TWO_SETS = "zonal,prr666";

  private final Path home = Path.of(System.getProperty("backcast.home"));
  private final Ratios ratios = new Ratios();

  @Option(names = "--dir", description = "Where data and results go.")
  private Path dir = home.resolve("target/benchmark");

  @Option(names = "--qses")
  private int qses = 150;

  @Option(names = "--years")
  private int years = 5;

  @Option(names = "--heap", description = "backcast's heap.")
  private String heap = "2g";

  @Option(names = "--repeat", description = "Passes over the measures; the median counts.")
  private int repeat = 1;

  @Option(names = "--only", split = ",", description = "Any of ${COMPLETION-CANDIDATES}.")
  private List<Measure> only = List.of(Measure.values());

  private Markets markets;
  private Timer timer;

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmark()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }

  @Override
  public Integer call() throws IOException, SQLException, InterruptedException {
    Path root = Files.createDirectories(dir).toAbsolutePath();
    markets = new Markets(root);
    // A machine's speed drifts, so the two sides of a ratio take turns.
    for (int pass = 0; pass < repeat; pass++) {
      timer = new Timer(home, root);
      for (Measure measure : only) {
        measure(measure);
      }
    }
    System.out.printf(
        Locale.US,
        "%n%d cores, Java %s, %d QSEs, heap %s%n%n",
        Runtime.getRuntime().availableProcessors(),
        Runtime.version(),
        qses,
        heap);
    ratios.print(System.out);
    return 0;
  }

  private void measure(Measure measure) throws IOException, SQLException, InterruptedException {
    int months = 12 * years;
    switch (measure) {
      case DUCKDB ->
          againstDuckDb(years + " years", markets.months(qses, months), "under 1; aim 0.7");
      case YEAR -> againstDuckDb("One year", markets.months(qses, 12), "at most 1.5; aim 1.3");
      case CSV ->
          againstDuckDb(
              "One year, loads as monthly CSV",
              markets.year(qses, Form.MONTHLY_CSV),
              "at most 1.4; aim 1.2");
      case ONE_CSV ->
          againstPlain(
              "One CSV file a table, against monthly files",
              Form.ONE_CSV,
              markets.year(qses, Form.MONTHLY_CSV));
      case TIMESTAMPS ->
          againstPlain(
              "Timestamps, against day and interval", Form.TIMESTAMPS, markets.months(qses, 12));
      case HOUR_ENDING ->
          againstPlain(
              "Hours ending, against day and interval", Form.HOUR_ENDING, markets.months(qses, 12));
      case SPARK -> {
        Timing peer =
            timer.peer("Spark SQL", PlainSpark.class, "query", markets.months(qses, 12).toString());
        add("One year, against Spark SQL", twoSets(qses, 12), peer, "at most 0.25; aim 0.17");
        Path year = markets.months(qses, 12);
        agree(
            peer.output(),
            DuckDb.checksumsOf(results(year), List.of("" + Markets.FIRST.getYear())),
            year);
      }
      case RULES ->
          add(
              "Five rule sets, against two",
              timer.backcast("five rule sets", markets.months(qses, months), "--heap", heap),
              twoSets(qses, months),
              "at most 1.5; aim 1.25");
      case MONTHS -> {
        int few = Math.max(1, months / 10);
        add(
            months + " months, against " + few,
            twoSets(qses, months),
            twoSets(qses, few),
            "at most 11");
      }
      case QSES ->
          add(
              10 * qses + " QSEs, against " + qses + " (3 months)",
              twoSets(10 * qses, 3),
              twoSets(qses, 3),
              "at most 11");
      case PRUNING -> {
        YearMonth month = Markets.FIRST.plusMonths(months / 2);
        String[] options = {
          "--rules", TWO_SETS, "--heap", heap, "--from", month.toString(), "--to", month.toString()
        };
        add(
            "One month of " + years + " years, against it alone",
            timer.backcast("month of many", markets.months(qses, months), options),
            timer.backcast("month alone", markets.month(qses, month), options),
            "at most 1.3");
      }
      case ORDER ->
          againstPlain(
              "One year in random order, against sorted", Form.SCRAMBLED, markets.months(qses, 12));
      case RUC -> ruc();
      case FORMULA ->
          add(
              "A formula, against one built-in rule set (one year)",
              oneSet("formula", home.resolve("data-samples/dead-band.yaml").toString()),
              oneSet("one set", "prr676"),
              "at most 2");
      case SWEEP ->
          add(
              "A sweep of ten values, against one rule set (one year)",
              timer.command(
                  "sweep",
                  List.of(
                      "sweep", "--input", markets.months(qses, 12).toString(), "--rules", "prr676"),
                  "--set",
                  "cap_multiple=0.25,0.5,0.75,1,1.25,1.5,2,2.5,3,4",
                  "--heap",
                  heap),
              oneSet("one set", "prr676"),
              "at most 2");
      case SAMPLE ->
          add(
              "The sample, against a bare Delta program",
              timer.backcast("sample", home.resolve("data-samples/market")),
              timer.peer("bare", PlainSpark.class, "bare", timer.results("bare").toString()),
              "at most 1.5; aim under 1");
    }
  }

  private void ruc() throws IOException, SQLException, InterruptedException {
    Path nodal = markets.nodalYear();
    Timing ours =
        timer.backcast("nodal", nodal, "--rules", "ruc,ruc-2020,ruc-as-billed", "--heap", heap);
    // Eight hours of each day, under three rule sets.
    if (DuckDb.balancedHours(timer.results("nodal")) != 8 * 365 * 3) {
      throw new IllegalStateException("Some RUC hours are missing, or do not add up to zero.");
    }
    long rows = DuckDb.rowsIn(nodal);
    Path zonal = markets.months(qses, 12);
    add(
        "A nodal year of "
            + rows / 1_000_000
            + " million rows, against as many at the zonal year's rate",
        ours,
        new Timing(twoSets(zonal).seconds() * rows / DuckDb.rowsIn(zonal), ""),
        "at most 1.5");
  }

  private Timing oneSet(String label, String rules)
      throws IOException, SQLException, InterruptedException {
    return timer.backcast(label, markets.months(qses, 12), "--rules", rules, "--heap", heap);
  }

  private void againstDuckDb(String measure, Path input, String target)
      throws IOException, SQLException, InterruptedException {
    Timing peer = timer.peer("DuckDB on " + input.getFileName(), DuckDb.class, input.toString());
    add(measure + ", against DuckDB", twoSets(input), peer, target);
    agree(peer.output(), DuckDb.checksumsOf(results(input), DuckDb.files(input)), input);
  }

  private void againstPlain(String measure, Form form, Path plain)
      throws IOException, SQLException, InterruptedException {
    Path input = markets.year(qses, form);
    add(measure, twoSets(input), twoSets(plain), "at most 1.2");
    List<String> months = DuckDb.files(plain);
    agree(
        DuckDb.checksumsOf(results(plain), months),
        DuckDb.checksumsOf(results(input), months),
        input);
  }

  private Timing twoSets(int count, int months)
      throws IOException, SQLException, InterruptedException {
    return twoSets(markets.months(count, months));
  }

  private Timing twoSets(Path input) throws IOException, InterruptedException {
    return timer.backcast(
        input.getFileName().toString(), input, "--rules", TWO_SETS, "--heap", heap);
  }

  private Path results(Path input) {
    return timer.results(input.getFileName().toString());
  }

  private static void agree(String peer, String ours, Path input) {
    if (!ours.equals(peer)) {
      throw new IllegalStateException(
          "Short MW differ for " + input + ". The peer has\n" + peer + "and backcast has\n" + ours);
    }
    System.err.println("Short MW agree for " + input.getFileName());
  }

  private void add(String measure, Timing ours, Timing other, String target) {
    ratios.add(measure, target, ours.seconds(), other.seconds());
  }
}
