package backcast.model.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A step's working, such as one line for each interval.
 *
 * @param maximum the row, if any, that set a maximum
 */
public record Working(List<String> columns, List<List<String>> rows, BitSet maximum) {
  public static Working of(String... columns) {
    return of(List.of(columns));
  }

  public static Working of(List<String> columns) {
    return new Working(columns, new ArrayList<>(), new BitSet());
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
  }
}
