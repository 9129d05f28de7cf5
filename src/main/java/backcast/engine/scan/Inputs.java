package backcast.engine.scan;

import backcast.files.lake.Parcel;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.subject.Catalog;
import backcast.model.tables.ReferenceTables;
import backcast.model.tables.Table;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.FlatMapFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** The input tables of one job, and the one scan and shuffle that turn them into days. */
public final class Inputs {
  /** The file that marks a folder as made by {@code simulate}. */
  public static final String SIMULATED_MARKER = "_simulated.json";

  public static final String NO_CONNECT =
      "Spark Connect, and so Databricks serverless, is not supported: backcast must run on Spark's driver.";

  /** Which days must reach the same task. A task gets its days in date order. */
  public enum Grain {
    DAY,
    MONTH
  }

  private final SparkSession spark;
  private final Months months;
  private final Findings findings;
  private final Map<Table, List<TableSource>> sources = new LinkedHashMap<>();
  private boolean simulated;
  private @Nullable ReferenceTables references;

  public Inputs(SparkSession spark, Months months) {
    this(spark, months, Problems.DEFAULT_EXAMPLES);
  }

  /** {@code examples} is how many of each kind of problem to keep. */
  public Inputs(SparkSession spark, Months months, int examples) {
    this.spark = spark;
    this.months = months;
    this.findings = new Findings(examples);
  }

  /** Takes those of the tables that the folder has, in place of any taken before. */
  public Inputs addFolder(String location, List<Table> tables) throws IOException {
    InputFolder folder = new InputFolder(location, hadoop());
    simulated |= folder.isSimulated();
    folder.warnOfStrays(findings.problems());
    for (Table table : tables) {
      List<TableSource> found = folder.sources(table, months, findings.problems());
      if (!found.isEmpty()) {
        sources.put(table, found);
      }
    }
    return this;
  }

  public Inputs addFolders(List<String> locations, List<Table> tables) throws IOException {
    for (String location : locations) {
      addFolder(location, tables);
    }
    return this;
  }

  /** Takes the folders' tables, and refuses folders that have none. */
  public Inputs open(List<String> locations, List<Table> tables) throws IOException {
    return addFolders(locations, tables).requireAny(String.join(" or ", locations));
  }

  /** Takes a table or view from the session's catalog, in place of any taken before. */
  public Inputs addNamed(Table table, String name) throws IOException {
    CatalogSource source = CatalogSource.find(table, name, spark);
    simulated |= source.isSimulated(hadoop());
    sources.put(table, List.of(source));
    return this;
  }

  public Inputs addFrame(Table table, Dataset<Row> frame) {
    sources.put(table, List.of(new FrameSource(table, frame)));
    return this;
  }

  /** Refuses input that has none of the tables asked for. */
  public Inputs requireAny(String where) {
    if (sources.isEmpty()) {
      findings.problems().throwIfErrors();
      throw new Refusal(
          "No input table was found in "
              + where
              + ". A table is a folder or a file with its name, such as metered_load/ or metered_load.csv.");
    }
    return this;
  }

  public SparkSession spark() {
    return spark;
  }

  public Configuration hadoop() {
    return ScanSettings.hadoop(spark);
  }

  public Months months() {
    return months;
  }

  public Set<Table> tables() {
    return sources.keySet();
  }

  public boolean isSimulated() {
    return simulated;
  }

  /** The driver's findings. Add each task's to them. */
  public Findings findings() {
    return findings;
  }

  /** For each table, its Delta version or its files. */
  public Map<String, Object> fingerprints() {
    Map<String, Object> all = new LinkedHashMap<>();
    sources.forEach(
        (table, parts) ->
            all.put(table.name(), parts.stream().map(TableSource::fingerprint).toList()));
    return all;
  }

  /** The tables that are not by day, read whole onto the driver. */
  public ReferenceTables references() {
    if (references == null) {
      ReferenceTables tables = new ReferenceTables();
      tables.markGiven(sources.keySet());
      for (Chunk chunk : scan(Months.ALL, table -> !table.isByDay()).collect()) {
        if (chunk.kind == Chunk.Kind.PROBLEMS) {
          findings.problems().addAllOfPiece(new Parcel<Problems>(chunk.rows).open());
          continue;
        }
        RowCodec.read(
            Catalog.input(chunk.table).orElseThrow(),
            chunk,
            row -> {
              findings.spellings().addAll(row);
              tables.add(row, findings.problems());
            });
      }
      references = tables;
    }
    return references;
  }

  /** The shuffled input. Every job made from it reuses the one shuffle. */
  public Shuffled shuffle(Grain grain) {
    return grain == Grain.DAY ? shuffling().byDay() : shuffling().byMonth();
  }

  /** By month, unless cores would stand idle: see {@link Shuffled#splitsMonths}. It may scan. */
  public Shuffled spread() {
    return shuffling().spread();
  }

  private DayShuffle shuffling() {
    long bytes =
        sources.values().stream().flatMap(List::stream).mapToLong(TableSource::bytes).sum();
    return new DayShuffle(
        scan(months, Table::isByDay), bytes, months, findings.problems().examples());
  }

  /** Chunks grouped into partitions and sorted by day. */
  public record Shuffled(JavaRDD<Chunk> chunks, Months months, int examples, boolean splitsMonths) {
    /** Runs a task on each partition's days. The task must return its {@link Days#findings}. */
    public <T> JavaRDD<T> map(FlatMapFunction<Days, T> task) {
      Months range = months;
      int kept = examples;
      return chunks.mapPartitions(partition -> task.call(new Days(partition, range, kept)));
    }
  }

  /** Some days, read onto the driver: for one day of a market, or for small tables. */
  public Days collect(LocalDate first, LocalDate last) {
    long from = first.toEpochDay();
    long to = last.toEpochDay();
    List<Chunk> chunks =
        new ArrayList<>(
            scan(months, Table::isByDay)
                .filter(
                    chunk ->
                        chunk.kind == Chunk.Kind.PROBLEMS
                            || (chunk.epochDay >= from && chunk.epochDay <= to))
                .collect());
    chunks.sort(Comparator.comparingInt(chunk -> chunk.epochDay));
    return new Days(chunks.iterator(), months, findings.problems().examples());
  }

  @SuppressWarnings("unchecked") // Spark takes an array of a generic type.
  private JavaRDD<Chunk> scan(Months range, Predicate<Table> chosen) {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    // The largest tables go first, so that small tasks fill the cores at the end.
    JavaRDD<Chunk>[] scans =
        sources.values().stream()
            .flatMap(List::stream)
            .filter(source -> chosen.test(source.table()))
            .sorted(Comparator.comparingLong(TableSource::bytes).reversed())
            .flatMap(source -> source.scan(spark, range, findings.problems().examples()).stream())
            .toArray(JavaRDD[]::new);
    return scans.length == 0 ? context.emptyRDD() : context.union(scans);
  }
}
