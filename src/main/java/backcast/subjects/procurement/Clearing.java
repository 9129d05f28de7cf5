package backcast.subjects.procurement;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * What one day's markets have bought so far.
 *
 * @param midnight how the units began the day, by name
 * @param gap the most, in dollars, that better commitments could save
 */
record Clearing(
    Map<String, Overnight> midnight,
    List<Award> awards,
    List<MarketPrices.Posted> prices,
    double gap) {

  static Clearing none(Map<String, Overnight> midnight) {
    return new Clearing(midnight, List.of(), List.of(), 0);
  }

  /** After one more market. The awards are the whole day's. */
  Clearing then(List<Award> all, List<MarketPrices.Posted> posted, double addedGap) {
    return new Clearing(
        midnight, all, Stream.concat(prices.stream(), posted.stream()).toList(), gap + addedGap);
  }

  List<AwardRun> runs() {
    return AwardRun.of(awards, midnight);
  }

  /** The zone's highest MCPC over the hour's markets. */
  double mcpc(int hour, String zone) {
    return Solved.of(
        prices.stream()
            .filter(posted -> posted.hour() == hour)
            .mapToLong(posted -> posted.prices().zones().getOrDefault(zone, 0L))
            .max()
            .orElse(0));
  }
}
