package backcast.subjects.capacity;

import static java.lang.Math.addExact;

import backcast.model.Cents;
import backcast.model.rules.Settings;
import backcast.subjects.capacity.Deployment.Service;

/** One hour of the whole market, settled under one rule set. */
public final class HourSettlement extends OwnCharges {
  private final long[] underScheduled;

  private final long tcrPayment;
  private final Uplift uplift;
  private final long[] rprsUplift;
  private final long[] oomcUplift;
  private final Causation causation;
  private final long[] caused;

  HourSettlement(MarketHour hour, Settings settings, Payments payments, Causation causation) {
    super(hour, settings, payments);
    this.causation = causation;
    underScheduled = underScheduling().charges();
    tcrPayment = hour.congestion().tcrPayment(settings);
    uplift =
        Uplift.of(
            payments.of(Service.RPRS),
            payments.of(Service.OOMC),
            addExact(addExact(underScheduledCharges(), cscCharges()), tcrPayment),
            settings);
    rprsUplift = hour.splitByLoad(uplift.rprs());
    oomcUplift = hour.splitByLoad(uplift.oomc());
    caused = causation.caused();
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

  public long underScheduledCharge(int qse) {
    return underScheduled[qse];
  }

  public long rprsUplift(int qse) {
    return rprsUplift[qse];
  }

  public long oomcUplift(int qse) {
    return oomcUplift[qse];
  }

  public long totalCharge(int qse) {
    return addExact(
        addExact(underScheduled[qse], cscCharge(qse)), addExact(rprsUplift[qse], oomcUplift[qse]));
  }

  public long causedCost(int qse) {
    return caused[qse];
  }
}
