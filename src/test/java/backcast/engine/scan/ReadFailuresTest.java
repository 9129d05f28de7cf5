package backcast.engine.scan;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.testing.Cli;
import backcast.testing.Spark;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bad input exits with 2. Storage that fails exits with 1, so that a scheduler tries again. */
class ReadFailuresTest {
  private static final String FORECAST =
      "SELECT DATE '2006-07-18' operating_day, 15 operating_hour, 1234567L mw";
  private static final Map<String, String> FLAKY = Map.of("fs.flaky.impl", Flaky.class.getName());

  @TempDir Path folder;

  /**
   * The local disk, where reading times out once in the chosen opening of a chosen kind of file.
   */
  public static final class Flaky extends RawLocalFileSystem {
    static final AtomicInteger openingsLeft = new AtomicInteger();
    static volatile String suffix = "";

    @Override
    public URI getUri() {
      return URI.create("flaky:///");
    }

    @Override
    public String getScheme() {
      return "flaky";
    }

    /** Without the owner, which the local disk can give only under its own scheme. */
    @Override
    public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
      FileStatus own = super.getFileStatus(path);
      return new FileStatus(
          own.getLen(), own.isDirectory(), 1, 1 << 20, own.getModificationTime(), own.getPath());
    }

    @Override
    public FSDataInputStream open(org.apache.hadoop.fs.Path path, int buffer) throws IOException {
      if (!path.getName().endsWith(suffix) || openingsLeft.decrementAndGet() != 0) {
        return super.open(path, buffer);
      }
      return new FSDataInputStream(
          new FSInputStream() {
            @Override
            public void seek(long position) {}

            @Override
            public long getPos() {
              return 0;
            }

            @Override
            public boolean seekToNewSource(long position) {
              return false;
            }

            @Override
            public int read() throws IOException {
              throw new SocketTimeoutException("Read timed out");
            }

            @Override
            public int read(byte[] into, int offset, int length) throws IOException {
              return read();
            }
          });
    }
  }

  private Path store(String format) throws IOException {
    Path table = folder.resolve("load_forecast");
    Spark.session()
        .sql(FORECAST)
        .write()
        .format(format)
        .options(Map.of("header", "true", "compression", "none"))
        .save(table.toString());
    try (var files = Files.list(table)) {
      return files.filter(file -> file.getFileName().toString().startsWith("part")).findAny().get();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "parquet, .parquet, 1",
    "parquet, .parquet, 2",
    "csv, .csv, 1",
    "csv, .csv, 3",
    "delta, .json, 1",
    "delta, .parquet, 1"
  })
  void oneTimeoutIsNotBadInput(String format, String suffix, int opening) throws Exception {
    store(format);
    Flaky.suffix = suffix;
    Flaky.openingsLeft.set(opening);

    Cli failed = Scanned.under(FLAKY, () -> Cli.run("validate", "--input", "flaky://" + folder));

    assertThat(failed.err()).contains("Read timed out").doesNotContain("damaged");
    assertThat(failed.status()).isEqualTo(1);
  }

  @Test
  void aChangedValueIsCaughtByItsPagesChecksumWhateverTheSettings() throws Exception {
    Path file = store("parquet");
    String content = Files.readString(file, StandardCharsets.ISO_8859_1);
    // 1234567 is 0x12D687, and its first copy is in the page.
    Files.writeString(
        file, content.replaceFirst("\u0087\u00d6\u0012", "abc"), StandardCharsets.ISO_8859_1);

    assertThat(
            Scanned.under(
                Map.of("spark.sql.files.ignoreCorruptFiles", "true"),
                () -> Cli.refuse("validate", "--input", folder)))
        .contains(file + ": the Parquet file is damaged");
  }

  @Test
  void aDeltaTableThatHasLostAFileIsRefusedWhateverTheSettings() throws Exception {
    Path file = store("delta");
    Files.delete(file);

    assertThat(
            Scanned.under(
                Map.of("spark.sql.files.ignoreMissingFiles", "true"),
                () -> Cli.refuse("validate", "--input", folder)))
        .contains(file + ": its Delta table lists it, but it is not there");
  }
}
