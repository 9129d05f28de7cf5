package backcast.testing;

import backcast.cli.SparkOptions;
import java.io.IOException;
import org.apache.hadoop.fs.FileSystem;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Hadoop keeps the first local file system that a process opens. This opens the command line's
 * before any test, so that the order of tests does not decide which one they all get.
 */
public final class LocalDisk implements BeforeAllCallback {
  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    FileSystem.getLocal(new SparkOptions().hadoop());
  }
}
