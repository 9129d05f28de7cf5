package backcast.files.importing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import backcast.files.importing.ImportOptions.Changed;
import backcast.files.importing.ImportOptions.Duplicates;
import backcast.files.importing.layouts.PricePoints;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** An IOException gives exit status 1, where a Refusal would tell a scheduler not to try again. */
class StorageFailureTest {
  /** Times out on a file named slow, and sends too little of any other. */
  public static final class Remote extends RawLocalFileSystem {
    @Override
    public URI getUri() {
      return URI.create("remote:///");
    }

    @Override
    public FileStatus getFileStatus(org.apache.hadoop.fs.Path path) throws IOException {
      return new FileStatus(super.getFileStatus(path).getLen() + 1, false, 1, 1, 0, path);
    }

    @Override
    public FSDataInputStream open(org.apache.hadoop.fs.Path path, int buffer) throws IOException {
      if (path.getName().equals("slow")) {
        throw new SocketTimeoutException("Read timed out");
      }
      return super.open(path, buffer);
    }
  }

  @ParameterizedTest
  @CsvSource({"slow,Read timed out", "short,The transfer of short ended early."})
  void aFailedTransferIsNotBadInput(String name, String message, @TempDir Path folder)
      throws IOException {
    Desk desk = new Desk(folder);
    String file = "remote://" + desk.file(name, "Date,Price\n2006-07-18,6.2");
    Configuration hadoop = new Configuration();
    hadoop.set("fs.remote.impl", Remote.class.getName());
    ImportOptions options =
        new ImportOptions(
            List.of(file),
            desk.into().toString(),
            null,
            PricePoints.HUBS,
            null,
            null,
            null,
            Changed.REFUSE,
            Duplicates.REFUSE);
    assertThatThrownBy(() -> Import.run(options, hadoop, line -> {}))
        .isInstanceOf(IOException.class)
        .hasMessage(message);
    assertThat(desk.contents()).isEmpty();
  }
}
