package backcast.engine.scan;

import backcast.files.lake.Hadoop;
import backcast.files.lake.Parcel;
import backcast.files.text.CsvRows;
import backcast.model.Months;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;

/** CSV files. Each is read whole by one task, because each has its own header and dialect. */
final class CsvSource extends FileSource {
  private static final long BYTES_PER_TASK = 16 << 20;
  private static final int LINES_PER_CHECK = 1 << 16;
  private final Configuration hadoop;

  CsvSource(Table table, Path folder, List<InputFile> files, Configuration hadoop) {
    super(table, "csv", folder, files);
    this.hadoop = hadoop;
  }

  @Override
  String digest(InputFile file) {
    try (InputStream in = file.path().getFileSystem(hadoop).open(file.path())) {
      return DigestUtils.sha256Hex(in);
    } catch (IOException e) {
      throw new UncheckedIOException(ReadFailures.ofStorage(file.name(), e));
    }
  }

  @Override
  public List<JavaRDD<Chunk>> scan(SparkSession spark, Months months, int examples) {
    Table table = table();
    Hadoop settings = new Hadoop(hadoop);
    int tasks = (int) Math.min(files().size(), 1 + bytes() / BYTES_PER_TASK);
    return List.of(
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(files().stream().map(Parcel::of).toList(), tasks)
            .map(Parcel::open)
            .flatMap(
                file -> read(new Packer(table, months, examples), file, settings.configuration())));
  }

  private static Iterator<Chunk> read(Packer packer, InputFile file, Configuration hadoop)
      throws IOException {
    List<Chunk> chunks = new ArrayList<>();
    packer.from(file.name());
    CsvRows.read(
        packer.table(),
        file.path(),
        hadoop,
        file.name(),
        file.origin().folderValues(),
        packer.months(),
        packer.problems(),
        row -> {
          packer.add(row);
          if (row.line() % LINES_PER_CHECK == 0) {
            chunks.addAll(packer.takeFull());
          }
        });
    chunks.addAll(packer.finish());
    return chunks.iterator();
  }
}
