package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucResults.RUC_COST_BY_CAUSE;
import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;
import static java.lang.Math.addExact;

import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.rules.Settings;
import backcast.model.subject.Ledger;
import backcast.model.tables.RowWriter;
import backcast.subjects.ruc.RucTables.RucPurpose;
import java.io.Serializable;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One rule set's running totals for a month: by QSE, and by cause. */
final class RucMonth implements Serializable {
  private static final long serialVersionUID = 1;

  private record CostKey(RucCause cause, @Nullable String constraint)
      implements Comparable<CostKey>, Serializable {
    @Override
    public int compareTo(CostKey other) {
      return cause != other.cause
          ? cause.compareTo(other.cause)
          : Comparator.nullsFirst(Names.ORDER).compare(constraint, other.constraint);
    }
  }

  /** One QSE's cents, and its short MW summed over intervals. */
  private static final class QseSums implements Serializable {
    private static final long serialVersionUID = 1;
    private long shortMw;
    private long shortCharge;
    private long uplift;
    private long clawback;
    private long decommitment;
    private long total;
    private long caused;
    private long capacityOnly;

    QseSums add(QseSums later) {
      shortMw = addExact(shortMw, later.shortMw);
      shortCharge = addExact(shortCharge, later.shortCharge);
      uplift = addExact(uplift, later.uplift);
      clawback = addExact(clawback, later.clawback);
      decommitment = addExact(decommitment, later.decommitment);
      total = addExact(total, later.total);
      caused = addExact(caused, later.caused);
      capacityOnly = addExact(capacityOnly, later.capacityOnly);
      return this;
    }
  }

  private final Map<String, QseSums> qses = new HashMap<>();
  private final Map<CostKey, Long> costs = new TreeMap<>();
  private boolean causedKnown = true;
  private boolean capacityOnlyKnown = true;

  /** All but the cost of capacity commitments, which is weighed interval by interval. */
  void addCosts(UnitHour unit, Settings settings) {
    if (unit.isFor(RucPurpose.UNKNOWN)) {
      addCost(RucCause.UNKNOWN_PURPOSE, null, -unit.makeWhole());
    } else if (unit.isFor(RucPurpose.LOCAL)) {
      addCost(
          RucCause.LOCAL_CONGESTION,
          unit.commitment().textOrNull("constraint_name"),
          -unit.makeWhole());
    }
    addCost(RucCause.DECOMMITMENT, null, -unit.decommitment());
    addCost(RucCause.CLAWBACK, null, -unit.clawback(settings.of(RucKeys.CLAWBACK)));
  }

  void addCosts(CapacityCauses causes) {
    CapacityCauses.CAUSES.forEach(cause -> addCost(cause, null, causes.cost(cause)));
  }

  void addUnmeasured(long cents) {
    addCost(RucCause.CAPACITY_NOT_MEASURED, null, cents);
  }

  private void addCost(RucCause cause, @Nullable String constraint, long cents) {
    if (cents != 0) {
      costs.merge(new CostKey(cause, constraint), cents, Math::addExact);
    }
  }

  /** The caused costs and the what-if are null where the input cannot give them. */
  void add(
      IntervalCharges charges,
      long @Nullable [] causedCosts,
      @Nullable IntervalCharges capacityOnly) {
    causedKnown &= causedCosts != null;
    capacityOnlyKnown &= capacityOnly != null;
    List<String> names = charges.interval().qses();
    for (int q = 0; q < names.size(); q++) {
      long caused = causedCosts == null ? 0 : causedCosts[q];
      long whatIf = capacityOnly == null ? 0 : capacityOnly.total(q);
      if (charges.concerns(q) || caused != 0 || whatIf != 0) {
        QseSums sums = qses.computeIfAbsent(names.get(q), absent -> new QseSums());
        sums.shortMw = addExact(sums.shortMw, charges.shortMw(q));
        sums.shortCharge = addExact(sums.shortCharge, charges.shortCharge(q));
        sums.uplift = addExact(sums.uplift, charges.uplift(q));
        sums.clawback = addExact(sums.clawback, charges.clawbackPayment(q));
        sums.decommitment = addExact(sums.decommitment, charges.decommitmentCharge(q));
        sums.total = addExact(sums.total, charges.total(q));
        sums.caused = addExact(sums.caused, caused);
        sums.capacityOnly = addExact(sums.capacityOnly, whatIf);
      }
    }
  }

  void addAll(RucMonth later) {
    causedKnown &= later.causedKnown;
    capacityOnlyKnown &= later.capacityOnlyKnown;
    later.qses.forEach((qse, sums) -> qses.merge(qse, sums, QseSums::add));
    later.costs.forEach((key, cents) -> costs.merge(key, cents, Math::addExact));
  }

  void write(Ledger.Outputs outputs) {
    for (String name : qses.keySet().stream().sorted(Names.ORDER).toList()) {
      QseSums sums = Objects.requireNonNull(qses.get(name));
      RowWriter row =
          outputs
              .of(RUC_COST_CAUSATION)
              .text(name)
              .micros(IntervalCharges.share(sums.shortMw, 1, OperatingDay.INTERVALS_PER_HOUR))
              .cents(sums.shortCharge)
              .cents(sums.uplift)
              .cents(sums.clawback)
              .cents(sums.decommitment)
              .cents(sums.total);
      row =
          causedKnown
              ? row.cents(sums.caused).cents(Math.subtractExact(sums.total, sums.caused))
              : row.empty().empty();
      (capacityOnlyKnown ? row.cents(sums.capacityOnly) : row.empty()).end();
    }
    costs.forEach(
        (key, cents) ->
            outputs
                .of(RUC_COST_BY_CAUSE)
                .text(key.cause().name())
                .text(key.constraint())
                .cents(cents)
                .end());
  }
}
