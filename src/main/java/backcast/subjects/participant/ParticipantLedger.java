package backcast.subjects.participant;

import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static java.lang.Math.addExact;

import backcast.model.Names;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.model.tables.RowCollector;
import backcast.model.tables.RowWriter;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.OwnCharges;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A participant's rows. A month with any hour that is only bounded has no hourly rows at all. */
final class ParticipantLedger implements MonthlyLedger<ParticipantLedger> {
  private static final long serialVersionUID = 1;

  private static final class Account implements Serializable {
    private static final long serialVersionUID = 1;
    long shortMwh;
    long underScheduled;
    boolean underScheduledKnown = true;
    long low;
    long high;

    Account add(Account later) {
      underScheduledKnown &= later.underScheduledKnown;
      shortMwh = addExact(shortMwh, later.shortMwh);
      underScheduled = addExact(underScheduled, later.underScheduled);
      low = addExact(low, later.low);
      high = addExact(high, later.high);
      return this;
    }
  }

  private final transient Outputs outputs;
  private final List<TableRow> hourly = new ArrayList<>();
  private final transient RowWriter held =
      new RowCollector(QSE_HOURLY, List.of("", ""), hourly::add);
  private final Map<String, Account> accounts = new TreeMap<>(Names.ORDER);
  private boolean exact = true;

  ParticipantLedger(Outputs outputs) {
    this.outputs = outputs;
  }

  @Override
  public void add(MarketDay day, Settings settings) {
    if (!ParticipantDay.applies(day, settings)) {
      return;
    }
    for (HourRange hour : ParticipantDay.of(day).settle(settings)) {
      exact &= hour.isExact();
      List<String> names = hour.own().hour().books().qses();
      for (int q = 0; q < names.size(); q++) {
        if (hour.own().hour().load()[q] != 0
            || hour.own().shortMw(q) != 0
            || hour.own().cscCharge(q) != 0
            || hour.high(q) != 0
            || hour.low(q) != 0) {
          add(hour, q, accounts.computeIfAbsent(names.get(q), absent -> new Account()));
          hold(day.day().date(), hour.othersNotShort(), q, names.get(q));
        }
      }
    }
  }

  private static void add(HourRange hour, int qse, Account account) {
    long charge = hour.othersNotShort().underScheduledCharge(qse);
    account.shortMwh = addExact(account.shortMwh, hour.own().shortMw(qse));
    account.underScheduled = addExact(account.underScheduled, charge);
    account.underScheduledKnown &= charge == hour.othersShortest().underScheduledCharge(qse);
    account.low = addExact(account.low, hour.low(qse));
    account.high = addExact(account.high, hour.high(qse));
  }

  private void hold(LocalDate date, ParticipantHour hour, int qse, String name) {
    OwnCharges own = hour.own();
    held.date(date).whole(own.hour().number()).text(name).micros(own.hour().load()[qse]);
    (own.underScheduling().positions().isKnown() ? held.micros(own.shortMw(qse)) : held.empty())
        .cents(hour.underScheduledCharge(qse))
        .cents(own.cscCharge(qse))
        .cents(hour.rprsUplift().of(qse))
        .cents(hour.oomcUplift().of(qse))
        .cents(hour.totalCharge(qse))
        .empty()
        .end();
  }

  @Override
  public void addAll(ParticipantLedger later) {
    exact &= later.exact;
    hourly.addAll(later.hourly);
    later.accounts.forEach((qse, account) -> accounts.merge(qse, account, Account::add));
  }

  @Override
  public void finish() {
    if (exact) {
      hourly.forEach(row -> row.writeTo(outputs.of(QSE_HOURLY), 2));
    }
    accounts.forEach(
        (qse, account) -> {
          RowWriter out = outputs.of(COST_CAUSATION).text(qse).micros(account.shortMwh);
          out = account.underScheduledKnown ? out.cents(account.underScheduled) : out.empty();
          (exact ? out.cents(account.low) : out.empty()).empty().empty().end();
          outputs
              .of(ParticipantSubject.CHARGE_RANGE)
              .text(qse)
              .cents(account.low)
              .cents(account.high)
              .end();
        });
  }
}
