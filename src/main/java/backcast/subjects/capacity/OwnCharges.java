package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.rules.Settings;

/**
 * What is known of one hour under one rule set from each QSE's own data. Amounts are cents; QSEs
 * are numbered by {@link Books}.
 */
public class OwnCharges {
  private final MarketHour hour;
  private final Settings settings;
  private final Payments payments;
  private final UnderScheduledCharge underScheduling;
  private final long[] csc;

  OwnCharges(MarketHour hour, Settings settings, Payments payments) {
    this.hour = hour;
    this.settings = settings;
    this.payments = payments;
    underScheduling = new UnderScheduledCharge(hour, payments, settings);
    csc = hour.congestion().charges(settings);
  }

  public MarketHour hour() {
    return hour;
  }

  public Settings settings() {
    return settings;
  }

  public Payments payments() {
    return payments;
  }

  public UnderScheduledCharge underScheduling() {
    return underScheduling;
  }

  /** In millionths. */
  public long shortMw(int qse) {
    return underScheduling.shortMw()[qse];
  }

  public long cscCharges() {
    return Cents.sum(csc);
  }

  public long cscCharge(int qse) {
    return csc[qse];
  }
}
