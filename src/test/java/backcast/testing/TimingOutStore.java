package backcast.testing;

import static org.assertj.core.api.Assertions.assertThat;

import backcast.model.Refusal;
import io.delta.storage.LocalLogStore;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.net.URI;
import java.util.HashSet;
import java.util.Set;
import org.apache.commons.io.function.IORunnable;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FSInputStream;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk as a remote store that times out once in each attempt at some work. */
public final class TimingOutStore extends RawLocalFileSystem {
  public static final String SCHEME = "timeouts";

  private static final Set<String> FAILED_CALLS = new HashSet<>();
  private static boolean armed;

  public static Configuration addTo(Configuration hadoop) {
    hadoop.set("fs." + SCHEME + ".impl", TimingOutStore.class.getName());
    hadoop.set("io.delta.kernel.logStore." + SCHEME + ".impl", LocalLogStore.class.getName());
    return hadoop;
  }

  /**
   * Repeats the work until each kind of call on each kind of file has timed out once. No attempt
   * may be refused, or blame the files. {@code check} follows every attempt, on a sound store.
   *
   * @return how many attempts failed
   */
  public static int failEachCall(IORunnable work, IORunnable check) throws IOException {
    FAILED_CALLS.clear();
    int failures = 0;
    for (boolean timedOut = true; timedOut; ) {
      armed = true;
      try {
        work.run();
      } catch (IOException | RuntimeException e) {
        assertThat(armed).as("a failure with no timeout: %s", e).isFalse();
        assertThat(ExceptionUtils.getThrowableList(e)).noneMatch(Refusal.class::isInstance);
        assertThat(e.getMessage()).doesNotContain("damaged");
        assertThat(ExceptionUtils.getRootCause(e)).hasMessageContaining("timed out");
        failures++;
      } finally {
        timedOut = !armed;
        armed = false;
      }
      check.run();
    }
    return failures;
  }

  private static void call(String kind, Path path) throws IOException {
    String file = path.getName().replaceAll("[-0-9a-f]{36}|[0-9]+", "");
    if (armed && FAILED_CALLS.add(kind + " " + file)) {
      armed = false;
      throw new SocketTimeoutException("Read timed out");
    }
  }

  @Override
  public URI getUri() {
    return URI.create(SCHEME + ":///");
  }

  @Override
  public String getScheme() {
    return SCHEME;
  }

  @Override
  public boolean exists(Path path) throws IOException {
    call("exists", path);
    return super.exists(path);
  }

  @Override
  public FileStatus getFileStatus(Path path) throws IOException {
    call("status", path);
    return super.getFileStatus(path);
  }

  @Override
  public FileStatus[] listStatus(Path path) throws IOException {
    call("list", path);
    return super.listStatus(path);
  }

  @Override
  public boolean mkdirs(Path path) throws IOException {
    call("mkdirs", path);
    return super.mkdirs(path);
  }

  @Override
  public boolean rename(Path from, Path to) throws IOException {
    call("rename", to);
    return super.rename(from, to);
  }

  @Override
  public FSDataInputStream open(Path path, int buffer) throws IOException {
    call("open", path);
    FSDataInputStream in = super.open(path, buffer);
    return new FSDataInputStream(
        new FSInputStream() {
          @Override
          public int read() throws IOException {
            call("read", path);
            return in.read();
          }

          @Override
          public int read(byte[] bytes, int from, int length) throws IOException {
            call("read", path);
            return in.read(bytes, from, length);
          }

          @Override
          public void seek(long position) throws IOException {
            in.seek(position);
          }

          @Override
          public long getPos() throws IOException {
            return in.getPos();
          }

          @Override
          public boolean seekToNewSource(long position) {
            return false;
          }

          @Override
          public void close() throws IOException {
            in.close();
          }
        });
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
