package backcast.simulation;

import static backcast.subjects.capacity.CapacityTables.OOMC_INSTRUCTIONS;
import static backcast.subjects.capacity.CapacityTables.RPRS_AWARDS;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.Purpose;
import backcast.model.tables.RowWriter;
import java.time.LocalDate;

/**
 * A unit committed for some hours of one day, because of a local constraint.
 *
 * @param hoursOffline 0 when it was on line
 * @param runOnHours how long it stays on afterwards by its owner's choice
 */
record LocalNeed(
    String constraint,
    InventedUnit unit,
    int firstHour,
    int lastHour,
    Remedy terms,
    int hoursOffline,
    int runOnHours) {

  /** How the unit is obtained and paid. */
  enum Remedy {
    OOMC,
    OOMC_WITH_BID,
    OOMC_WITH_VERIFIED_COST,
    RPRS
  }

  boolean wasOnline() {
    return hoursOffline == 0;
  }

  /** Whether energy prices alone pay for these hours at the low limit, and for any start. */
  boolean runsAnyway(Conditions day) {
    double profit = wasOnline() ? 0 : -unit.maxMw() * unit.startCost(day.fuelPrice());
    int last = OperatingDay.lastInterval(lastHour);
    for (int j = OperatingDay.firstInterval(firstHour); j <= last; j++) {
      double margin = day.mcpe(unit.zone(), j) - unit.runningCost(day.fuelPrice());
      profit += margin * unit.lowLimitMw() / OperatingDay.INTERVALS_PER_HOUR;
    }
    return profit > 0;
  }

  void writeTo(InventedTables outputs, LocalDate day, double fuelPrice) {
    if (terms == Remedy.RPRS) {
      writeAwards(outputs.of(RPRS_AWARDS), day, fuelPrice);
    } else {
      writeInstruction(outputs.of(OOMC_INSTRUCTIONS), day, fuelPrice);
    }
  }

  private void writeAwards(RowWriter out, LocalDate day, double fuelPrice) {
    for (int hour = firstHour; hour <= lastHour; hour++) {
      out.date(day).whole(hour).text(unit.name()).text(Names.DAY_AHEAD).text(Purpose.LOCAL.name());
      out.micros(Figures.whole(unit.maxMw()));
      out.micros(Figures.hundredths(unit.capacityBid(fuelPrice)));
      out.micros(Figures.hundredths(unit.hourlyBid(fuelPrice)));
      out.text(constraint).flag(wasOnline()).flag(true).end();
    }
  }

  private void writeInstruction(RowWriter out, LocalDate day, double fuelPrice) {
    int hours = lastHour - firstHour + 1;
    double bid = unit.capacityBid(fuelPrice) / hours + unit.hourlyBid(fuelPrice);
    out.date(day).text(unit.name()).whole(firstHour).whole(lastHour).text(Purpose.LOCAL.name());
    out.micros(Figures.whole(unit.maxMw())).flag(wasOnline());
    optional(out, wasOnline() ? 0 : Figures.whole(hoursOffline));
    optional(out, terms == Remedy.OOMC_WITH_BID ? Figures.hundredths(bid / unit.markup()) : 0);
    optional(
        out,
        terms == Remedy.OOMC_WITH_VERIFIED_COST ? Figures.whole(bid * hours * unit.maxMw()) : 0);
    out.text(constraint).end();
  }

  private static void optional(RowWriter out, long micros) {
    if (micros == 0) {
      out.empty();
    } else {
      out.micros(micros);
    }
  }
}
