package backcast.study.reconcile;

import backcast.files.text.BadFile;
import backcast.files.text.BadValue;
import backcast.files.text.Cells;
import backcast.files.text.Dates;
import backcast.files.text.Dialect;
import backcast.files.text.Lookahead;
import backcast.files.text.XmlElement;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The typed values of a statement's elements. Each throws {@link BadFile} for one that will not do.
 */
final class StatementValues {
  /** An xsd:double, within a size that keeps exact arithmetic quick. */
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,60})?|\\.\\d{1,60})([eE][+-]?0?\\d\\d?)?");

  private static final BigDecimal LARGEST = BigDecimal.TEN.pow(12);

  private StatementValues() {}

  static String name(XmlElement parent, String name) throws BadFile {
    return read(parent, name, Cells::name);
  }

  static LocalDate date(XmlElement parent, String name) throws BadFile {
    return read(
        parent, name, text -> Dates.inRange(new Dates(Dialect.US, Lookahead.NONE).date(text)));
  }

  static int whole(XmlElement parent, String name) throws BadFile {
    return read(parent, name, Cells::whole);
  }

  /** As written, never through a binary fraction. */
  static BigDecimal number(XmlElement parent, String name) throws BadFile {
    return read(
        parent,
        name,
        text -> {
          if (!NUMBER.matcher(text).matches()
              || new BigDecimal(text).abs().compareTo(LARGEST) >= 0) {
            throw BadValue.unreadable(
                "is not a plain number with at most 12 digits before the point");
          }
          return new BigDecimal(text);
        });
  }

  static @Nullable BigDecimal numberOrNull(XmlElement parent, String name) throws BadFile {
    return parent.text(name).isEmpty() ? null : number(parent, name);
  }

  private static <T> T read(XmlElement parent, String name, Function<String, T> reader)
      throws BadFile {
    String text = parent.text(name);
    if (text.isEmpty()) {
      throw new BadFile(parent.name() + " has no " + name, parent.line());
    }
    try {
      return reader.apply(text);
    } catch (BadValue bad) {
      throw new BadFile(name + " \"" + Cells.shown(text) + "\" " + bad.reason(), parent.line());
    }
  }
}
