package backcast.subjects.ruc;

import static backcast.model.tables.InputTables.FUEL_PRICES;

import backcast.model.steps.InputRow;
import backcast.model.steps.Quantity;
import backcast.model.steps.Step;
import backcast.model.steps.Words;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.UnitPrices.CappedPrice;
import backcast.subjects.ruc.UnitPrices.Sourced;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** A unit's start, minimum-energy and energy prices, from its offer and its cap. */
final class CapSteps {
  private CapSteps() {}

  /** One step for each different price. */
  static List<Step> distinct(Stream<CappedPrice> prices) {
    Map<List<Object>, List<CappedPrice>> alike = new LinkedHashMap<>();
    prices.forEach(
        price ->
            alike
                .computeIfAbsent(
                    List.of(
                        name(price),
                        price.cap(),
                        price.offer() == null ? "" : price.offer().decimal(price.item())),
                    absent -> new ArrayList<>())
                .add(price));
    return alike.values().stream().map(CapSteps::of).toList();
  }

  static Step of(CappedPrice price) {
    return of(List.of(price));
  }

  private static Step of(List<CappedPrice> alike) {
    CappedPrice price = alike.get(0);
    if (price.item().equals(UnitPrices.ENERGY)) {
      return cap(name(price), price).by(RucRules.ENERGY_COST);
    }
    Step cap = cap(price.item().equals(UnitPrices.MINIMUM_ENERGY) ? "MECAP" : "SUCAP", price);
    Step step =
        Step.of(name(price), quantity(price, price.value()))
            .by(RucRules.CAPPED)
            .from(price.generic() == null ? cap : cap.by(RucRules.GENERIC));
    TableRow offer = price.offer();
    if (offer == null) {
      return step.is(cap.name()).note("There is no offer.");
    }
    List<TableRow> offers =
        alike.stream().map(CappedPrice::offer).filter(Objects::nonNull).distinct().toList();
    if (offers.size() > 1) {
      step.note(
          "The offer is the same in hours "
              + Words.ranges(offers.stream().map(TableRow::hour).distinct().sorted().toList())
              + ".");
    }
    return step.is(
            "min(offer, " + cap.name() + ")",
            "min(%s, %s)",
            quantity(price, offer.decimal(price.item())),
            cap.figure())
        .reading(new InputRow(offer));
  }

  private static Step cap(String name, CappedPrice price) {
    Step step = Step.of(name, quantity(price, price.cap()));
    Sourced basis = price.basis();
    GenericCap generic = price.generic();
    if (basis.row() != null) {
      step.reading(new InputRow(basis.row()));
    }
    if (generic == null) {
      return step.note("The unit's verifiable cost.");
    }
    Quantity factor = Quantity.of(generic.factor(), "");
    Quantity times = Quantity.of(basis.value(), "");
    return switch (generic.basis()) {
      case NOTHING -> step.note("The generic cost of its category.");
      case TURBINES -> step.is("generic cost x turbines", "%s x %s", factor, times);
      case MAX_MW -> step.is("generic cost x max_mw", "%s x %s", factor, times);
      case FUEL_PRICE -> {
        step.is("generic heat rate x fuel price", "%s x %s", factor, times);
        yield basis.row() != null && basis.row().table().equals(FUEL_PRICES)
            ? step.from(Step.of("FIP", Quantity.of(basis.value(), "$/MMBtu")).by(RucRules.FUEL))
            : step;
      }
    };
  }

  private static String name(CappedPrice price) {
    return switch (price.item()) {
          case UnitPrices.ENERGY -> "RTEOCOST (cost above LSL)";
          case UnitPrices.MINIMUM_ENERGY -> "MEPR (minimum-energy price)";
          default -> "SUPR (" + price.item() + " start price)";
        }
        + (price.configuration() == null ? "" : " of " + price.configuration());
  }

  private static Quantity quantity(CappedPrice price, BigDecimal value) {
    return Quantity.of(
        value, price.item().endsWith(UnitPrices.ENERGY) ? "$/MWh" : Quantity.DOLLARS);
  }
}
