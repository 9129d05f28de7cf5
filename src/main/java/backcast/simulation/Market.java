package backcast.simulation;

import static backcast.model.tables.InputTables.RESOURCES;
import static backcast.subjects.capacity.CapacityTables.SHIFT_FACTORS;

import backcast.model.OperatingDay;
import java.io.Serializable;
import java.util.List;
import java.util.stream.Stream;

/**
 * What stays the same from day to day in an invented market.
 *
 * @param fleet the units that bid for RPRS; each local constraint has another of its own
 * @param margin spare capacity on an average day, as a share of average load
 */
record Market(
    Chance chance,
    List<Zone> zones,
    List<Qse> qses,
    List<Unit> fleet,
    List<Csc> cscs,
    List<LocalConstraint> constraints,
    double margin)
    implements Serializable {
  private static final int MW_PER_UNIT = 900;
  private static final int MW_PER_CONSTRAINT = 6000;
  private static final int MOST_UNITS = 500;
  private static final double MARGIN = 0.028;

  static Market invent(long seed, int qseCount, List<Zone> zones) {
    Chance chance = new Chance(seed);
    double mw = Zone.total(zones);
    List<Qse> qses = Qse.invent(chance.of("qses"), qseCount, zones.size());
    int units = Math.max(3 * zones.size(), (int) Math.min(MOST_UNITS, mw / MW_PER_UNIT));
    int locals = Math.max(3, (int) Math.min(MOST_UNITS, mw / MW_PER_CONSTRAINT));
    List<Unit> localUnits = Unit.invent(chance, "LOCAL", locals, zones.size(), qses);
    return new Market(
        chance,
        zones,
        qses,
        Unit.invent(chance, "GAS", units, zones.size(), qses),
        Csc.invent(chance.of("cscs"), zones),
        LocalConstraint.invent(chance.of("constraints"), localUnits, zones),
        MARGIN);
  }

  Market withFleetOf(int units) {
    List<Unit> resized = Unit.invent(chance, "GAS", units, zones.size(), qses);
    return new Market(chance, zones, qses, resized, cscs, constraints, margin);
  }

  double meanMw() {
    return Zone.total(zones);
  }

  String zone(int index) {
    return zones.get(index).name();
  }

  List<LocalNeed> localNeeds(OperatingDay day) {
    return constraints.stream()
        .flatMap(constraint -> constraint.on(day, chance.of("local needs")).stream())
        .toList();
  }

  /** The resources and shift factors. */
  void writeTo(Outputs outputs) {
    Stream.concat(fleet.stream(), constraints.stream().map(LocalConstraint::unit))
        .forEach(
            unit ->
                outputs
                    .of(RESOURCES)
                    .text(unit.name())
                    .empty()
                    .empty()
                    .text(unit.qse())
                    .text(zone(unit.zone()))
                    .text(unit.design().category.name())
                    .micros(Figures.whole(unit.maxMw()))
                    .micros(Figures.whole(unit.lowLimitMw()))
                    .empty()
                    .end());
    for (Csc csc : cscs) {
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
