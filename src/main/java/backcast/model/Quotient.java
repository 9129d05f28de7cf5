package backcast.model;

import java.math.BigDecimal;

/** An amount divided over N hours, kept exact until it is rounded. */
public record Quotient(BigDecimal dividend, int hours) {

  public Quotient plus(BigDecimal amount) {
    return new Quotient(dividend.add(scaled(amount)), hours);
  }

  public Quotient times(BigDecimal factor) {
    return new Quotient(dividend.multiply(factor), hours);
  }

  public Quotient max(BigDecimal amount) {
    return new Quotient(dividend.max(scaled(amount)), hours);
  }

  public Quotient min(BigDecimal amount) {
    return new Quotient(dividend.min(scaled(amount)), hours);
  }

  /** To the cent, half away from zero. */
  public long round() {
    return Cents.round(dividend, BigDecimal.valueOf(hours));
  }

  private BigDecimal scaled(BigDecimal amount) {
    return amount.multiply(BigDecimal.valueOf(hours));
  }
}
