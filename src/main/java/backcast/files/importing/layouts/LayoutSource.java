package backcast.files.importing.layouts;

import backcast.files.text.Header;
import backcast.model.subject.Catalog;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A subject also implements this to give {@code import} the published layouts of its own tables.
 */
public interface LayoutSource {
  static List<LayoutSource> all() {
    return Catalog.SUBJECTS.stream()
        .filter(LayoutSource.class::isInstance)
        .map(LayoutSource.class::cast)
        .toList();
  }

  /** Each is given a header of its own, and returns null for one that is not its layout's. */
  List<Function<Header, @Nullable Layout>> layouts();

  /** What a sheet holds that has nearly the columns of one of them; null for any other sheet. */
  default @Nullable String lookAlike(Header header) {
    return null;
  }
}
