package backcast.files.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/** UTF-8, with any byte that is not UTF-8 read as Windows-1252. */
final class DecodedText extends Reader {
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final int SNIFFED = 64;

  private final InputStream in;
  private final Runnable onWindows;
  private final CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private boolean ended;

  private DecodedText(InputStream in, Runnable onWindows) {
    this.onWindows = onWindows;
    this.in = in;
  }

  /** Also reads UTF-16, with a byte-order mark or without, and UTF-32 with one. */
  static Reader of(Bytes content, Runnable onWindows) throws IOException {
    Charset wide = wideCharset(content);
    return wide == null
        ? ofBytes(content.open(), onWindows)
        : unmarked(new InputStreamReader(content.open(), wide));
  }

  /** For text that has no {@link #wideCharset}, from the start of any line. */
  static Reader ofBytes(InputStream in, Runnable onWindows) {
    return unmarked(new DecodedText(in, onWindows));
  }

  private static Reader unmarked(Reader text) {
    return new BufferedReader(text) {
      private char last = '\n';

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        int count = super.read(into, offset, length);
        for (int i = offset; i < offset + count; last = into[i++]) {
          // A byte-order mark starts a file, or a file joined on; 0x1A ends one from DOS.
          if (into[i] == '\ufeff' || (into[i] == 0x1a && last <= ' ')) {
            into[i] = ' ';
          }
        }
        return count;
      }
    };
  }

  /** UTF-16 or UTF-32; null for any other text. */
  static @Nullable Charset wideCharset(Bytes content) throws IOException {
    byte[] start;
    try (InputStream in = content.open()) {
      start = in.readNBytes(SNIFFED);
    }
    String hex = HexFormat.of().formatHex(start);
    if (hex.startsWith("fffe0000") || hex.startsWith("0000feff")) {
      return Charset.forName("UTF-32");
    }
    if (hex.startsWith("fffe") || mostlyZero(start, 1)) {
      return StandardCharsets.UTF_16LE;
    }
    return hex.startsWith("feff") || mostlyZero(start, 0) ? StandardCharsets.UTF_16BE : null;
  }

  private static boolean mostlyZero(byte[] start, int parity) {
    int zeros = 0;
    for (int i = parity; i < start.length; i += 2) {
      zeros += start[i] == 0 ? 1 : 0;
    }
    return zeros > start.length / 4;
  }

  /** Needs room for two characters, the halves of one beyond U+FFFF. */
  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    CharBuffer out = CharBuffer.wrap(into, offset, length);
    while (true) {
      CoderResult result = utf8.decode(bytes, out, ended);
      if (result.isError() && out.hasRemaining()) {
        onWindows.run();
        out.put(new String(new byte[] {bytes.get()}, WINDOWS));
      } else if (out.position() > offset || !result.isUnderflow()) {
        return out.position() - offset;
      } else if (ended) {
        return -1;
      } else {
        bytes.compact();
        int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < 0;
        bytes.position(bytes.position() + Math.max(count, 0)).flip();
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
