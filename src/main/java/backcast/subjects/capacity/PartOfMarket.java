package backcast.subjects.capacity;

import backcast.model.Cents;
import backcast.model.day.MarketDay;
import backcast.model.tables.InputTables;
import backcast.model.tables.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;

/** Notices input that is settled as the whole market, and looks like a part of it. */
final class PartOfMarket {
  private static final String KIND = "part of a market";
  private static final String CAUTION =
      "this input looks like part of a market, but was settled as the whole, so its QSEs bear everyone's cost. To settle one participant, add the table market_totals, or use the rule set units-only for its units' payments alone. ";

  private PartOfMarket() {}

  static void check(MarketDay market, List<MarketHour> settled) {
    for (MarketHour hour : settled) {
      long[] weights = hour.loadWeights();
      String when = "In " + market.hourText(hour.number());
      for (Table table : List.of(CapacityTables.LOAD_FORECAST, InputTables.ZONE_LOAD)) {
        long system =
            market.tables().series(table).stream()
                .mapToLong(series -> series.orZero(hour.number()))
                .reduce(0, Math::addExact);
        long load = Cents.sum(weights);
        // No forecast errs by so much, and no loss of energy comes near it.
        if (load < system / 3 * 2) {
          market.caution(
              KIND,
              CAUTION
                  + when
                  + " its load is "
                  + BigDecimal.valueOf(load)
                      .movePointRight(2)
                      .divide(BigDecimal.valueOf(system), 0, RoundingMode.HALF_UP)
                  + "% of "
                  + table);
        }
      }
      if (Arrays.stream(weights).filter(weight -> weight > 0).count() == 1) {
        market.caution(KIND, CAUTION + when + " one QSE has all the load");
      }
    }
  }
}
