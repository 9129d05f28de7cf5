package backcast.files.lake;

import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.hadoop.fs.permission.FsPermission;

/**
 * The local disk for embedded Spark. Without its native library Hadoop starts a chmod process for
 * every file, and its .crc side files go stale when a user corrects the file beside them.
 */
public final class LocalFiles extends LocalFileSystem {
  public LocalFiles() {
    super(new UnderUmask());
    setWriteChecksum(false);
    setVerifyChecksum(false);
  }

  /** Hadoop's own takes a colon in the file's name for the end of a scheme. */
  @Override
  public Path getChecksumFile(Path file) {
    return new Path(file.getParent(), new Path(null, null, "./." + file.getName() + ".crc"));
  }

  private static final class UnderUmask extends RawLocalFileSystem {
    @Override
    public void setPermission(Path path, FsPermission permission) {}
  }
}
