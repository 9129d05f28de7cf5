package backcast.subjects.capacity;

import static backcast.subjects.capacity.CapacityTables.RPRS_PRICES;

import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Question;
import backcast.model.steps.Step;
import backcast.model.tables.Series;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Which market, and which zone, set an hour's RPRS price. */
final class PriceSteps {
  static final String UNIT = "$/MW";

  private PriceSteps() {}

  static Step ofZone(Question question, String zone) {
    long price = prices(question).of(zone);
    return highest(
        question, "price[" + zone + "]", "markets", price, row -> row.name(1).equals(zone));
  }

  static Step ofSystem(Question question) {
    Keys.SystemPrice reading = question.settings().of(Keys.SYSTEM_PRICE);
    if (reading != Keys.SystemPrice.HIGHEST) {
      List<Step> zones =
          prices(question).zones().stream().map(zone -> ofZone(question, zone)).toList();
      Step step =
          Step.of("price", Quantity.of(prices(question).ofSystem(reading), UNIT))
              .by(ChargeRules.OTHER_PRICE)
              .from(zones);
      return reading == Keys.SystemPrice.AVERAGE
          ? step.is("average over zones of price[zone]", "(%s) / %s", Step.sum(zones), zones.size())
          : step.is(
              "lowest price[zone]",
              "min(%s)",
              zones.stream()
                  .map(zone -> zone.figure().toString())
                  .collect(Collectors.joining(", ")));
    }
    return highest(question, "price", "zones and markets", prices(question).highest(), row -> true)
        .assuming(ChargeRules.HIGHEST_PRICE);
  }

  private static RprsPrices prices(Question question) {
    return DaySettlement.of(question.market()).hour(question.hour()).prices();
  }

  private static Step highest(
      Question question, String name, String over, long price, Predicate<Series> chosen) {
    int hour = question.hour();
    List<Series> offered =
        question.market().tables().series(RPRS_PRICES).stream()
            .filter(series -> series.has(hour) && chosen.test(series))
            .sorted(Comparator.comparing(series -> series.names().toString()))
            .toList();
    Series highest =
        offered.stream().filter(row -> row.at(hour) == price).findFirst().orElseThrow();
    Step step = Step.of(name, Quantity.micros(price, UNIT)).by(ChargeRules.PRICE);
    if (offered.size() > 1) {
      step.is(
              "highest MCPC over the hour's " + over,
              "max(%s)",
              offered.stream()
                  .map(series -> Quantity.micros(series.at(hour), UNIT).toString())
                  .collect(Collectors.joining(", ")))
          .note("The maximum is set by market " + highest.name(0) + " in " + highest.name(1) + ".");
    }
    offered.forEach(row -> step.reading(InputRow.inHour(RPRS_PRICES, question.date(), row, hour)));
    return step;
  }
}
