package backcast.files.text;

import java.io.IOException;

/** A file that cannot be read further because of what it holds, not because the disk failed. */
public final class BadFile extends IOException {
  private static final long serialVersionUID = 1;
  private final String reason;
  private final long line;

  /**
   * Says why.
   *
   * @param line 0 when no one line is at fault
   */
  public BadFile(String reason, long line) {
    super(reason);
    this.reason = reason;
    this.line = line;
  }

  public BadFile(String reason, Throwable cause) {
    super(reason, cause);
    this.reason = reason;
    this.line = 0;
  }

  public String reason() {
    return reason;
  }

  public long line() {
    return line;
  }
}
