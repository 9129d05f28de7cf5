package backcast.subjects.capacity;

import backcast.model.rules.Setting;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Supplier;

/** Protocols 6.8.2.1: {@code dollars + mmbtu × F + mmbtuPerMw × F × R}. */
public record GenericCost(BigDecimal dollars, BigDecimal mmbtu, BigDecimal mmbtuPerMw)
    implements Serializable {

  /** The costs that a category can have. */
  public enum Kind {
    FUEL_UP,
    FUEL_DOWN,
    STARTUP,
    /** Where a category has none, its start-up cost applies. */
    HOT_STARTUP,
    MINIMUM_ENERGY,
    /** PRR347's cost per MW. Where a category has none, its fuel-up cost applies. */
    OPERATIONAL;

    public String key() {
      return name().toLowerCase(Locale.ROOT);
    }

    boolean isStartup() {
      return this == STARTUP || this == HOT_STARTUP;
    }
  }

  /** The fuel price is asked for only when the cost depends on it. */
  public BigDecimal amount(Supplier<BigDecimal> fuelPrice, BigDecimal maxMw) {
    BigDecimal fuel = mmbtu.add(mmbtuPerMw.multiply(maxMw));
    return fuel.signum() == 0 ? dollars : dollars.add(fuel.multiply(fuelPrice.get()));
  }

  /** As a rule file writes it. */
  @Override
  public String toString() {
    StringJoiner parts = new StringJoiner(", ", "{", "}").setEmptyValue("{dollars: 0}");
    if (dollars.signum() != 0) {
      parts.add("dollars: " + Setting.text(dollars));
    }
    if (mmbtu.signum() != 0) {
      parts.add("mmbtu: " + Setting.text(mmbtu));
    }
    if (mmbtuPerMw.signum() != 0) {
      parts.add("mmbtu_per_mw: " + Setting.text(mmbtuPerMw));
    }
    return parts.toString();
  }
}
