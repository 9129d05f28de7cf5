package backcast.model.tables;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/**
 * One column of a table.
 *
 * @param choices the only values a text column takes; empty when any will do
 * @param note what the reference page says beside the name
 */
public record Column(
    String name,
    Type type,
    boolean key,
    boolean optional,
    Sign sign,
    List<String> choices,
    String note)
    implements Serializable {

  /** What a column holds, and so its class in a {@link TableRow}. */
  public enum Type {
    /** A {@code LocalDate}. */
    DATE,
    /** An {@code Integer}: an elapsed quarter hour of the row's operating day. */
    INTERVAL,
    /** An {@code Integer}: an elapsed hour of the row's operating day. */
    HOUR,
    /** An {@code Integer}, not negative. */
    COUNT,
    /** A {@code String}. */
    TEXT,
    /** A {@code BigDecimal} of scale 6. */
    NUMBER,
    /** A {@code BigDecimal} of scale 2. Results only. */
    MONEY,
    /** A {@code Boolean}. */
    FLAG
  }

  /** The numbers a column allows. */
  public enum Sign {
    ANY,
    NOT_NEGATIVE,
    POSITIVE;

    public boolean allows(long value) {
      return this == ANY || value > 0 || (value == 0 && this == NOT_NEGATIVE);
    }
  }

  public static final Column DAY = of("operating_day", Type.DATE).asKey();
  public static final Column INTERVAL = of("settlement_interval", Type.INTERVAL).asKey();
  public static final Column HOUR = of("operating_hour", Type.HOUR).asKey();

  /** Every result table starts with these two, and is partitioned by them. */
  public static final Column RULE_SET = key("rule_set");

  public static final Column MONTH = key("month");

  public static Column of(String name, Type type) {
    return new Column(name, type, false, false, Sign.ANY, List.of(), "");
  }

  public static Column key(String name) {
    return text(name).asKey();
  }

  public static Column text(String name) {
    return of(name, Type.TEXT);
  }

  public static Column number(String name) {
    return of(name, Type.NUMBER);
  }

  public static Column money(String name) {
    return of(name, Type.MONEY);
  }

  public static Column flag(String name) {
    return of(name, Type.FLAG);
  }

  public static Column choice(String name, Enum<?>... values) {
    List<String> choices = Arrays.stream(values).map(Enum::name).toList();
    return new Column(name, Type.TEXT, false, false, Sign.ANY, choices, "");
  }

  public Column asKey() {
    return new Column(name, type, true, optional, sign, choices, note);
  }

  /** The value may be empty, and the column absent. */
  public Column orEmpty() {
    return new Column(name, type, key, true, sign, choices, note);
  }

  public Column positive() {
    return new Column(name, type, key, optional, Sign.POSITIVE, choices, note);
  }

  public Column notNegative() {
    return new Column(name, type, key, optional, Sign.NOT_NEGATIVE, choices, note);
  }

  public Column noting(String text) {
    return new Column(name, type, key, optional, sign, choices, text);
  }
}
