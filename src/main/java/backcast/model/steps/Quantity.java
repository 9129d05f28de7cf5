package backcast.model.steps;

import backcast.model.Cents;
import backcast.model.Micros;
import backcast.model.Quotient;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A number and its unit. Its text is the bare number, as it goes into a formula.
 *
 * @param exact false for a quotient that does not end, which is cut short for display only
 */
public record Quantity(BigDecimal value, String unit, boolean exact) {
  public static final String DOLLARS = "$";

  public static Quantity of(BigDecimal value, String unit) {
    return new Quantity(value, unit, true);
  }

  public static Quantity micros(long value, String unit) {
    return of(Micros.decimal(value), unit);
  }

  public static Quantity mw(long micros) {
    return micros(micros, "MW");
  }

  public static Quantity mwh(long micros) {
    return micros(micros, "MWh");
  }

  public static Quantity cents(long cents) {
    return dollars(Cents.dollars(cents));
  }

  public static Quantity dollars(BigDecimal amount) {
    return of(amount, DOLLARS);
  }

  public static Quantity of(Quotient amount, String unit) {
    return quotient(amount.dividend(), BigDecimal.valueOf(amount.hours()), unit);
  }

  public static Quantity quotient(BigDecimal dividend, BigDecimal divisor, String unit) {
    int scale = Math.max(Micros.SCALE, dividend.stripTrailingZeros().scale());
    BigDecimal cut = dividend.divide(divisor, scale, RoundingMode.DOWN);
    return new Quantity(cut, unit, cut.multiply(divisor).compareTo(dividend) == 0);
  }

  /** Such as "12 + (-3)"; "0" when there are no terms. */
  public static String sum(List<Quantity> terms) {
    return terms.isEmpty()
        ? "0"
        : terms.stream().map(Quantity::operand).collect(Collectors.joining(" + "));
  }

  /** Every digit that counts, and at least the cents of a dollar amount. */
  public String digits() {
    BigDecimal stripped = exact ? value.stripTrailingZeros() : value;
    int scale = Math.max(stripped.scale(), unit.equals(DOLLARS) ? Cents.SCALE : 0);
    return stripped.setScale(scale).toPlainString();
  }

  /** In brackets when negative, so that it can follow a sign. */
  public String operand() {
    return value.signum() < 0 ? "(" + this + ")" : toString();
  }

  /** Such as "-$1,234.50" or "36 MW". */
  public String withUnit() {
    String[] parts = toString().split("\\.", 2);
    String grouped =
        parts[0].replaceAll("(?<=\\d)(?=(\\d{3})+$)", ",")
            + (parts.length > 1 ? "." + parts[1] : "");
    if (unit.equals(DOLLARS)) {
      return grouped.startsWith("-") ? "-$" + grouped.substring(1) : "$" + grouped;
    }
    return unit.isEmpty() ? grouped : grouped + " " + unit;
  }

  @Override
  public String toString() {
    return digits() + (exact ? "" : "...");
  }
}
