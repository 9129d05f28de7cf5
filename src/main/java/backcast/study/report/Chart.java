package backcast.study.report;

import java.math.BigDecimal;
import java.util.List;

/** What report.js draws. The names of these components are its keys. */
record Chart(Shape shape, Unit unit, List<String> categories, List<Series> series) {
  enum Shape {
    /** Columns through time, one on another. */
    STACKED,
    /** Columns through time, side by side; lines when there are many. */
    COLUMNS,
    /** A group of bars for each name. */
    BARS,
    /** A bar for each name, coloured by its sign. */
    CHANGES
  }

  enum Unit {
    DOLLARS,
    MWH
  }

  /** A colour keeps its meaning from chart to chart. */
  enum Colour {
    BASE,
    WITH,
    COST,
    OTHER_COST,
    ANY
  }

  record Series(String name, Colour colour, List<BigDecimal> values) {}

  boolean isBlank() {
    return series.stream()
        .flatMap(each -> each.values().stream())
        .allMatch(value -> value.signum() == 0);
  }
}
