package backcast.files.text;

import java.io.Serializable;

/**
 * Whole rows of a CSV file: its bytes from start up to end, and how many lines come before them.
 */
public record CsvPiece(long start, long end, long linesBefore) implements Serializable {
  public static final CsvPiece WHOLE = new CsvPiece(0, Long.MAX_VALUE, 0);
}
