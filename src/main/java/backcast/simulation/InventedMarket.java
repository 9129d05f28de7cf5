package backcast.simulation;

import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;

import backcast.model.OperatingDay;
import backcast.model.Refusal;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stays the same from day to day in an invented market.
 *
 * @param fleet the units that bid for RPRS; each local constraint has another of its own
 * @param margin spare capacity on an average day, as a share of average load
 */
record InventedMarket(
    Chance chance,
    List<InventedZone> zones,
    List<Qse> qses,
    List<InventedUnit> fleet,
    List<InventedCsc> cscs,
    List<LocalConstraint> constraints,
    double margin)
    implements Serializable {
  static final int MOST_CHOSEN_UNITS = 2000;

  private static final int MW_PER_UNIT = 900;
  private static final int MW_PER_CONSTRAINT = 6000;
  private static final int MOST_UNITS = 500;
  private static final double MARGIN = 0.028;

  static InventedMarket invent(long seed, int qseCount, List<InventedZone> zones) {
    Chance chance = new Chance(seed);
    double mw = InventedZone.total(zones);
    List<Qse> qses = Qse.invent(chance.of("qses"), qseCount, zones.size());
    int units = Math.max(3 * zones.size(), (int) Math.min(MOST_UNITS, mw / MW_PER_UNIT));
    int locals = Math.max(3, (int) Math.min(MOST_UNITS, mw / MW_PER_CONSTRAINT));
    List<InventedUnit> localUnits =
        InventedUnit.invent(chance, "LOCAL", locals, zones.size(), qses);
    return new InventedMarket(
        chance,
        zones,
        qses,
        InventedUnit.invent(chance, "GAS", units, zones.size(), qses),
        InventedCsc.invent(chance.of("cscs"), zones),
        LocalConstraint.invent(chance.of("constraints"), localUnits, zones),
        MARGIN);
  }

  static void checkUnits(@Nullable Integer units) {
    if (units != null && (units < 1 || units > MOST_CHOSEN_UNITS)) {
      throw new Refusal("--units must be from 1 to 2,000, not " + units + ".");
    }
  }

  InventedMarket withFleetOf(int units) {
    List<InventedUnit> resized = InventedUnit.invent(chance, "GAS", units, zones.size(), qses);
    return new InventedMarket(chance, zones, qses, resized, cscs, constraints, margin);
  }

  double meanMw() {
    return InventedZone.total(zones);
  }

  String zone(int index) {
    return zones.get(index).name();
  }

  List<LocalNeed> localNeeds(OperatingDay day) {
    return constraints.stream()
        .flatMap(constraint -> constraint.on(day, chance.of("local needs")).stream())
        .toList();
  }

  /** The resources and shift factors. A nodal market prices each unit at its own node. */
  void writeTo(InventedTables outputs, boolean nodal) {
    Stream.concat(fleet.stream(), constraints.stream().map(LocalConstraint::unit))
        .forEach(unit -> unit.writeTo(outputs, nodal ? Nodal.node(unit) : zone(unit.zone())));
    for (InventedCsc csc : cscs) {
      for (int z = 0; z < zones.size(); z++) {
        outputs
            .of(SHIFT_FACTORS)
            .text(csc.name())
            .text(zone(z))
            .empty()
            .empty()
            .micros(csc.factors().get(z))
            .end();
      }
    }
  }
}
