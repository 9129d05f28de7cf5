package backcast.study.reconcile;

import backcast.model.Names;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Comparator;

/** What one amount is for. The hour is the elapsed operating hour. */
public record Line(LocalDate day, int hour, String qse, String charge) implements Serializable {
  static final Comparator<Line> ORDER =
      Comparator.comparing(Line::day)
          .thenComparingInt(Line::hour)
          .thenComparing(Line::qse, Names.ORDER)
          .thenComparing(Line::charge);
}
