package backcast.model;

import java.io.Serializable;
import java.util.Comparator;

/** Names that the rules give a meaning to, and the order in which ties fall. */
public final class Names {
  /** The day-ahead market and its snapshot of schedules. */
  public static final String DAY_AHEAD = "DA";

  /** The operator, as a party to trades. */
  public static final String ERCOT = "ERCOT";

  /** Code-point order; {@link String#compareTo} differs from it beyond U+FFFF. */
  public static final Comparator<String> ORDER = (Comparator<String> & Serializable) Names::compare;

  private Names() {}

  private static int compare(String a, String b) {
    int shared = Math.min(a.length(), b.length());
    for (int i = 0; i < shared; i++) {
      if (a.charAt(i) != b.charAt(i)) {
        return Integer.compare(a.codePointAt(i), b.codePointAt(i));
      }
    }
    return Integer.compare(a.length(), b.length());
  }
}
