package backcast.simulation;

import backcast.model.Category;
import backcast.model.tables.InputTables;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * An invented gas unit that is off line unless ERCOT commits it.
 *
 * @param zone numbered as in {@link InventedMarket#zones}
 * @param markup what its owner bids for each dollar of cost
 */
record InventedUnit(String name, String qse, int zone, Design design, int maxMw, double markup)
    implements Serializable {

  /** Sizes in MW, and the costs behind the bids, which are not the Protocols' generic costs. */
  enum Design {
    REHEAT(Category.GSREH, 150, 450, 0.25, 8, 16),
    COMBINED_CYCLE(Category.CCGT90, 250, 500, 0.45, 6, 10),
    SMALL_TURBINE(Category.SCLE90, 40, 90, 0.6, 4, 14),
    SUPERCRITICAL(Category.GSSUP, 400, 750, 0.3, 13, 15),
    NON_REHEAT(Category.GSNONR, 50, 140, 0.25, 4, 19),
    LARGE_TURBINE(Category.SCGT90, 100, 180, 0.55, 4, 14);

    final Category category;
    private final int smallest;
    private final int largest;
    private final double lowLimit;
    private final double startMmbtuPerMw;
    private final double heatRateAtLowLimit;

    Design(
        Category category,
        int smallest,
        int largest,
        double lowLimit,
        double startMmbtuPerMw,
        double heatRateAtLowLimit) {
      this.category = category;
      this.smallest = smallest;
      this.largest = largest;
      this.lowLimit = lowLimit;
      this.startMmbtuPerMw = startMmbtuPerMw;
      this.heatRateAtLowLimit = heatRateAtLowLimit;
    }
  }

  /** The heat rate at which a bidder expects to sell its minimum energy. */
  private static final double MARKET_HEAT_RATE = 8;

  /** The largest QSEs own the units. */
  private static final int OWNERS = 12;

  /** Spread evenly over the zones, and named PREFIX_001 onward. */
  static List<InventedUnit> invent(
      Chance chance, String prefix, int count, int zones, List<Qse> qses) {
    List<InventedUnit> units = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Chance own = chance.of(prefix).of(i);
      Design design = Design.values()[(i + i / zones) % Design.values().length];
      units.add(
          new InventedUnit(
              String.format(Locale.ROOT, "%s_%03d", prefix, i + 1),
              qses.get(own.of("owner").below(Math.min(OWNERS, qses.size()))).name(),
              i % zones,
              design,
              5 * (int) (own.of("size").between(design.smallest, design.largest) / 5),
              own.of("markup").between(1, 1.7)));
    }
    return List.copyOf(units);
  }

  int lowLimitMw() {
    return (int) (maxMw * design.lowLimit);
  }

  /** $/MW for a start. */
  double capacityBid(double fuelPrice) {
    return markup * startCost(fuelPrice);
  }

  /** $/MW. */
  double startCost(double fuelPrice) {
    return 15 + design.startMmbtuPerMw * fuelPrice;
  }

  /** $/MWh: the fuel burned at the low limit. */
  double runningCost(double fuelPrice) {
    return design.heatRateAtLowLimit * fuelPrice;
  }

  /** $/MW for each hour: what running at the low limit loses. */
  double hourlyBid(double fuelPrice) {
    double loss = design.lowLimit * (design.heatRateAtLowLimit - MARKET_HEAT_RATE) * fuelPrice;
    return markup * (2 + loss);
  }

  /** $/MWh at the low limit. */
  double minimumEnergyCost(double fuelPrice) {
    return 4 + design.heatRateAtLowLimit * fuelPrice;
  }

  void writeTo(InventedTables outputs, String pricedAt) {
    outputs
        .of(InputTables.RESOURCES)
        .text(name)
        .empty()
        .empty()
        .text(qse)
        .text(pricedAt)
        .text(design.category.name())
        .micros(Figures.whole(maxMw))
        .micros(Figures.whole(lowLimitMw()))
        .empty()
        .end();
  }
}
