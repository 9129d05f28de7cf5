package backcast.files.text;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A second look at a whole file, for the few values that only the other rows can explain. */
public interface Lookahead {
  /** For rows that come once, as a stream. */
  Lookahead NONE = test -> false;

  /** Offers each row in turn, and stops at the first that passes. */
  boolean anyRow(Predicate<@Nullable Object[]> test);

  static Lookahead over(Rows.Source source) {
    return test -> {
      try (Rows rows = source.open()) {
        for (@Nullable Object[] cells = rows.next(); cells != null; cells = rows.next()) {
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
    };
  }
}
