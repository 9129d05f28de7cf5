package backcast.simulation;

import backcast.engine.Actions;
import backcast.files.lake.Hadoop;
import backcast.files.lake.Parcel;
import backcast.model.Refusal;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.YearMonth;
import java.util.List;
import java.util.SortedMap;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Writes an invented market as Parquet tables, a month to each Spark task. */
public record SimulationJob(
    String into,
    @Nullable String publicFolder,
    @Nullable YearMonth from,
    @Nullable YearMonth to,
    int qses,
    long seed,
    @Nullable Bids bids,
    @Nullable Nodal nodal) {
  private static final int MOST_QSES = 10_000;
  private static final YearMonth NODAL_LAST = YearMonth.of(2024, 9);

  public SimulationJob {
    if (qses < 1 || qses > MOST_QSES) {
      throw new Refusal("--qses must be from 1 to 10,000, not " + qses + ".");
    }
    if (bids != null && nodal != null) {
      throw new Refusal("--bids is for the zonal market, and cannot go with --nodal.");
    }
    if (into.isBlank() || (publicFolder != null && publicFolder.isBlank())) {
      throw new Refusal("--into and --public each need the name of a folder.");
    }
  }

  /** Returns a summary for the user. */
  public String run(SparkSession spark) {
    try {
      Configuration hadoop = spark.sparkContext().hadoopConfiguration();
      Destination destination = new Destination(into, hadoop);
      if (publicFolder != null && destination.is(Hadoop.qualified(publicFolder, hadoop))) {
        throw new Refusal(
            "--into and --public are the same folder, "
                + into
                + ". Give --into a folder of its own; the public tables are copied there.");
      }
      destination.check();
      PublicFolder source = readPublic(spark);
      PublicData data = source.data();
      boolean undated = nodal != null && from == null && to == null && data.days().isEmpty();
      Span span = Span.of(from, undated ? NODAL_LAST : to, data.days());
      Simulation simulation = Simulation.of(seed, qses, data, span).with(bids).in(nodal);
      Provenance provenance = Provenance.of(simulation);
      Path staged = destination.stage();
      try {
        SortedMap<String, Long> rows = write(spark, simulation, staged);
        destination.publish(
            Marker.text(simulation, provenance, destination.stagedBytes(rows.keySet())));
        return SimulationSummary.text(simulation, provenance, rows, source.warnings(), into);
      } finally {
        destination.discard();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private PublicFolder readPublic(SparkSession spark) {
    String folder = publicFolder;
    return folder == null
        ? PublicFolder.none()
        : Actions.run(spark, "Reading public data", () -> PublicFolder.read(spark, folder));
  }

  private static SortedMap<String, Long> write(
      SparkSession spark, Simulation simulation, Path staged) throws IOException {
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Hadoop hadoop = new Hadoop(context.hadoopConfiguration());
    SortedMap<String, Long> rows =
        ParquetOutputs.write(staged, "all", hadoop.configuration(), simulation::writeReferences);
    Broadcast<Parcel<Simulation>> shared = Actions.share(spark, simulation);
    List<YearMonth> months = simulation.span().months().list();
    String folder = staged.toString();
    JavaRDD<SortedMap<String, Long>> tasks =
        context
            .parallelize(months.stream().map(YearMonth::toString).toList(), months.size())
            .map(YearMonth::parse)
            .map(
                month ->
                    ParquetOutputs.write(
                        new Path(folder),
                        month.toString(),
                        hadoop.configuration(),
                        outputs -> shared.value().open().write(month, outputs)));
    try {
      Actions.collect(spark, "Simulating " + simulation.span().months(), tasks)
          .forEach(month -> month.forEach((table, count) -> rows.merge(table, count, Long::sum)));
    } finally {
      shared.destroy();
    }
    return rows;
  }
}
