package backcast.benchmark;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The benchmark's table: each measure's medians over the passes, and the range of its ratio. */
final class Ratios {
  private record Row(String measure, String target) {}

  private record Pair(double ours, double other) {
    double ratio() {
      return ours / other;
    }
  }

  private final Map<Row, List<Pair>> passes = new LinkedHashMap<>();

  void add(String measure, String target, double ours, double other) {
    passes
        .computeIfAbsent(new Row(measure, target), absent -> new ArrayList<>())
        .add(new Pair(ours, other));
  }

  void print(PrintStream out) {
    out.println("| Measure | Seconds | Against | Ratio | Range | Target |");
    out.println("| --- | --- | --- | --- | --- | --- |");
    passes.forEach(
        (row, pairs) -> {
          double[] ratios = sorted(pairs, Pair::ratio);
          out.printf(
              Locale.US,
              "| %s | %.1f | %.1f | %.2f | %.2f to %.2f | %s |%n",
              row.measure(),
              median(sorted(pairs, Pair::ours)),
              median(sorted(pairs, Pair::other)),
              median(ratios),
              ratios[0],
              ratios[ratios.length - 1],
              row.target());
        });
  }

  private static double[] sorted(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return pairs.stream().mapToDouble(value).sorted().toArray();
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }
}
