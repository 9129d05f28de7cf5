package backcast.files.text;

import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.jspecify.annotations.Nullable;

/** Unpacks gzip within {@link Limits}, and tells a damaged file from a failing disk. */
final class Gunzipped extends InputStream {
  private final InputStream packed;
  private @Nullable GzipCompressorInputStream unpacked;
  private boolean diskFailed;

  Gunzipped(InputStream source) {
    packed =
        new ProxyInputStream(source) {
          @Override
          protected void handleIOException(IOException e) throws IOException {
            diskFailed = true;
            throw e;
          }
        };
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    int count;
    try {
      if (unpacked == null) {
        unpacked =
            GzipCompressorInputStream.builder()
                .setDecompressConcatenated(true)
                .setInputStream(packed)
                .get();
      }
      count = unpacked.read(into, offset, length);
    } catch (IOException e) {
      throw diskFailed ? e : new BadFile("the gzip file is damaged or cut short", e);
    }
    Limits.checkUnpacked(unpacked.getBytesRead(), unpacked.getCompressedCount());
    return count;
  }

  @Override
  public void close() throws IOException {
    (unpacked == null ? packed : unpacked).close();
  }
}
