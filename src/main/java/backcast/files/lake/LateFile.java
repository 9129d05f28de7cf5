package backcast.files.lake;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.apache.parquet.io.OutputFile;
import org.apache.parquet.io.PositionOutputStream;
import org.jspecify.annotations.Nullable;

/**
 * A Parquet file that is opened only when its first row group is written. A task has dozens under
 * way, and an object store's connector may take a 64 MB buffer for each that is open.
 */
record LateFile(OutputFile file) implements OutputFile {
  private static final int MAGIC_BYTES = 4;

  @Override
  public PositionOutputStream create(long blockSize) throws IOException {
    return file.create(blockSize);
  }

  @Override
  public PositionOutputStream createOrOverwrite(long blockSize) {
    return new PositionOutputStream() {
      private final ByteArrayOutputStream held = new ByteArrayOutputStream();
      private @Nullable PositionOutputStream out;

      private PositionOutputStream opened() throws IOException {
        if (out == null) {
          out = file.createOrOverwrite(blockSize);
          held.writeTo(out);
        }
        return out;
      }

      @Override
      public long getPos() throws IOException {
        return out == null ? held.size() : out.getPos();
      }

      @Override
      public void write(int value) throws IOException {
        opened().write(value);
      }

      @Override
      public void write(byte[] bytes, int from, int length) throws IOException {
        (out == null && held.size() + length <= MAGIC_BYTES ? held : opened())
            .write(bytes, from, length);
      }

      @Override
      public void close() throws IOException {
        opened().close();
      }
    };
  }

  @Override
  public boolean supportsBlockSize() {
    return file.supportsBlockSize();
  }

  @Override
  public long defaultBlockSize() {
    return file.defaultBlockSize();
  }

  @Override
  public String getPath() {
    return file.getPath();
  }
}
