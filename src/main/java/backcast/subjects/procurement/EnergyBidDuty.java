package backcast.subjects.procurement;

import static backcast.subjects.procurement.ProcurementTables.ENERGY_BIDS;
import static backcast.subjects.procurement.ProcurementTables.ENERGY_BID_SHORTFALLS;

import backcast.model.Category;
import backcast.model.Micros;
import backcast.model.day.MarketDay;
import backcast.model.day.Resource;
import backcast.model.tables.Series;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.LowLimits;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Protocols 6.4.2: a QSE must bid Balancing Energy for what it is awarded, in the resource's zone.
 * A shortfall changes no award or payment.
 */
final class EnergyBidDuty {
  private record Duty(int hour, String qse, String zone) {}

  private EnergyBidDuty() {}

  /** None on a day with no energy bids at all: they are then unknown, not zero. */
  static List<TableRow> shortfalls(MarketDay day, List<Award> awards) {
    if (day.tables().series(ENERGY_BIDS).isEmpty()) {
      return List.of();
    }
    Map<Duty, Long> required = new LinkedHashMap<>();
    for (Award award : awards) {
      Resource resource = day.resource(award.unit().name());
      if (resource != null && award.terms().channel() == Terms.Channel.RPRS) {
        required.merge(
            new Duty(award.hour(), resource.qse(), resource.zone()),
            requiredMw(day, resource, award),
            Math::addExact);
      }
    }
    List<TableRow> rows = new ArrayList<>();
    required.forEach(
        (duty, mw) -> {
          Series bids = day.tables().find(ENERGY_BIDS, duty.qse(), duty.zone());
          long bid = bids == null ? 0 : bids.orZero(duty.hour());
          if (bid < mw) {
            rows.add(
                TableRow.of(
                    ENERGY_BID_SHORTFALLS,
                    day.day().date(),
                    duty.hour(),
                    duty.qse(),
                    duty.zone(),
                    Micros.decimal(mw),
                    Micros.decimal(bid)));
            day.warn(
                ENERGY_BIDS,
                "short of duty",
                "%s bid %s MW in %s in %s, and its RPRS awards call for %s (6.4.2)"
                    .formatted(
                        duty.qse(),
                        Micros.text(bid),
                        duty.zone(),
                        day.hourText(duty.hour()),
                        Micros.text(mw)));
          }
        });
    return rows;
  }

  /** A Load's award; a generator's high limit less its low limit, however little it is awarded. */
  private static long requiredMw(MarketDay day, Resource resource, Award award) {
    BigDecimal lowLimit = new LowLimits(day, resource).mw(award.hour());
    return resource.category() == Category.LAAR
        ? award.mw()
        : Math.max(0, Micros.of(resource.maxMw().subtract(lowLimit)));
  }
}
