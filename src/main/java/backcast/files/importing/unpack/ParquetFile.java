package backcast.files.importing.unpack;

import backcast.files.text.BadFile;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.apache.parquet.ParquetReadOptions;
import org.apache.parquet.conf.HadoopParquetConfiguration;
import org.apache.parquet.conf.ParquetConfiguration;
import org.apache.parquet.crypto.ParquetCryptoRuntimeException;
import org.apache.parquet.format.converter.ParquetMetadataConverter;
import org.apache.parquet.hadoop.ParquetFileReader;
import org.apache.parquet.hadoop.metadata.ColumnChunkMetaData;
import org.apache.parquet.hadoop.metadata.CompressionCodecName;
import org.apache.parquet.io.DelegatingSeekableInputStream;
import org.apache.parquet.io.InputFile;
import org.apache.parquet.io.SeekableInputStream;
import org.apache.parquet.schema.Type;
import org.jspecify.annotations.Nullable;

/**
 * An open Parquet file that tells bad content from failing storage. Parquet's own exceptions do
 * not, so the stream beneath it is watched.
 */
public final class ParquetFile implements Closeable {
  /** Shared, because each new one parses Hadoop's XML files again. */
  private static final ParquetConfiguration DEFAULTS = new HadoopParquetConfiguration();

  private static final String RECOMPRESS = ": write it again with Snappy, Zstandard or gzip";

  private final ParquetFileReader reader;
  private @Nullable Exception storageFailure;

  /**
   * Reads the footer.
   *
   * @throws BadFile when the content is at fault, and any other IOException when the storage is
   */
  public ParquetFile(InputFile file) throws IOException {
    long length = file.getLength();
    InputFile watched =
        new InputFile() {
          @Override
          public long getLength() {
            return length;
          }

          @Override
          public SeekableInputStream newStream() throws IOException {
            return new Watched(watch(file::newStream), length).seekable();
          }
        };
    try {
      reader =
          ParquetFileReader.open(
              watched, ParquetReadOptions.builder(DEFAULTS).usePageChecksumVerification().build());
    } catch (IOException | RuntimeException e) {
      throw storageFailure == null && hasNoColumns(watched) ? noColumns() : blameFor(e, "");
    }
    try {
      checkReadable();
    } catch (BadFile e) {
      reader.close();
      throw e;
    }
  }

  public ParquetFileReader reader() {
    return reader;
  }

  /** Whether the column has one plain value in a row. */
  public static boolean isFlat(Type column) {
    return column.isPrimitive() && !column.isRepetition(Type.Repetition.REPEATED);
  }

  /** What to throw for a failure of the reader. */
  IOException blame(Exception failure) {
    // Writers disagree on how this codec frames its blocks, which is why Parquet deprecated it.
    boolean oldLz4 = codecs().contains(CompressionCodecName.LZ4);
    return blameFor(
        failure, oldLz4 ? ", or has a form of LZ4 that cannot be read" + RECOMPRESS : "");
  }

  private IOException blameFor(Exception failure, String otherCause) {
    if (storageFailure != null) {
      return storageFailure instanceof IOException io ? io : new IOException(storageFailure);
    }
    return new BadFile(
        failure instanceof ParquetCryptoRuntimeException
            ? "the Parquet file is encrypted"
            : "the Parquet file is damaged or cut short" + otherCause,
        failure);
  }

  /** Parquet's reader fails on a row group that has no columns. */
  private static boolean hasNoColumns(InputFile file) {
    ParquetReadOptions schemaAlone =
        ParquetReadOptions.builder()
            .withMetadataFilter(ParquetMetadataConverter.SKIP_ROW_GROUPS)
            .build();
    try (ParquetFileReader footer = ParquetFileReader.open(file, schemaAlone)) {
      return footer.getFileMetaData().getSchema().getFieldCount() == 0;
    } catch (IOException | RuntimeException reportedByTheCaller) {
      return false;
    }
  }

  private static BadFile noColumns() {
    return new BadFile("the Parquet file has no columns; a table with no rows still needs them", 0);
  }

  private void checkReadable() throws BadFile {
    if (reader.getFileMetaData().getSchema().getFieldCount() == 0) {
      throw noColumns();
    }
    for (CompressionCodecName codec : codecs()) {
      if (!isInstalled(codec)) {
        String name = codec == CompressionCodecName.BROTLI ? "Brotli" : codec.name();
        throw new BadFile(
            "the Parquet file has " + name + " compression, which cannot be read" + RECOMPRESS, 0);
      }
    }
  }

  private List<CompressionCodecName> codecs() {
    return reader.getRowGroups().stream()
        .flatMap(block -> block.getColumns().stream())
        .filter(column -> !column.isEncrypted())
        .map(ColumnChunkMetaData::getCodec)
        .distinct()
        .toList();
  }

  private static boolean isInstalled(CompressionCodecName codec) {
    try {
      return codec == CompressionCodecName.UNCOMPRESSED
          || codec.getHadoopCompressionCodecClass() != null;
    } catch (RuntimeException notOnTheClassPath) {
      return false;
    }
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }

  private interface Access<T> {
    T run() throws IOException;
  }

  private <T> T watch(Access<T> access) throws IOException {
    try {
      return access.run();
    } catch (IOException | RuntimeException e) {
      storageFailure = e;
      throw e;
    }
  }

  /** A damaged footer may point outside the file, so the storage is asked only for what it has. */
  private final class Watched extends InputStream {
    private final SeekableInputStream stored;
    private final long length;
    private long position;

    Watched(SeekableInputStream stored, long length) {
      this.stored = stored;
      this.length = length;
    }

    SeekableInputStream seekable() {
      return new DelegatingSeekableInputStream(this) {
        @Override
        public long getPos() {
          return position;
        }

        @Override
        public void seek(long to) {
          position = to;
        }
      };
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] into, int offset, int wanted) throws IOException {
      if (position < 0 || position >= length) {
        return -1;
      }
      int count = (int) Math.min(wanted, length - position);
      position =
          watch(
              () -> {
                if (stored.getPos() != position) {
                  stored.seek(position);
                }
                // Parquet's streams cannot all be trusted to fill part of an array.
                byte[] bytes = offset == 0 && count == into.length ? into : new byte[count];
                stored.readFully(bytes);
                System.arraycopy(bytes, 0, into, offset, count);
                return position + count;
              });
      return count;
    }

    @Override
    public void close() throws IOException {
      stored.close();
    }
  }
}
