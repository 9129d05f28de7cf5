package backcast.files.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Text and flags, from cells of any class. */
public final class Cells {
  private static final int SHOWN = 60;
  private static final int PLAIN_SCALE = 40;

  private static final Pattern WHOLE =
      Pattern.compile("[+-]?\\d{1,9}(\\.\\d{1,20}|,0{1,2}|,0{4,20})?([eE][+-]?\\d\\d?)?");

  private Cells() {}

  /** Null for an empty or absent cell; text comes back trimmed. */
  public static @Nullable Object at(@Nullable Object[] cells, int index) {
    Object cell = index >= 0 && index < cells.length ? cells[index] : null;
    if (cell instanceof String text) {
      String trimmed = trim(text);
      return trimmed.isEmpty() ? null : trimmed;
    }
    return cell;
  }

  public static Object required(@Nullable Object cell) {
    if (cell == null) {
      throw BadValue.empty();
    }
    return cell;
  }

  /** How R and databases write a missing value. */
  static boolean isNullWord(Object cell) {
    return cell instanceof String text
        && (text.equalsIgnoreCase("NA") || text.equalsIgnoreCase("NULL") || text.equals("\\N"));
  }

  public static boolean allEmpty(@Nullable Object[] cells) {
    for (int i = 0; i < cells.length; i++) {
      if (at(cells, i) != null) {
        return false;
      }
    }
    return true;
  }

  public static List<String> texts(@Nullable Object[] cells) {
    return Arrays.stream(cells)
        .map(cell -> trim(plain(Objects.requireNonNullElse(cell, ""))))
        .toList();
  }

  /** Also drops the no-break and zero-width spaces that pasting leaves behind. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  static boolean isSpace(char c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
  }

  /** A number has no exponent and no trailing zeros, so that 7 and 7.0 name one QSE. */
  public static String plain(Object cell) {
    if (cell instanceof Number number && Double.isFinite(number.doubleValue())) {
      BigDecimal value = Numbers.exact(number).stripTrailingZeros();
      return Math.abs(value.scale()) > PLAIN_SCALE ? value.toString() : value.toPlainString();
    }
    return cell.toString();
  }

  /** A name, with accents composed so that it equals the same name typed on another system. */
  public static String name(Object cell) {
    String text = plain(cell);
    boolean ascii = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c) || c == '\ufffd') {
        throw BadValue.unreadable("holds a line break, a control character or a damaged character");
      }
      ascii &= c < 0x80;
    }
    return ascii ? text : Normalizer.normalize(text.replace('\u00a0', ' '), Normalizer.Form.NFC);
  }

  public static int whole(Object cell) {
    if (cell instanceof Integer value) {
      return value;
    }
    String text = plain(cell);
    int digits = 0;
    while (digits < text.length() && text.charAt(digits) >= '0' && text.charAt(digits) <= '9') {
      digits++;
    }
    if (digits == text.length() && digits > 0 && digits < 10) {
      return Integer.parseInt(text);
    }
    // Decimal columns pad with zeros; but 1,000 may be a thousand.
    try {
      if (WHOLE.matcher(text).matches()) {
        return new BigDecimal(text.replace(',', '.')).intValueExact();
      }
    } catch (ArithmeticException fractionOrTooLarge) {
      throw notWhole();
    }
    throw notWhole();
  }

  private static BadValue notWhole() {
    return BadValue.unreadable("is not a whole number");
  }

  public static boolean flag(Object cell) {
    return switch (plain(cell).toLowerCase(Locale.ROOT)) {
      case "true", "t", "yes", "y", "1", "1.0" -> true;
      case "false", "f", "no", "n", "0", "0.0" -> false;
      default -> throw BadValue.unreadable("is not true or false (Y, N, 1 and 0 will also do)");
    };
  }

  /** Short, on one line and harmless to a terminal. */
  public static String shown(Object cell) {
    String text = plain(cell);
    String start = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
    return start.replaceAll("\\p{Cc}", "?");
  }
}
