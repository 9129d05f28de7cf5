package backcast.study;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One answer, in each form. */
public interface Answer {
  void print(PrintWriter out);

  Map<String, Object> asJson();

  /** The header, then the rows. Cells are text, numbers or null. */
  void asRows(Consumer<List<@Nullable Object>> rows);

  /** What the text says and the rows cannot. */
  List<String> notes();
}
