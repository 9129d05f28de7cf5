package backcast.engine.publish;

import io.delta.storage.LocalLogStore;
import java.io.IOException;
import java.net.URI;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/** The local disk behaving as HDFS does: no locks, and a rename that never replaces a file. */
public final class SharedStore extends RawLocalFileSystem {
  static final String SCHEME = "shared";

  interface Hook {
    void run() throws IOException;
  }

  /** Runs at the last moment before each Delta commit of its thread lands. */
  static final ThreadLocal<Hook> BEFORE_COMMIT = ThreadLocal.withInitial(() -> () -> {});

  static Configuration addTo(Configuration hadoop) {
    hadoop.set("fs." + SCHEME + ".impl", SharedStore.class.getName());
    hadoop.set("io.delta.kernel.logStore." + SCHEME + ".impl", LocalLogStore.class.getName());
    return hadoop;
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
  public boolean rename(Path from, Path to) throws IOException {
    if (to.getName().matches("[0-9]{20}\\.json")) {
      BEFORE_COMMIT.get().run();
    }
    synchronized (SharedStore.class) {
      return !exists(to) && super.rename(from, to);
    }
  }

  @Override
  public void setPermission(Path path, FsPermission permission) {}
}
