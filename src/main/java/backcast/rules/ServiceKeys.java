package backcast.rules;

import java.math.BigDecimal;
import java.util.List;

/** The settings of ancillary services, OOME and cost claims. docs/services.md explains each. */
public final class ServiceKeys {
  /** Which MCPC an ancillary service award is paid (6.8.1.1(1)). */
  public enum AncillaryPayment {
    /** The 2006 text. */
    OWN_MARKET,
    /** The early text: the highest of that market and the later ones. */
    HIGHEST_MCPC
  }

  public static final Setting<AncillaryPayment> ANCILLARY_PAYMENT =
      Setting.choice("ancillary_payment", AncillaryPayment.OWN_MARKET);
  public static final Setting<Boolean> PRICE_SUBSTITUTION =
      Setting.flag("price_substitution", false);
  public static final Setting<Boolean> OOME_DOWN_PAYMENT = Setting.flag("oome_down_payment", true);

  /** Gas claimed at this multiple of the FIP, or more, needs documents. It changes no amount. */
  public static final Setting<BigDecimal> FUEL_DOCUMENTS_MULTIPLE =
      Setting.number("fuel_documents_multiple", "1.1");

  static final List<Setting<?>> ALL =
      List.of(ANCILLARY_PAYMENT, PRICE_SUBSTITUTION, OOME_DOWN_PAYMENT, FUEL_DOCUMENTS_MULTIPLE);

  private ServiceKeys() {}
}
