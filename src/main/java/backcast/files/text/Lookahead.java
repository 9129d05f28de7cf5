package backcast.files.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A second look at a whole file, for the few values that only the other rows can explain. */
public interface Lookahead {
  /** For rows that come once, as a stream. */
  Lookahead NONE = test -> false;

  /** Offers each row in turn, and stops at the first that passes. */
  boolean anyRow(Predicate<@Nullable Object[]> test);

  /**
   * The same for the rows above the piece being read, whose habits it must keep to as if the file
   * were read whole.
   */
  default void anyEarlierRow(Predicate<@Nullable Object[]> test) {}

  /** Reads these cells of the earlier rows, until that has settled a habit. */
  default void catchUp(List<Integer> positions, Consumer<Object> reading, BooleanSupplier settled) {
    anyEarlierRow(
        cells -> {
          for (int position : positions) {
            try {
              reading.accept(Cells.required(Cells.at(cells, position)));
            } catch (BadValue expected) {
              // The piece that has the row reports it.
            }
          }
          return settled.getAsBoolean();
        });
  }

  static Lookahead over(Rows.Source source, long linesBefore) {
    return new Lookahead() {
      @Override
      public boolean anyRow(Predicate<@Nullable Object[]> test) {
        return search(source, Long.MAX_VALUE, test);
      }

      @Override
      public void anyEarlierRow(Predicate<@Nullable Object[]> test) {
        if (linesBefore > 0) {
          search(source, linesBefore, test);
        }
      }
    };
  }

  static Lookahead over(Rows.Source source) {
    return over(source, 0);
  }

  private static boolean search(
      Rows.Source source, long lastLine, Predicate<@Nullable Object[]> test) {
    try (Rows rows = source.open()) {
      for (@Nullable Object[] cells = rows.next();
          cells != null && rows.line() <= lastLine;
          cells = rows.next()) {
        if (test.test(cells)) {
          return true;
        }
      }
      return false;
    } catch (BadFile e) {
      // The main pass reaches the same place, and reports it.
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
