package backcast.engine.scan;

import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.ParquetReadOptions;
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
      Problems problems) {
    ParquetReadOptions options = ParquetReadOptions.builder().build();
    List<ParquetFooter> footers =
        files.parallelStream()
            .map(file -> footer(table, file, hadoop, options, problems))
            .flatMap(Optional::stream)
            .filter(footer -> !table.isByDay() || footer.mayHold(months))
            .toList();
    return new ParquetSource(table, folder, footers);
  }

  private static Optional<ParquetFooter> footer(
      Table table,
      InputFile file,
      Configuration hadoop,
      ParquetReadOptions options,
      Problems problems) {
    try {
      return Optional.of(ParquetFooter.read(file, hadoop, options));
    } catch (IOException | RuntimeException e) {
      String cause = String.valueOf(e.getMessage());
      boolean cut = cause.contains("is not a Parquet file");
      synchronized (problems) {
        problems.error(
            table.name(),
            "unreadable file",
            "cannot read "
                + file.name()
                + ": "
                + (cut ? "it is truncated, or not a Parquet file" : cause));
      }
      return Optional.empty();
    }
  }

  /** Hashing the content would read the input twice. */
  @Override
  String digest(InputFile file) {
    return DigestUtils.sha256Hex(file.bytes() + " " + file.modified());
  }

  @Override
  public List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples) {
    Map<List<Object>, List<ParquetFooter>> groups =
        footers.stream()
            .collect(
                Collectors.groupingBy(
                    footer ->
                        List.of(
                            footer.schema(), List.copyOf(footer.file().folderValues().keySet())),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<JavaRDD<Chunk>> scans = new ArrayList<>();
    for (List<ParquetFooter> group : groups.values()) {
      Map<String, InputFile> byPath = new HashMap<>();
      group.forEach(footer -> byPath.put(footer.file().path().toUri().getPath(), footer.file()));
      FrameScan scan = new FrameScan(table(), months, examples, byPath);
      StructType schema = scan.needed(group.get(0).schema());
      String[] paths =
          group.stream().map(footer -> literal(footer.file().path())).toArray(String[]::new);
      scans.add(
          SparkInternals.withScanSettings(
              spark,
              () -> {
                Dataset<Row> frame = spark.read().schema(schema).parquet(paths);

                return scan.ofStoredTable(frame);
              }));
    }
    return scans;
  }

  /** Spark takes a path as a pattern. */
  private static String literal(Path path) {
    return path.toString().replaceAll("[\\\\*?\\[\\]{}]", "\\\\$0");
  }
}
