package backcast.files.importing.layouts;

import backcast.model.tables.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One sheet's columns, understood: it turns each row into rows that the table's parser reads. */
public interface Layout {
  /** What the report calls it. */
  String name();

  Table table();

  /** The column names of the rows it gives. */
  List<String> header();

  /** Whether its rows correct ones that were published before. */
  default boolean isCorrection() {
    return false;
  }

  /** What finishes its rows, if its table is only a working one. Equal joins run once. */
  default @Nullable Join join() {
    return null;
  }

  /** Starts a pass over the sheet. */
  Reshaper start(Output out);

  /** Takes the sheet's rows in order. It throws {@code BadValue} for one it cannot place. */
  interface Reshaper {
    void accept(@Nullable Object[] cells);

    /** Called after the last row. */
    default void end() {}
  }

  /** Where a layout puts what it finds. */
  interface Output {
    void row(@Nullable Object[] cells);

    /**
     * Counts a value that is left out.
     *
     * @param example a name or date that shows which
     */
    void skip(String reason, String example);
  }
}
