package backcast.subjects.oome;

import static backcast.subjects.oome.OomeTables.OOME_HOURLY;

import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.services.ServiceLedger;
import java.time.LocalDate;

/** The result rows of out-of-merit energy. */
final class OomeLedger implements MonthlyLedger<OomeLedger> {
  private static final long serialVersionUID = 1;
  private final transient Outputs outputs;
  private final ServiceLedger accounts;

  OomeLedger(Outputs outputs) {
    this.outputs = outputs;
    accounts = new ServiceLedger(outputs);
  }

  @Override
  public void add(MarketDay day, Settings settings) {
    LocalDate date = day.day().date();
    for (OomeHour hour : OomeHour.settle(DaySettlement.of(day), settings)) {
      hour.payments().forEach(payment -> addOome(date, hour, payment));
      if (MarketTotals.sharesAmongAll(
          day,
          settings,
          OomeTables.OOME_INSTRUCTIONS,
          "units are paid in oome_hourly, but nobody is charged for OOME")) {
        accounts.add(date, hour);
      }
    }
  }

  @Override
  public void addAll(OomeLedger later) {
    accounts.addAll(later.accounts);
  }

  @Override
  public void finish() {
    accounts.finish();
  }

  private void addOome(LocalDate date, OomeHour hour, OomePayment payment) {
    outputs
        .of(OOME_HOURLY)
        .date(date)
        .whole(hour.hour())
        .text(payment.resource().name())
        .text(hour.direction().name())
        .text(payment.resource().qse())
        .micros(payment.instructedMwh())
        .micros(payment.deliveredMwh())
        .cents(payment.payment())
        .end();
  }
}
