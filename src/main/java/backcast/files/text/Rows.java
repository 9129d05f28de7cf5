package backcast.files.text;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** One pass over the rows of a file or sheet. */
public interface Rows extends Closeable {
  /** The next row's cells, or null at the end. */
  @Nullable Object @Nullable [] next() throws IOException;

  /** The line on which the last row began; 0 when the file has no lines. */
  long line();

  /** Rows that can be read more than once. */
  interface Source {
    Rows open() throws IOException;
  }
}
