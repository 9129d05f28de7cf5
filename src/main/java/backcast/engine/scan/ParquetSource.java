package backcast.engine.scan;

import backcast.files.text.BadFile;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Parquet files, scanned by Spark SQL in groups that share a schema. */
final class ParquetSource extends FileSource {
  private final List<ParquetFooter> footers;

  private ParquetSource(Table table, Path folder, List<ParquetFooter> footers) {
    super(table, "parquet", folder, footers.stream().map(ParquetFooter::file).toList());
    this.footers = footers;
  }

  /** Keeps only the files that can hold rows of these months. */
  static ParquetSource open(
      Table table,
      Path folder,
      List<InputFile> files,
      Months months,
      Configuration hadoop,
      Problems problems)
      throws IOException {
    try {
      List<ParquetFooter> footers =
          files.parallelStream()
              .map(file -> footer(table, file, hadoop, problems))
              .flatMap(Optional::stream)
              .filter(footer -> !table.isByDay() || footer.mayHold(months))
              .toList();
      return new ParquetSource(table, folder, footers);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static Optional<ParquetFooter> footer(
      Table table, InputFile file, Configuration hadoop, Problems problems) {
    try {
      return Optional.of(ParquetFooter.read(table, file, hadoop));
    } catch (BadFile e) {
      synchronized (problems) {
        problems.error(
            table.name(), "unreadable file", "cannot read " + file.name() + ": " + e.reason());
      }
      return Optional.empty();
    } catch (IOException e) {
      throw new UncheckedIOException(ReadFailures.ofStorage(file.name(), e));
    }
  }

  /** Hashing the content would read the input twice. */
  @Override
  String digest(InputFile file) {
    return DigestUtils.sha256Hex(file.bytes() + " " + file.modified());
  }

  @Override
  public List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples) {
    Map<StructType, List<InputFile>> groups = new LinkedHashMap<>();
    for (ParquetFooter footer : footers) {
      groups.computeIfAbsent(footer.schema(), absent -> new ArrayList<>()).add(footer.file());
    }
    List<JavaRDD<Chunk>> scans = new ArrayList<>();
    groups.forEach(
        (schema, files) -> {
          Map<String, RowOrigin> byPath = new HashMap<>();
          files.forEach(file -> byPath.put(file.path().toUri().getPath(), file.origin()));
          FrameScan scan = new FrameScan(table(), months, examples, byPath);
          scans.add(
              ScanSettings.forParquet(
                  spark, () -> scan.ofStoredTable(load(spark, scan.needed(schema), files))));
        });
    return scans;
  }

  private static Dataset<Row> load(SparkSession spark, StructType schema, List<InputFile> files) {
    String[] paths = files.stream().map(file -> file.path().toString()).toArray(String[]::new);
    // Spark is not to take columns from folders' names: it would read the QSE 007 as 7.
    Dataset<Row> frame =
        spark
            .read()
            .schema(schema)
            .option("recursiveFileLookup", true)
            .option(SparkInternals.GLOB_PATHS, false)
            .parquet(paths);
    if (frame.inputFiles().length != paths.length) {
      throw new UncheckedIOException(
          new IOException("the files beside " + files.get(0).name() + " changed during the run"));
    }
    return frame;
  }
}
