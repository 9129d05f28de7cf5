package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucResults.RUC_COST_CAUSATION;

import backcast.model.report.Chart;
import backcast.model.report.Chart.Axis;
import backcast.model.report.Chart.Colour;
import backcast.model.report.Chart.Plot;
import backcast.model.report.Chart.Shape;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Section;
import backcast.model.report.Wording;
import backcast.model.tables.TableRow;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Who gains if short QSEs paid only for capacity commitments.
 *
 * @param changes each QSE's change in total charge, the greatest gain first
 */
record CapacityOnly(Outcome side, List<Map.Entry<String, BigDecimal>> changes) {
  private static final String IF = "If short QSEs paid only for capacity commitments";
  private static final int SHOWN = 10;

  /** Under the first of the pair in which short QSEs pay for more than that. */
  static Optional<CapacityOnly> of(Outcomes study) {
    return study.pair().stream().filter(CapacityOnly::canShow).findFirst().map(CapacityOnly::under);
  }

  private static boolean canShow(Outcome side) {
    List<TableRow> rows = side.rows(RUC_COST_CAUSATION);
    return !rows.isEmpty()
        && rows.stream().allMatch(row -> row.has("capacity_only_charge"))
        && side.settings().stream()
            .anyMatch(
                rules ->
                    RucRules.COST_SHARE.isInForce(rules)
                        && !RucRules.CAPACITY_ONLY.isInForce(rules));
  }

  private static CapacityOnly under(Outcome side) {
    Map<String, BigDecimal> changes = side.sums(RUC_COST_CAUSATION, "qse", "capacity_only_charge");
    side.sums(RUC_COST_CAUSATION, "qse", "total_charge")
        .forEach((qse, charge) -> changes.merge(qse, charge, BigDecimal::subtract));
    return new CapacityOnly(
        side,
        changes.entrySet().stream()
            .filter(qse -> qse.getValue().signum() != 0)
            .sorted(Map.Entry.comparingByValue())
            .toList());
  }

  String sentence() {
    if (changes.isEmpty()) {
      return IF + ", no QSE's charge under " + side.name() + " would change.";
    }
    List<BigDecimal> gains =
        changes.stream().map(Map.Entry::getValue).filter(change -> change.signum() < 0).toList();
    Map.Entry<String, BigDecimal> first = changes.get(0);
    Map.Entry<String, BigDecimal> last = changes.get(changes.size() - 1);
    return IF
        + ", "
        + Wording.count(gains.size(), "QSE")
        + " would pay "
        + Wording.dollars(gains.stream().reduce(BigDecimal.ZERO, BigDecimal::subtract))
        + " less under "
        + side.name()
        + ", and "
        + (changes.size() - gains.size())
        + " would pay that much more. "
        + first.getKey()
        + " would gain most, "
        + Wording.dollars(first.getValue().negate())
        + "; "
        + last.getKey()
        + " would lose most, "
        + Wording.dollars(last.getValue())
        + ".";
  }

  Section section() {
    List<Map.Entry<String, BigDecimal>> shown =
        IntStream.range(0, changes.size())
            .filter(i -> i < SHOWN || i >= changes.size() - SHOWN)
            .mapToObj(changes::get)
            .toList();
    Map<String, BigDecimal> charged = side.sums(RUC_COST_CAUSATION, "qse", "total_charge");
    return new Section(
            "capacity-only",
            IF,
            "The Protocols charge short QSEs for every commitment, even one made for a local constraint. This is "
                + side.name()
                + " with short_pay_for: capacity, which is no Protocol rule, and with every QSE behaving the same."
                + (shown.size() < changes.size()
                    ? " It shows the "
                        + shown.size()
                        + " QSEs at the two ends, of "
                        + changes.size()
                        + " whose charge changes."
                    : ""),
            new Chart(
                Shape.CHANGES,
                Axis.DOLLARS,
                shown.stream().map(Map.Entry::getKey).toList(),
                List.of(
                    new Plot(
                        "Change", Colour.ANY, shown.stream().map(Map.Entry::getValue).toList()))))
        .table(
            List.of("QSE", "Total charge, $", "For capacity only, $", "Change, $"),
            shown.stream()
                .map(
                    qse -> {
                      BigDecimal before = Objects.requireNonNull(charged.get(qse.getKey()));
                      return List.of(
                          qse.getKey(),
                          Wording.number(before),
                          Wording.number(before.add(qse.getValue())),
                          Wording.signed(qse.getValue()));
                    })
                .toList());
  }
}
