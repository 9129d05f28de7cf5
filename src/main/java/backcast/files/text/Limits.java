package backcast.files.text;

/** Sizes far above any real file's, past which reading stops with a clear refusal. */
public final class Limits {
  /** Characters in one row of a CSV file. */
  public static final int LINE_LENGTH = 1_000_000;

  /** Cells in one row: what a spreadsheet holds. */
  public static final int COLUMNS = 16_384;

  /** Rows, empty ones included, that may come before the header. */
  public static final int TITLE_ROWS = 100;

  /** How many times its packed size a file may unpack to. Real tables reach about 30. */
  public static final int UNPACK_RATIO = 200;

  /** Unpacked bytes that are allowed at any ratio. */
  public static final long SMALL_UNPACKED = 64L << 20;

  private Limits() {}

  public static void checkUnpacked(long unpacked, long packed) throws BadFile {
    if (unpacked > SMALL_UNPACKED && unpacked / UNPACK_RATIO > packed) {
      throw new BadFile(
          "it unpacks to over "
              + (SMALL_UNPACKED >> 20)
              + " MB and over "
              + UNPACK_RATIO
              + " times its size, which is the limit; if it is genuine, unpack it first",
          0);
    }
  }
}
