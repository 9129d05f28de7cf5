package backcast.study.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A step's working, such as one line for each interval.
 *
 * @param maximum the row, if any, that set a maximum
 */
public record Grid(List<String> columns, List<List<String>> rows, BitSet maximum) {
  static Grid of(String... columns) {
    return of(List.of(columns));
  }

  static Grid of(List<String> columns) {
    return new Grid(columns, new ArrayList<>(), new BitSet());
  }

  void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(String::valueOf).toList());
  }
}
