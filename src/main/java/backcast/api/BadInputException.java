package backcast.api;

import backcast.model.Refusal;
import java.util.List;

/** The input, a rule file or an argument will not do. Nothing was published. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final List<String> problems;

  BadInputException(Refusal refusal) {
    super(refusal.getMessage(), refusal);
    this.problems = refusal.reasons();
  }

  /** One line for each example, naming its table, key and cause. */
  public List<String> problems() {
    return problems;
  }
}
