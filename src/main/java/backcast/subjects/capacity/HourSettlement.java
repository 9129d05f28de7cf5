package backcast.subjects.capacity;

import static java.lang.Math.addExact;

import backcast.model.Cents;
import backcast.model.rules.Settings;

/** One hour settled under one rule set. Amounts are cents; QSEs are numbered by {@link Books}. */
public final class HourSettlement {
  private final MarketHour hour;
  private final Settings settings;
  private final Payments payments;
  private final UnderScheduledCharge underScheduling;
  private final long[] underScheduled;
  private final long[] csc;
  private final long tcrPayment;
  private final Uplift uplift;
  private final long[] rprsUplift;
  private final long[] oomcUplift;
  private final Causation causation;
  private final long[] caused;

  HourSettlement(MarketHour hour, Settings settings, Payments payments, Causation causation) {
    this.hour = hour;
    this.settings = settings;
    this.payments = payments;
    this.causation = causation;
    underScheduling = new UnderScheduledCharge(hour, payments, settings);
    underScheduled = underScheduling.charges();
    csc = hour.congestion().charges(settings);
    tcrPayment = hour.congestion().tcrPayment(settings);
    uplift =
        Uplift.of(
            payments,
            addExact(addExact(underScheduledCharges(), cscCharges()), tcrPayment),
            settings);
    rprsUplift = hour.splitByLoad(uplift.rprs());
    oomcUplift = hour.splitByLoad(uplift.oomc());
    caused = causation.caused();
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

  public Causation causation() {
    return causation;
  }

  public Uplift uplift() {
    return uplift;
  }

  public long tcrPayment() {
    return tcrPayment;
  }

  public long underScheduledCharges() {
    return Cents.sum(underScheduled);
  }

  public long cscCharges() {
    return Cents.sum(csc);
  }

  /** In millionths. */
  public long shortMw(int qse) {
    return underScheduling.shortMw()[qse];
  }

  public long underScheduledCharge(int qse) {
    return underScheduled[qse];
  }

  public long cscCharge(int qse) {
    return csc[qse];
  }

  public long rprsUplift(int qse) {
    return rprsUplift[qse];
  }

  public long oomcUplift(int qse) {
    return oomcUplift[qse];
  }

  public long totalCharge(int qse) {
    return addExact(
        addExact(underScheduled[qse], csc[qse]), addExact(rprsUplift[qse], oomcUplift[qse]));
  }

  public long causedCost(int qse) {
    return caused[qse];
  }
}
