package backcast.model.report;

import java.math.BigDecimal;
import java.util.List;

/** What report.js draws. The names of these components are its keys. */
public record Chart(Shape shape, Axis unit, List<String> categories, List<Plot> series) {
  public enum Shape {
    /** Columns through time, one on another. */
    STACKED,
    /** Columns through time, side by side; lines when there are many. */
    COLUMNS,
    /** A group of bars for each name. */
    BARS,
    /** A bar for each name, coloured by its sign. */
    CHANGES,
    /** A line for each name from the first series to the last, with a dot at any between. */
    RANGES
  }

  public enum Axis {
    DOLLARS,
    MWH
  }

  /** A colour keeps its meaning from chart to chart. */
  public enum Colour {
    BASE,
    WITH,
    COST,
    OTHER_COST,
    ANY
  }

  public record Plot(String name, Colour colour, List<BigDecimal> values) {}

  public boolean isBlank() {
    return series.stream()
        .flatMap(each -> each.values().stream())
        .allMatch(value -> value.signum() == 0);
  }
}
