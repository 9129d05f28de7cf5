package backcast.model;

import java.util.List;

/** Bad usage or bad input: the user can fix it, and nothing was published. Exit status 2. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final List<String> reasons;

  public Refusal(String reason) {
    this(List.of(reason));
  }

  public Refusal(String reason, Throwable cause) {
    super(reason, cause);
    this.reasons = List.of(reason);
  }

  public Refusal(List<String> reasons) {
    super(String.join("\n", reasons));
    this.reasons = List.copyOf(reasons);
  }

  public List<String> reasons() {
    return reasons;
  }
}
