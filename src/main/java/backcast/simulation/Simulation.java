package backcast.simulation;

import backcast.model.OperatingDay;
import backcast.model.tables.DayTables;
import java.io.Serializable;
import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An invented market over a span of days. Any day can be made without the others. */
record Simulation(
    long seed,
    InventedMarket market,
    PublicData data,
    Span span,
    @Nullable Bids bids,
    @Nullable Nodal nodal)
    implements Serializable {

  Simulation(long seed, InventedMarket market, PublicData data, Span span) {
    this(seed, market, data, span, null, null);
  }

  static Simulation of(long seed, int qses, PublicData data, Span span) {
    InventedMarket market =
        InventedMarket.invent(seed, qses, data.zones(span.first(), span.last()));
    return new Simulation(seed, market, data, span);
  }

  Simulation with(@Nullable Bids wanted) {
    return wanted == null
        ? this
        : new Simulation(seed, wanted.applyTo(market), data, span, wanted, null);
  }

  Simulation in(@Nullable Nodal wanted) {
    return wanted == null
        ? this
        : new Simulation(seed, wanted.applyTo(market), data, span, null, wanted);
  }

  Fuel fuel() {
    return new Fuel(market.chance().of("fuel"), data.fuel());
  }

  SimulatedDay day(OperatingDay day) {
    return SimulatedDay.of(
        new Conditions(market, data, fuel(), day), localNeeds(day), localNeeds(day.next()));
  }

  /** The tables that are not by day. */
  void writeReferences(InventedTables outputs) {
    market.writeTo(outputs, nodal != null);
    if (bids != null) {
      BidTerms.writeTo(outputs, market);
    }
    fuel().writeTo(outputs, fuel().days(span.first(), span.last()));
  }

  void write(YearMonth month, InventedTables outputs) {
    for (OperatingDay day : span.days(month)) {
      if (nodal != null) {
        new NodalDay(new Conditions(market, data, fuel(), day), nodal.frequency()).writeTo(outputs);
      } else if (bids == null) {
        day(day).writeTo(outputs);
      } else {
        day(day).writeUncleared(outputs);
      }
    }
  }

  /** A day on which a span can begin has no start-up whose ramp lies in the day before. */
  private List<LocalNeed> localNeeds(OperatingDay day) {
    boolean mayBeFirst =
        day.date().getDayOfMonth() == 1
            || (!data.days().isEmpty() && day.date().equals(data.days().first()));
    return market.localNeeds(day).stream()
        .filter(
            need ->
                !mayBeFirst
                    || OperatingDay.firstInterval(need.firstHour()) > DayTables.EVENING_INTERVALS)
        .toList();
  }
}
