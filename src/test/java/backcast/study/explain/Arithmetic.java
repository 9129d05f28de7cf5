package backcast.study.explain;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out a step's numbers as a reader with a calculator would. */
final class Arithmetic {
  private static final Pattern NUMBER = Pattern.compile("([0-9]+(\\.[0-9]+)?)(\\.\\.\\.)?");

  private final String text;
  private int at;

  private Arithmetic(String text) {
    this.text = text.replace(" ", "");
  }

  static BigDecimal of(String numbers) {
    Arithmetic reader = new Arithmetic(numbers);
    BigDecimal value = reader.sum();
    if (reader.at != reader.text.length()) {
      throw new IllegalArgumentException("Cannot read " + numbers);
    }
    return value;
  }

  private BigDecimal sum() {
    BigDecimal value = product();
    while (true) {
      if (take("+")) {
        value = value.add(product());
      } else if (take("-")) {
        value = value.subtract(product());
      } else {
        return value;
      }
    }
  }

  private BigDecimal product() {
    BigDecimal value = atom();
    while (true) {
      if (take("x")) {
        value = value.multiply(atom());
      } else if (take("/")) {
        value = value.divide(atom(), MathContext.DECIMAL128);
      } else {
        return value;
      }
    }
  }

  private BigDecimal atom() {
    if (take("-")) {
      return atom().negate();
    }
    if (take("round")) {
      return atom().setScale(2, RoundingMode.HALF_UP);
    }
    boolean max = take("max");
    boolean min = take("min");
    if (take("(")) {
      BigDecimal value = sum();
      while ((max || min) && take(",")) {
        value = max ? value.max(sum()) : value.min(sum());
      }
      if (take(")")) {
        return value;
      }
    }
    Matcher number = NUMBER.matcher(text).region(at, text.length());
    if (!number.lookingAt()) {
      throw new IllegalArgumentException("Cannot read " + text + " at " + at);
    }
    at = number.end();
    return new BigDecimal(number.group(1));
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }
}
