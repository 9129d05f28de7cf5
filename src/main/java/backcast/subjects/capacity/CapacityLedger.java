package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityResults.COST_BY_CAUSE;
import static backcast.subjects.capacity.CapacityResults.COST_CAUSATION;
import static backcast.subjects.capacity.CapacityResults.MARKET_MONTHLY;
import static backcast.subjects.capacity.CapacityResults.QSE_HOURLY;
import static backcast.subjects.capacity.CapacityResults.RESOURCE_HOURLY;
import static java.lang.Math.addExact;

import backcast.model.Names;
import backcast.model.Purpose;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.model.tables.RowWriter;
import backcast.subjects.capacity.Causation.Cause;
import backcast.subjects.capacity.Deployment.Service;
import backcast.subjects.capacity.Payments.Payment;
import java.io.Serializable;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of the result tables. A row of zeros is left out. */
final class CapacityLedger implements MonthlyLedger<CapacityLedger> {
  private static final long serialVersionUID = 1;

  private record CauseKey(Cause cause, @Nullable String constraint)
      implements Comparable<CauseKey>, Serializable {
    @Override
    public int compareTo(CauseKey other) {
      return cause != other.cause
          ? cause.compareTo(other.cause)
          : Comparator.nullsFirst(Names.ORDER).compare(constraint, other.constraint);
    }
  }

  private static final class QseMonth implements Serializable {
    private static final long serialVersionUID = 1;
    long shortMwh;
    long underScheduled;
    long total;
    long caused;

    QseMonth add(QseMonth later) {
      shortMwh = addExact(shortMwh, later.shortMwh);
      underScheduled = addExact(underScheduled, later.underScheduled);
      total = addExact(total, later.total);
      caused = addExact(caused, later.caused);
      return this;
    }
  }

  private final transient Outputs outputs;
  private final transient ClaimLedger claims;
  private final Map<String, QseMonth> qses = new HashMap<>();
  private final Map<CauseKey, Long> causes = new TreeMap<>();
  private final long[] market = new long[MARKET_MONTHLY.columns().size() - 2];
  private boolean settled;

  CapacityLedger(Outputs outputs) {
    this.outputs = outputs;
    claims = new ClaimLedger(outputs);
  }

  @Override
  public void add(MarketDay today, Settings settings) {
    DaySettlement day = DaySettlement.of(today);
    LocalDate date = day.market().day().date();
    List<String> names = day.books().qses();
    QseMonth[] months = new QseMonth[names.size()];
    Arrays.setAll(months, q -> qses.computeIfAbsent(names.get(q), absent -> new QseMonth()));
    for (HourSettlement hour : day.settle(settings)) {
      settled = true;
      addQses(date, hour, names, months);
      addCauses(hour);
      addMarket(hour);
      MarketTotals.write(hour, outputs.of(MarketTotals.MARKET_HOURLY));
    }
    day.payments(settings).forEach(payments -> addResources(date, payments));
    claims.add(today, settings);
  }

  private void addQses(LocalDate date, HourSettlement hour, List<String> names, QseMonth[] months) {
    long[] load = hour.hour().load();
    boolean shortKnown = hour.underScheduling().positions().isKnown();
    RowWriter out = outputs.of(QSE_HOURLY);
    for (int q = 0; q < months.length; q++) {
      // With no load and no short position, only a CSC charge can fall on a QSE.
      if (load[q] == 0
          && hour.shortMw(q) == 0
          && hour.cscCharge(q) == 0
          && hour.causedCost(q) == 0) {
        continue;
      }
      out.date(date).whole(hour.hour().number()).text(names.get(q)).micros(load[q]);
      (shortKnown ? out.micros(hour.shortMw(q)) : out.empty())
          .cents(hour.underScheduledCharge(q))
          .cents(hour.cscCharge(q))
          .cents(hour.rprsUplift(q))
          .cents(hour.oomcUplift(q))
          .cents(hour.totalCharge(q))
          .cents(hour.causedCost(q))
          .end();
      QseMonth month = months[q];
      month.shortMwh = addExact(month.shortMwh, hour.shortMw(q));
      month.underScheduled = addExact(month.underScheduled, hour.underScheduledCharge(q));
      month.total = addExact(month.total, hour.totalCharge(q));
      month.caused = addExact(month.caused, hour.causedCost(q));
    }
  }

  private void addResources(LocalDate date, Payments payments) {
    for (Payment payment : payments.all()) {
      Deployment deployment = payment.deployment();
      outputs
          .of(RESOURCE_HOURLY)
          .date(date)
          .whole(deployment.hour())
          .text(deployment.resource().name())
          .text(deployment.service().name())
          .text(deployment.resource().qse())
          .text(deployment.purpose().name())
          .text(deployment.constraint())
          .micros(deployment.mw())
          .cents(payment.amount())
          .end();
    }
  }

  private void addCauses(HourSettlement hour) {
    for (Cause cause : Causation.OF_CAPACITY) {
      addCause(cause, null, hour.causation().cost(cause));
    }
    addCause(Cause.ZONAL_CONGESTION, null, hour.payments().cost(Purpose.ZONAL));
    for (Payment payment : hour.payments().all()) {
      if (payment.deployment().isLocal()) {
        addCause(
            Cause.LOCAL_CONGESTION,
            payment.deployment().constraint(),
            Math.negateExact(payment.amount()));
      }
    }
  }

  private void addCause(Cause cause, @Nullable String constraint, long cost) {
    causes.merge(new CauseKey(cause, constraint), cost, Math::addExact);
  }

  private void addMarket(HourSettlement hour) {
    long[] amounts = {
      hour.payments().of(Service.RPRS), hour.payments().of(Service.OOMC), hour.tcrPayment(),
      hour.underScheduledCharges(), hour.cscCharges(),
          addExact(hour.uplift().rprs(), hour.uplift().oomc())
    };
    Arrays.setAll(market, i -> addExact(market[i], amounts[i]));
  }

  @Override
  public void addAll(CapacityLedger later) {
    settled |= later.settled;
    later.qses.forEach((qse, month) -> qses.merge(qse, month, QseMonth::add));
    later.causes.forEach((key, cost) -> causes.merge(key, cost, Math::addExact));
    Arrays.setAll(market, i -> addExact(market[i], later.market[i]));
  }

  @Override
  public void finish() {

    qses.entrySet().stream()
        .sorted(Map.Entry.comparingByKey(Names.ORDER))
        .forEach(qse -> write(qse.getKey(), qse.getValue()));
    causes.forEach(
        (key, cost) -> {
          if (cost != 0) {
            outputs
                .of(COST_BY_CAUSE)
                .text(key.cause().name())
                .text(key.constraint())
                .cents(cost)
                .end();
          }
        });
    if (settled) {
      RowWriter out = outputs.of(MARKET_MONTHLY);
      Arrays.stream(market).forEach(out::cents);
      out.end();
    }
  }

  private void write(String qse, QseMonth month) {
    if (month.shortMwh != 0 || month.underScheduled != 0 || month.total != 0 || month.caused != 0) {
      outputs
          .of(COST_CAUSATION)
          .text(qse)
          .micros(month.shortMwh)
          .cents(month.underScheduled)
          .cents(month.total)
          .cents(month.caused)
          .cents(Math.subtractExact(month.total, month.caused))
          .end();
    }
  }
}
