package backcast.files.text;

/** A cell that will not do. Its message follows the column's name and the value. */
public final class BadValue extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final String kind;
  private final String reason;

  /**
   * Has no stack trace, since one file may hold millions.
   *
   * @param kind a fixed phrase that groups like problems
   */
  public BadValue(String kind, String reason) {
    super(reason, null, false, false);
    this.kind = kind;
    this.reason = reason;
  }

  public static BadValue unreadable(String reason) {
    return new BadValue("unreadable value", reason);
  }

  public static BadValue ambiguous(String reason) {
    return new BadValue("ambiguous value", reason);
  }

  public static BadValue empty() {
    return new BadValue("empty value", "is empty");
  }

  public String kind() {
    return kind;
  }

  public String reason() {
    return reason;
  }
}
