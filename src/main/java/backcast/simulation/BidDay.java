package backcast.simulation;

import static backcast.subjects.procurement.ProcurementTables.CSC_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_NEEDS;
import static backcast.subjects.procurement.ProcurementTables.OFFLINE_RESOURCES;
import static backcast.subjects.procurement.ProcurementTables.RPRS_BIDS;
import static backcast.subjects.procurement.ProcurementTables.ZONE_PLANS;

import backcast.model.tables.RowWriter;
import java.util.Collections;
import java.util.List;

/** One invented day's RPRS market before it clears: what {@code procure} reads. */
final class BidDay {
  /** These three are shares of average load. */
  private static final double CSC_LIMIT = 0.012;

  private static final double TCRS = 0.007;
  private static final double MOST_MOVED = 0.04;

  private final Conditions day;
  private final InventedMarket market;
  private final Snapshot schedules;

  BidDay(Conditions day, Snapshot schedules) {
    this.day = day;
    this.market = day.market();
    this.schedules = schedules;
  }

  void writeTo(InventedTables outputs, List<LocalNeed> localNeeds) {
    market.fleet().forEach(unit -> writeBid(outputs.of(RPRS_BIDS), unit));
    for (LocalConstraint constraint : market.constraints()) {
      RowWriter out = outputs.of(OFFLINE_RESOURCES).date(day.date()).text(constraint.unit().name());
      out.whole(1).whole(day.hours()).micros(Figures.whole(constraint.unit().maxMw())).end();
    }
    for (LocalNeed need : localNeeds) {
      double share = day.chance("relief").of(need.constraint()).between(0.2, 0.9);
      long mw = Figures.whole(share * BidTerms.OWN_RELIEF * need.unit().maxMw());
      for (int hour = need.firstHour(); hour <= need.lastHour(); hour++) {
        outputs
            .of(LOCAL_NEEDS)
            .date(day.date())
            .whole(hour)
            .text(need.constraint())
            .micros(mw)
            .end();
      }
    }
    for (int hour = 1; hour <= day.hours(); hour++) {
      writePlans(outputs.of(ZONE_PLANS), hour);
      for (InventedCsc csc : market.cscs()) {
        RowWriter out = outputs.of(CSC_LIMITS).date(day.date()).whole(hour).text(csc.name());
        out.micros(Figures.whole(CSC_LIMIT * market.meanMw()));
        out.micros(Figures.whole(TCRS * market.meanMw())).end();
      }
    }
  }

  /** Every unit bids every day; a few only from the morning on. */
  private void writeBid(RowWriter out, InventedUnit unit) {
    Chance chance = day.chance("bid").of(unit.name());
    double mood = chance.of("price").between(0.9, 1.3);
    int first = chance.of("late").happens(0.15) ? 7 + chance.of("first").below(6) : 1;
    out.date(day.date()).text(unit.name()).whole(first).whole(day.hours());
    out.micros(Figures.whole(unit.maxMw()));
    out.micros(Figures.hundredths(mood * unit.capacityBid(day.fuelPrice())));
    out.micros(Figures.hundredths(mood * unit.hourlyBid(day.fuelPrice()))).empty().empty().end();
  }

  /** Planned capacity follows the schedules, but part of the load behind each CSC is imported. */
  private void writePlans(RowWriter out, int hour) {
    int zones = market.zones().size();
    double[] planned = new double[zones];
    double scheduled = 0;
    for (int z = 0; z < zones; z++) {
      planned[z] = Math.max(0, schedules.scheduledMw(z, hour));
      scheduled += planned[z];
    }
    double capacity = schedules.coveredMw(hour) + Tightness.spareMw(day, hour);
    for (int z = 0; z < zones && scheduled > 0; z++) {
      planned[z] *= capacity / scheduled;
    }
    for (InventedCsc csc : market.cscs()) {
      double share = Math.pow(day.chance("imports").of(csc.name()).between(0, 1), 3);
      double moved = Math.min(planned[csc.into()], share * MOST_MOVED * market.meanMw());
      planned[csc.into()] -= moved;
      planned[csc.factors().indexOf(Collections.max(csc.factors()))] += moved;
    }
    double system = day.systemMw(hour);
    for (int z = 0; z < zones; z++) {
      double share = system > 0 ? Figures.value(day.zoneMw(z, hour)) / system : 0;
      out.date(day.date()).whole(hour).text(market.zone(z));
      out.micros(Figures.hundredths(Math.max(0, share * Math.round(day.forecastMw(hour)))));
      out.micros(Figures.whole(Math.max(0, planned[z]))).end();
    }
  }
}
