package backcast.study.compare;

import backcast.engine.scan.Inputs;
import backcast.model.Months;
import backcast.model.Refusal;
import java.util.List;

/** What a reader of a study must know about the input that it settled. */
public record InputRead(Months months, boolean simulated, List<String> warnings) {
  /** After the job. Refuses input with no day in the months asked for. */
  public static InputRead of(Inputs inputs) {
    Months months =
        inputs
            .findings()
            .span()
            .orElseThrow(
                () ->
                    new Refusal(
                        "The input has no rows for any operating day"
                            + (inputs.months().equals(Months.ALL)
                                ? "."
                                : " in the months asked for.")));
    return new InputRead(months, inputs.isSimulated(), inputs.findings().problems().warnings());
  }
}
