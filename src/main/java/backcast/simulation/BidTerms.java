package backcast.simulation;

import static backcast.subjects.procurement.ProcurementTables.COMMITMENT_LIMITS;
import static backcast.subjects.procurement.ProcurementTables.LOCAL_RELIEF;
import static backcast.subjects.procurement.ProcurementTables.RMR_CONTRACTS;

import backcast.model.tables.RowWriter;
import java.util.Comparator;
import java.util.List;

/** The invented units' standing terms in the RPRS market: limits, relief and RMR contracts. */
final class BidTerms {
  /** What a MW of a constraint's own unit relieves. */
  static final double OWN_RELIEF = 0.5;

  /** How many bidders in its zone can also relieve a constraint, less well. */
  private static final int NEIGHBOURS = 3;

  private static final int ONE_RMR_UNIT_IN = 3;

  /** The gas price that RMR contracts were written at, $/MMBtu. */
  private static final double CONTRACT_FUEL = 3;

  private BidTerms() {}

  static void writeTo(InventedTables outputs, InventedMarket market) {
    market.fleet().forEach(unit -> writeLimits(outputs.of(COMMITMENT_LIMITS), unit));
    for (int i = 0; i < market.constraints().size(); i++) {
      LocalConstraint constraint = market.constraints().get(i);
      InventedUnit own = constraint.unit();
      writeLimits(outputs.of(COMMITMENT_LIMITS), own);
      writeRelief(outputs, constraint, own, OWN_RELIEF);
      Chance chance = market.chance().of("neighbours").of(i);
      List<InventedUnit> neighbours =
          market.fleet().stream()
              .filter(unit -> unit.zone() == own.zone())
              .sorted(Comparator.comparingDouble(unit -> chance.of(unit.name()).between(0, 1)))
              .limit(NEIGHBOURS)
              .toList();
      for (InventedUnit unit : neighbours) {
        writeRelief(outputs, constraint, unit, chance.of(unit.name()).of(1).between(0.1, 0.4));
      }
      if (i % ONE_RMR_UNIT_IN == 0) {
        RowWriter out = outputs.of(RMR_CONTRACTS).text(own.name()).empty().empty();
        out.micros(Figures.whole(own.capacityBid(CONTRACT_FUEL) * own.maxMw()));
        out.micros(Figures.whole(own.hourlyBid(CONTRACT_FUEL) * own.maxMw())).end();
      }
    }
  }

  private static void writeRelief(
      InventedTables outputs, LocalConstraint constraint, InventedUnit unit, double factor) {
    RowWriter out = outputs.of(LOCAL_RELIEF).text(constraint.name()).text(unit.name());
    out.empty().empty().micros(Figures.hundredths(factor)).end();
  }

  /** Hours of lead time, minimum up time and minimum down time. */
  private record Times(int lead, int up, int down) {}

  private static void writeLimits(RowWriter out, InventedUnit unit) {
    Times times =
        switch (unit.design()) {
          case SUPERCRITICAL -> new Times(12, 8, 8);
          case REHEAT -> new Times(8, 6, 6);
          case COMBINED_CYCLE -> new Times(4, 4, 4);
          case NON_REHEAT -> new Times(6, 3, 3);
          case LARGE_TURBINE -> new Times(1, 2, 1);
          case SMALL_TURBINE -> new Times(0, 1, 1);
        };
    out.text(unit.name()).empty().empty().micros(Figures.whole(times.lead()));
    out.micros(Figures.whole(times.up())).micros(Figures.whole(times.down()));
    out.micros(Figures.whole(unit.lowLimitMw())).end();
  }
}
