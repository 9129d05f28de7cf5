package backcast.subjects.ruc;

import static java.math.BigDecimal.ZERO;

import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.Split;
import backcast.model.day.Resource;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.UnitPrices.CappedPrice;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;

/** The payment for stopping a unit that will have to start again (Nodal Protocols 5.7.3). */
record Decommitment(
    Resource resource, TableRow row, CappedPrice start, List<IdleInterval> intervals) {
  /** An interval in which it would have run at its LSL. */
  record IdleInterval(int number, CappedPrice minimumEnergy, BigDecimal price, BigDecimal mwh) {
    BigDecimal avoidedLoss() {
      return minimumEnergy.value().subtract(price).max(ZERO).multiply(mwh);
    }
  }

  static Decommitment of(UnitPrices prices, TableRow row) {
    int first = row.whole("first_hour");
    String configuration = row.textOrNull("configuration");
    BigDecimal mwh = UnitPrices.quarter(row.decimal("lsl_mw"));
    return new Decommitment(
        prices.resource(),
        row,
        prices.start(first, configuration, row.text("start_type")),
        IntStream.rangeClosed(
                OperatingDay.firstInterval(first),
                OperatingDay.lastInterval(row.whole("last_hour")))
            .mapToObj(
                j ->
                    new IdleInterval(
                        j,
                        prices.minimumEnergy(OperatingDay.hourOf(j), configuration),
                        prices.price(j),
                        mwh))
            .toList());
  }

  int firstHour() {
    return row.whole("first_hour");
  }

  int hours() {
    return row.whole("last_hour") - firstHour() + 1;
  }

  BigDecimal avoidedLoss() {
    return CommittedUnit.sum(intervals, IdleInterval::avoidedLoss);
  }

  /** Cents for all its hours; not positive. */
  long payment() {
    return Cents.round(avoidedLoss().subtract(start.value()).min(ZERO));
  }

  long paymentIn(int hour) {
    return Split.equally(payment(), hours())[hour - firstHour()];
  }
}
