package backcast.study.explain;

import backcast.model.OperatingDay;
import backcast.model.steps.Party;
import backcast.model.steps.ResultRow;
import java.util.List;

/** Every result row of one QSE or resource in one hour, explained. */
public record Explanation(
    String ruleSet,
    OperatingDay day,
    int hour,
    Party subject,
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
