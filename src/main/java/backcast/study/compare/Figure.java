package backcast.study.compare;

import java.util.List;
import java.util.Locale;

/** What is compared for each QSE. Charges are positive, and money paid to the QSE negative. */
public enum Figure {
  SHORT_MWH("Short MWh"),
  UNDER_SCHEDULED_CHARGE("Under-scheduled charge"),
  CAUSED_COST("Caused cost"),
  TOTAL_CHARGE("Total charge"),
  PAYMENTS("RPRS and OOMC payments"),
  ANCILLARY_NET("Ancillary services, net"),
  OOME_NET("OOME, net"),
  NET_AMOUNT("Net of all charges and payments");

  /** The money that changes hands, each dollar once. Their sum is {@link #NET_AMOUNT}. */
  public static final List<Figure> BILLED =
      List.of(TOTAL_CHARGE, PAYMENTS, ANCILLARY_NET, OOME_NET);

  private final String title;

  Figure(String title) {
    this.title = title;
  }

  static Figure ofService(String service) {
    return service.startsWith("OOME") ? OOME_NET : ANCILLARY_NET;
  }

  public String title() {
    return title;
  }

  /** Its name in JSON and CSV. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Whether its change has winners and losers, and is split among settings. */
  public boolean isBilled() {
    return this == NET_AMOUNT || BILLED.contains(this);
  }
}
