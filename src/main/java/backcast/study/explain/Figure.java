package backcast.study.explain;

import backcast.market.Cents;
import backcast.market.Micros;
import backcast.settlement.Quotient;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A number and its unit. Its text is the bare number, as it goes into a formula.
 *
 * @param exact false for a quotient that does not end, which is cut short for display only
 */
public record Figure(BigDecimal value, String unit, boolean exact) {
  static final String DOLLARS = "$";

  static Figure of(BigDecimal value, String unit) {
    return new Figure(value, unit, true);
  }

  static Figure micros(long value, String unit) {
    return of(Micros.decimal(value), unit);
  }

  static Figure mw(long micros) {
    return micros(micros, "MW");
  }

  static Figure mwh(long micros) {
    return micros(micros, "MWh");
  }

  static Figure cents(long cents) {
    return dollars(Cents.dollars(cents));
  }

  static Figure dollars(BigDecimal amount) {
    return of(amount, DOLLARS);
  }

  static Figure of(Quotient amount, String unit) {
    return quotient(amount.dividend(), BigDecimal.valueOf(amount.hours()), unit);
  }

  static Figure quotient(BigDecimal dividend, BigDecimal divisor, String unit) {
    int scale = Math.max(Micros.SCALE, dividend.stripTrailingZeros().scale());
    BigDecimal cut = dividend.divide(divisor, scale, RoundingMode.DOWN);
    return new Figure(cut, unit, cut.multiply(divisor).compareTo(dividend) == 0);
  }

  /** Such as "12 + (-3)"; "0" when there are no terms. */
  static String sum(List<Figure> terms) {
    return terms.isEmpty()
        ? "0"
        : terms.stream().map(Figure::operand).collect(Collectors.joining(" + "));
  }

  /** Every digit that counts, and at least the cents of a dollar amount. */
  String digits() {
    BigDecimal stripped = exact ? value.stripTrailingZeros() : value;
    int scale = Math.max(stripped.scale(), unit.equals(DOLLARS) ? Cents.SCALE : 0);
    return stripped.setScale(scale).toPlainString();
  }

  /** In brackets when negative, so that it can follow a sign. */
  String operand() {
    return value.signum() < 0 ? "(" + this + ")" : toString();
  }

  /** Such as "-$1,234.50" or "36 MW". */
  String withUnit() {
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
