package backcast.engine.scan;

import backcast.files.lake.Hadoop;
import backcast.files.lake.Parcel;
import backcast.files.text.CsvBlock;
import backcast.files.text.CsvFile;
import backcast.files.text.CsvPiece;
import backcast.files.text.RowParser;
import backcast.model.Months;
import backcast.model.Problems;
import backcast.model.tables.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.apache.commons.codec.digest.DigestUtils;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.TaskCompletionListener;

/** CSV files, each with its own header and dialect. One that would hold up the rest is cut up. */
final class CsvSource extends FileSource {
  private static final long BYTES_PER_TASK = 16 << 20;
  private static final int ROWS_PER_STEP = 1 << 16;
  private static final int BLOCK_BYTES = 1 << 20;

  private record Task(InputFile file, CsvPiece piece) implements Serializable {}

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
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    // No more pieces than cores, since each may have to look through the whole file for a clock
    // change.
    long share = Math.max(BLOCK_BYTES, bytes() / context.defaultParallelism());
    List<Parcel<Task>> all = new ArrayList<>();
    for (InputFile file : files()) {
      List<CsvPiece> pieces =
          file.bytes() > share + share / 2 ? cut(context, file, share) : List.of(CsvPiece.WHOLE);
      pieces.forEach(piece -> all.add(Parcel.of(new Task(file, piece))));
    }
    long tasks =
        all.size() > files().size()
            ? all.size()
            : Math.min(all.size(), 1 + bytes() / BYTES_PER_TASK);
    return List.of(
        context
            .parallelize(all, (int) tasks)
            .map(Parcel::open)
            .flatMap(
                task -> read(new Packer(table, months, examples), task, settings.configuration())));
  }

  /** Quotes and lines are counted in parallel first, so that each piece knows where it stands. */
  private List<CsvPiece> cut(JavaSparkContext context, InputFile file, long share) {
    Optional<Character> separator;
    try (CsvFile csv = csv(table(), file, hadoop, new Problems())) {
      separator = csv.separatorToCutBy();
    } catch (IOException e) {
      throw new UncheckedIOException(ReadFailures.ofStorage(file.name(), e));
    }
    if (separator.isEmpty()) {
      return List.of(CsvPiece.WHOLE);
    }
    char between = separator.get();
    Hadoop settings = new Hadoop(hadoop);
    List<Long> starts =
        LongStream.iterate(0, at -> at < file.bytes(), at -> at + BLOCK_BYTES).boxed().toList();
    List<CsvBlock> blocks =
        context
            .parallelize(starts)
            .mapPartitions(some -> survey(file, some, between, settings.configuration()))
            .collect()
            .stream()
            .map(Parcel::open)
            .toList();
    return CsvBlock.join(blocks, file.bytes(), share);
  }

  private static Iterator<Parcel<CsvBlock>> survey(
      InputFile file, Iterator<Long> starts, char separator, Configuration hadoop)
      throws IOException {
    List<Parcel<CsvBlock>> blocks = new ArrayList<>();
    try (FSDataInputStream in = file.path().getFileSystem(hadoop).open(file.path())) {
      while (starts.hasNext()) {
        blocks.add(
            Parcel.of(CsvBlock.survey(in, file.bytes(), starts.next(), BLOCK_BYTES, separator)));
      }
    }
    return blocks.iterator();
  }

  private static CsvFile csv(Table table, InputFile file, Configuration hadoop, Problems problems) {
    return new CsvFile(
        table, file.path(), hadoop, file.name(), file.origin().folderValues(), problems);
  }

  private static Iterator<Chunk> read(Packer packer, Task task, Configuration hadoop)
      throws IOException {
    packer.from(task.file.name());
    CsvFile csv = csv(packer.table(), task.file, hadoop, packer.problems());
    RowParser parser = csv.open(task.piece, packer.months());
    if (parser == null) {
      return packer.finish().iterator();
    }
    TaskContext.get()
        .addTaskCompletionListener((TaskCompletionListener) ended -> IOUtils.closeQuietly(csv));
    CellRows rows = new CellRows(packer, parser);
    return new Packing(packer) {
      @Override
      boolean step() throws IOException {
        boolean more = csv.read(ROWS_PER_STEP, rows);
        if (!more) {
          csv.close();
        }
        return more;
      }
    };
  }
}
