package backcast.files.text;

import backcast.model.Micros;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The numbers of one file, which has one decimal mark throughout. */
final class Numbers {
  static final int LONGEST = 400;
  private static final int WHOLE_DIGITS = 12;
  private static final long NOT_PLAIN = Long.MIN_VALUE;
  private static final int GLANCE = 10_000;
  private static final char UNKNOWN = 0;
  private static final Pattern WITH_POINT = written("\\.", ",");
  private static final Pattern WITH_COMMA = written(",", "\\.");

  private final Dialect dialect;
  private final Lookahead lookahead;
  private final List<Integer> positions;
  private final Consumer<String> warning;
  private char mark = UNKNOWN;
  private boolean lookedAhead;
  private boolean caughtUp;

  /**
   * Starts with no decimal mark known.
   *
   * @param positions where the file keeps its numbers
   */
  Numbers(Dialect dialect, Lookahead lookahead, List<Integer> positions, Consumer<String> warning) {
    this.dialect = dialect;
    this.lookahead = lookahead;
    this.positions = positions;
    this.warning = warning;
  }

  private static Pattern written(String decimal, String group) {
    String whole = "(\\d+|[1-9]\\d{0,2}([" + group + " '])\\d{3}(\\3\\d{3})*)";
    return Pattern.compile(
        "-?(" + whole + "(" + decimal + "\\d*)?|" + decimal + "\\d+)([eE][+-]?\\d{1,9})?");
  }

  /** Rounded to six decimals, half away from zero. */
  long micros(Object cell) {
    BigDecimal value;
    if (cell instanceof String text) {
      long quick = plainMicros(text);
      if (quick != NOT_PLAIN) {
        return quick;
      }
      value = read(text);
    } else if (cell instanceof Number number) {
      value = exact(number);
    } else {
      throw BadValue.unreadable("is not a number");
    }
    try {
      return Micros.of(value);
    } catch (ArithmeticException e) {
      throw outOfRange();
    }
  }

  /** A binary fraction stands for the shortest decimal that reads back as it. */
  static BigDecimal exact(Number number) {
    if (number instanceof BigDecimal decimal) {
      return decimal;
    }
    if (!Double.isFinite(number.doubleValue())) {
      throw BadValue.unreadable("is not a number");
    }
    return new BigDecimal(number.toString());
  }

  private BigDecimal read(String text) {
    if (text.length() > LONGEST) {
      throw BadValue.unreadable("is longer than the limit of " + LONGEST + " characters");
    }
    String bare = bare(text);
    boolean point = WITH_POINT.matcher(bare).matches();
    boolean comma = WITH_COMMA.matcher(bare).matches();
    if (!point && !comma) {
      throw BadValue.unreadable("is not a number");
    }
    boolean marked = bare.contains(".") || bare.contains(",");
    if (marked && !caughtUp) {
      caughtUp = true;
      lookahead.catchUp(positions, this::micros, () -> mark != UNKNOWN);
    }
    if (point != comma) {
      insistOn(point ? '.' : ',');
    } else if (mark == UNKNOWN && marked) {
      mark = decide(bare);
    }
    String digits = bare.replace(mark == ',' ? "." : ",", "").replace(" ", "").replace("'", "");
    return new BigDecimal(digits.replace(',', '.'));
  }

  /** Digits, with a minus and a point at most, need no BigDecimal. */
  private long plainMicros(String text) {
    boolean negative = text.charAt(0) == '-';
    long micros = 0;
    int whole = 0;
    int decimals = -1;
    for (int i = negative ? 1 : 0; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (text.charAt(i) == '.' && decimals < 0 && mark == '.') {
        decimals = 0;
      } else if (digit < 0 || digit > 9 || (decimals < 0 && ++whole >= WHOLE_DIGITS)) {
        return NOT_PLAIN;
      } else if (decimals < 0 || ++decimals <= Micros.SCALE) {
        micros = micros * 10 + digit;
      } else if (decimals == Micros.SCALE + 1 && digit >= 5) {
        micros++;
      }
    }
    for (int i = Math.max(decimals, 0); i < Micros.SCALE; i++) {
      micros *= 10;
    }
    return whole == 0 || text.length() > LONGEST ? NOT_PLAIN : negative ? -micros : micros;
  }

  /** Without a dollar sign, and with an accountant's brackets or a typeset minus as a minus. */
  private static String bare(String text) {
    String bare = text.replace('\u2212', '-').replace('\u2019', '\'');
    bare = bare.replace('\u00a0', ' ').replace('\u202f', ' ').replace('\u2009', ' ');
    if (bare.indexOf('$') >= 0) {
      bare = bare.replaceFirst("^([-+(]?) *\\$ *| *\\$$", "$1");
    }
    if (bare.startsWith("(") && bare.endsWith(")")) {
      return "-" + bare.substring(1, bare.length() - 1);
    }
    return bare.startsWith("+") && !bare.startsWith("+-") ? bare.substring(1) : bare;
  }

  private void insistOn(char found) {
    if (mark != UNKNOWN && mark != found) {
      throw BadValue.ambiguous(
          "has a decimal "
              + word(found)
              + ", but other numbers in the file have a decimal "
              + word(mark));
    }
    mark = found;
  }

  /** For a number such as 1,234 or 1.234, met before any that shows the decimal mark. */
  private char decide(String bare) {
    boolean dotted = bare.contains(".");
    boolean usual = dotted && dialect != Dialect.EUROPEAN;
    if (!lookedAhead) {
      lookedAhead = true;
      // Three decimals in every row is common, and not worth reading a large file twice for.
      AtomicLong left = new AtomicLong(usual ? GLANCE : Long.MAX_VALUE);
      lookahead.anyRow(cells -> showsMark(cells) || left.decrementAndGet() == 0);
    }
    if (mark != UNKNOWN) {
      return mark;
    }
    if (usual) {
      return '.';
    }
    if (dotted || dialect == Dialect.NEUTRAL) {
      throw BadValue.ambiguous(
          "may have a thousands separator or a decimal "
              + word(dotted ? '.' : ',')
              + ", and no other number in the file shows which: save it with commas between"
              + " cells, decimal points and no thousands separators");
    }
    boolean grouped = dialect == Dialect.US;
    warning.accept(
        bare
            + " and numbers like it are read with the comma as "
            + (grouped ? "a thousands separator" : "the decimal mark")
            + "; no other number in the file confirms that");
    return grouped ? '.' : ',';
  }

  private boolean showsMark(@Nullable Object[] cells) {
    for (int position : positions) {
      if (Cells.at(cells, position) instanceof String text && text.length() <= LONGEST) {
        String bare = bare(text);
        boolean point = WITH_POINT.matcher(bare).matches();
        if (point != WITH_COMMA.matcher(bare).matches()) {
          mark = point ? '.' : ',';
          return true;
        }
      }
    }
    return false;
  }

  private static String word(char mark) {
    return mark == '.' ? "point" : "comma";
  }

  private static BadValue outOfRange() {
    return new BadValue(
        "number out of range", "is beyond the limit of 12 digits before the decimal point");
  }
}
