package backcast.study.explain;

import backcast.market.OperatingDay;
import java.util.List;

/** Every result row of one QSE or resource in one hour, explained. */
public record Explanation(
    String ruleSet,
    OperatingDay day,
    int hour,
    Subject subject,
    boolean simulated,
    List<ResultRow> rows,
    List<String> warnings) {

  public String text() {
    return TextView.of(this);
  }

  public String json() {
    return JsonView.of(this);
  }
}
