package backcast.engine;

import backcast.engine.scan.Findings;
import backcast.model.Months;
import backcast.model.Refusal;
import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** The months that a user asked for. An end left open is where the input ends. */
public record MonthRange(@Nullable YearMonth from, @Nullable YearMonth to) {
  public static final MonthRange ALL = new MonthRange(null, null);

  public MonthRange {
    for (YearMonth month : new YearMonth[] {from, to}) {
      if (month != null && !Months.ALL.contains(month)) {
        throw new Refusal("The month " + month + " is outside " + Months.ALL + ".");
      }
    }
  }

  /** What to read. */
  public Months widest() {
    return new Months(
        from == null ? Months.ALL.first() : from, to == null ? Months.ALL.last() : to);
  }

  /** What the run covers, now that the input has been read. Warns of its months with no data. */
  Months covered(Findings findings) {
    Months found = findings.span().orElse(null);
    Months months;
    if (found != null) {
      months = new Months(from == null ? found.first() : from, to == null ? found.last() : to);
    } else if (from != null && to != null) {
      months = widest();
    } else {
      findings.problems().throwIfErrors();
      String where = from != null ? " from " + from + " on" : to != null ? " up to " + to : "";
      throw new Refusal("The input has no rows for any operating day" + where + ".");
    }
    for (YearMonth month : months.list()) {
      if (!findings.hasData(month)) {
        findings
            .problems()
            .warn(
                "input",
                "empty month",
                "month " + month + " has no data to settle, so it has no results");
      }
    }
    return months;
  }
}
