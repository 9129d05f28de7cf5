package backcast.files.text;

/** What a file's separator suggests about 1.234, 1,234 and 01/02/2024 when nothing else does. */
public enum Dialect {
  /** Commas between cells, or typed cells: decimal points and US dates. */
  US,
  /** Tabs or bars, which spreadsheets write in every country. */
  NEUTRAL,
  /** Semicolons, which spreadsheets write where the comma is the decimal mark. */
  EUROPEAN;

  public static Dialect of(char separator) {
    return switch (separator) {
      case ',' -> US;
      case ';' -> EUROPEAN;
      default -> NEUTRAL;
    };
  }
}
