package backcast.files.importing;

import backcast.files.importing.layouts.Mapping;
import backcast.files.importing.layouts.PricePoints;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What to import, and the user's choices.
 *
 * @param format null to keep each table as it is, and write new ones as Parquet
 * @param mapping null unless the user named the table
 */
public record ImportOptions(
    List<String> files,
    String into,
    @Nullable Format format,
    PricePoints prices,
    @Nullable String zoneMap,
    @Nullable Mapping mapping,
    @Nullable String determinants,
    Changed changed,
    Duplicates duplicates) {

  /** How a table's folder is stored. */
  public enum Format {
    PARQUET,
    DELTA;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What to do when the files disagree with a row already in the table. */
  public enum Changed {
    REFUSE,
    KEEP,
    REPLACE
  }

  /** What to do when the files give one key two values. */
  public enum Duplicates {
    REFUSE,
    FIRST,
    LAST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
