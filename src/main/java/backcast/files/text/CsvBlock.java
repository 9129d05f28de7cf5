package backcast.files.text;

import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FSDataInputStream;

/**
 * The lines that begin in one stretch of a CSV file, looked over without the rest. Whether they
 * begin inside a quoted cell depends on all that comes before, so both cases are followed.
 *
 * @param end the byte after its last line
 * @param opensQuote whether it ends inside a quoted cell, if it begins outside one
 * @param staysInQuote the same, if it begins inside one
 */
public record CsvBlock(long end, long lines, boolean opensQuote, boolean staysInQuote)
    implements Serializable {
  /** A file is not cut near a longer line. */
  private static final int LONGEST_LINE = 1 << 16;

  private static final CsvBlock UNCUT = new CsvBlock(-1, 0, false, false);

  /** For a file in which quotes, separators and line breaks are single bytes. */
  public static CsvBlock survey(
      FSDataInputStream file, long size, long from, int length, char separator) throws IOException {
    long offset = Math.max(0, from - 1);
    byte[] bytes = new byte[(int) (Math.min(size, from + length + LONGEST_LINE) - offset)];
    file.readFully(offset, bytes);
    // A character for each byte, because String searches many at a time.
    String text = new String(bytes, StandardCharsets.ISO_8859_1);
    int all = offset + bytes.length == size ? bytes.length : -1;
    int start = from == 0 ? 0 : afterLine(text, 0, all);
    int end = afterLine(text, (int) (from + length - 1 - offset), all);
    if (start < 0 || end < 0) {
      return UNCUT;
    }
    String lines = text.substring(start, end);
    return new CsvBlock(
        offset + end,
        count(lines),
        endsInQuote(lines, separator, false),
        endsInQuote(lines, separator, true));
  }

  /** Joins a file's blocks into pieces of at least this size, each of which ends outside quotes. */
  public static List<CsvPiece> join(List<CsvBlock> blocks, long size, long least) {
    List<CsvPiece> pieces = new ArrayList<>();
    CsvPiece rest = CsvPiece.WHOLE;
    long lines = 0;
    boolean inQuote = false;
    for (CsvBlock block : blocks) {
      if (block.end < 0 || block.end == size) {
        break;
      }
      lines += block.lines;
      inQuote = inQuote ? block.staysInQuote : block.opensQuote;
      if (!inQuote && block.end - rest.start() >= least) {
        pieces.add(new CsvPiece(rest.start(), block.end, rest.linesBefore()));
        rest = new CsvPiece(block.end, rest.end(), lines);
      }
    }
    pieces.add(rest);
    return pieces;
  }

  private static int afterLine(String text, int from, int otherwise) {
    int at = text.indexOf('\n', from);
    return at < 0 ? otherwise : at + 1;
  }

  private static long count(String text) {
    long lines = 0;
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      lines++;
    }
    for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
      lines += text.startsWith("\n", at + 1) ? 0 : 1;
    }
    return lines;
  }

  /** A quote opens only at the start of a cell, or as the second of a pair: 12" is plain text. */
  private static boolean endsInQuote(String text, char separator, boolean beginsInQuote) {
    boolean inQuote = beginsInQuote;
    int closed = Integer.MIN_VALUE;
    for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
      closed = inQuote ? at : closed;
      inQuote = !inQuote && (closed == at - 1 || startsCell(text, at, separator));
    }
    return inQuote;
  }

  private static boolean startsCell(String text, int at, char separator) {
    for (int i = at - 1; i >= 0; i--) {
      char before = text.charAt(i);
      if (before == separator || before == '\n' || before == '\r') {
        return true;
      }
      // These three bytes are a byte-order mark, which is read as a space.
      if (before > ' ' && "\u00ef\u00bb\u00bf".indexOf(before) < 0) {
        return false;
      }
    }
    return true;
  }
}
