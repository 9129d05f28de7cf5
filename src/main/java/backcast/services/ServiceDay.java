package backcast.services;

import backcast.rules.Settings;
import backcast.settlement.DaySettlement;
import backcast.settlement.MarketDay;
import backcast.tables.ServiceTables.Ancillary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A day's ancillary services and OOME, settled under one rule set. Input errors go to the day's
 * {@link backcast.market.Problems}.
 *
 * @param ancillary by hour, then in clearing order
 * @param oome by hour, then direction
 */
public record ServiceDay(List<AncillaryHour> ancillary, List<OomeHour> oome) {

  /**
   * Settles the day.
   *
   * @throws ArithmeticException when an amount is too large to hold exactly
   */
  public static ServiceDay settle(DaySettlement day, Settings settings) {
    return new ServiceDay(ancillary(day.market(), settings), OomeHour.settle(day, settings));
  }

  private static List<AncillaryHour> ancillary(MarketDay day, Settings settings) {
    if (Collections.disjoint(day.tables().tables(), Auctions.TO_SETTLE)) {
      return List.of();
    }
    Auctions auctions = new Auctions(day);
    Pricing pricing = new Pricing(auctions, settings);
    List<AncillaryHour> settled = new ArrayList<>();
    int hours = day.day().hours();
    for (int hour = 1; hour <= hours; hour++) {
      for (Ancillary service : Ancillary.values()) {
        if (auctions.isSettled(service, hour)) {
          settled.add(new AncillaryHour(auctions, pricing, service, hour));
        }
      }
    }
    return settled;
  }
}
