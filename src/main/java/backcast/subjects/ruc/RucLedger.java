package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucResults.RUC_MARKET_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_QSE_INTERVAL;
import static backcast.subjects.ruc.RucResults.RUC_RESOURCE_HOURLY;
import static backcast.subjects.ruc.RucResults.RUC_RUN_INTERVAL;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.rules.Settings;
import backcast.model.subject.MonthlyLedger;
import backcast.model.tables.RowWriter;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.ruc.RucKeys.RucAllocation;
import backcast.subjects.ruc.RucKeys.ShortPayFor;
import backcast.subjects.ruc.RucTables.RucPurpose;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The result rows of RUC. */
final class RucLedger implements MonthlyLedger<RucLedger> {
  private static final long serialVersionUID = 1;
  private final transient Outputs outputs;
  private final RucMonth month = new RucMonth();

  RucLedger(Outputs outputs) {
    this.outputs = outputs;
  }

  @Override
  public void add(MarketDay market, Settings settings) {
    RucDay day = RucDay.of(market);
    boolean whole = !PostedTotals.areGiven(market);
    boolean allocated = isAllocated(day, settings);
    for (int hour : day.hours()) {
      for (UnitHour unit : day.units(hour)) {
        write(market.day().date(), unit, settings);
        if (whole) {
          month.addCosts(unit, settings);
        }
      }
      if (whole && !allocated) {
        month.addUnmeasured(capacityCost(day, hour));
      }
    }
    if (!allocated) {
      return;
    }
    TotalsSource totals = day.totals(settings);
    for (int hour : totals.hours()) {
      for (RucInterval interval : day.intervals(hour)) {
        IntervalCharges charges = new IntervalCharges(interval, totals.of(interval), settings);
        write(charges);
        if (whole) {
          addWholeMarket(day, charges, settings);
        } else {
          month.add(charges, null, null);
        }
      }
    }
    if (whole && !day.hours().isEmpty()) {
      new RucChecks(market).snapshots(QseBooks.of(market).snapshots(), day);
      cautionIfPartial(day.intervals(day.hours().iterator().next()).get(0));
    }
  }

  /** Rows from the public files have no run, purpose or snapshots to charge anyone by. */
  private static boolean isAllocated(RucDay day, Settings settings) {
    boolean allocated = RucAmounts.isAllocated(settings);
    Optional<TableRow> estimated =
        day.hours().stream()
            .flatMap(hour -> day.units(hour).stream())
            .filter(unit -> unit.isFor(RucPurpose.UNKNOWN))
            .map(UnitHour::commitment)
            .findFirst();
    if (estimated.isEmpty()) {
      return allocated;
    }
    new RucChecks(day.market())
        .require(
            !allocated,
            estimated.get(),
            "has the purpose UNKNOWN, so only the units can be settled. Use --rules ruc-units-only, or 'allocation: none'");
    day.market()
        .caution(
            "public files",
            "these amounts are estimates from ERCOT's public files, which lack verifiable costs, start eligibility and claw-back intervals. They include "
                + day.market().day());
    return false;
  }

  private static long capacityCost(RucDay day, int hour) {
    return -SummedTotals.sum(day.units(hour), unit -> unit.isForCapacity() ? unit.makeWhole() : 0);
  }

  private void addWholeMarket(RucDay day, IntervalCharges charges, Settings settings) {
    RucInterval interval = charges.interval();
    writeTotals(charges);
    CapacityCauses causes = CapacityCauses.of(day, interval).orElse(null);
    if (causes == null) {
      month.addUnmeasured(interval.partOf(capacityCost(day, interval.hour())));
    } else {
      month.addCosts(causes);
    }
    // Neither measure may stop a run: both need load to share by, and a formula might fail only in
    // the what-if.
    boolean shared = charges.totalLoad() > 0 || charges.totals().makeWhole() == 0;
    Settings whatIf = settings.with(RucKeys.SHORT_PAY_FOR, ShortPayFor.CAPACITY);
    month.add(
        charges,
        causes != null && shared ? causes.causedCosts(interval, charges.totals()) : null,
        shared && settings.of(RucKeys.ALLOCATION) != RucAllocation.FORMULA
            ? new IntervalCharges(interval, day.totals(whatIf).of(interval), whatIf)
            : null);
  }

  private static void cautionIfPartial(RucInterval interval) {
    MarketDay market = interval.market();
    long load = Cents.sum(interval.weights());
    Series forecast = market.tables().find(CapacityTables.LOAD_FORECAST);
    boolean alone = Arrays.stream(interval.weights()).filter(mwh -> mwh > 0).count() == 1;
    // Under two thirds of the forecast, with MWh in a quarter hour against MW.
    boolean small = forecast != null && load < forecast.orZero(interval.hour()) / 6;
    if (alone || small) {
      market.caution(
          "part of a nodal market",
          "this input looks like part of a market, and its QSEs were charged for RUC as if they were all of it. Add "
              + RucTables.RUC_MARKET_TOTALS
              + " and "
              + RucTables.RUC_RUN_TOTALS
              + ", or settle only the units with the rule set ruc-units-only. In "
              + interval
              + (alone
                  ? " one QSE has all the load"
                  : " the load is under two thirds of " + CapacityTables.LOAD_FORECAST));
    }
  }

  private void write(LocalDate date, UnitHour unit, Settings settings) {
    outputs
        .of(RUC_RESOURCE_HOURLY)
        .date(date)
        .whole(unit.hour())
        .text(unit.resource().name())
        .text(unit.resource().qse())
        .cents(unit.makeWhole())
        .cents(unit.clawback(settings.of(RucKeys.CLAWBACK)))
        .cents(unit.decommitment())
        .end();
  }

  private void write(IntervalCharges charges) {
    RucInterval interval = charges.interval();
    List<String> qses = interval.qses();
    RowWriter out = null;
    for (int q = 0; q < qses.size(); q++) {
      if (charges.concerns(q)) {
        out = out == null ? outputs.of(RUC_QSE_INTERVAL) : out;
        start(out, interval)
            .text(qses.get(q))
            .micros(interval.load()[q])
            .micros(charges.shortMw(q))
            .cents(charges.shortCharge(q))
            .cents(charges.uplift(q))
            .cents(charges.clawbackPayment(q))
            .cents(charges.decommitmentCharge(q))
            .cents(charges.total(q))
            .end();
      }
    }
  }

  private void writeTotals(IntervalCharges charges) {
    RucInterval interval = charges.interval();
    IntervalTotals totals = charges.totals();
    start(outputs.of(RUC_MARKET_INTERVAL), interval)
        .micros(Cents.sum(interval.weights()))
        .cents(totals.makeWhole())
        .cents(charges.collected())
        .cents(totals.clawback())
        .cents(totals.decommitment())
        .end();
    for (RunCharge run : charges.shortCharges().runs()) {
      start(outputs.of(RUC_RUN_INTERVAL), interval)
          .text(run.totals().ruc())
          .whole(run.totals().sequence())
          .micros(run.totals().committedMw())
          .cents(run.totals().makeWhole())
          .micros(run.totalShortMw())
          .end();
    }
  }

  private static RowWriter start(RowWriter out, RucInterval interval) {
    return out.date(interval.market().day().date()).whole(interval.number());
  }

  @Override
  public void addAll(RucLedger later) {
    month.addAll(later.month);
  }

  @Override
  public void finish() {
    month.write(outputs);
  }
}
