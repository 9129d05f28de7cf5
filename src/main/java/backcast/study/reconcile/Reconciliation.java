package backcast.study.reconcile;

import backcast.model.Cents;
import backcast.model.Months;
import backcast.model.Names;
import backcast.model.OperatingDay;
import backcast.model.Refusal;
import backcast.model.report.Charge;
import backcast.model.report.Wording;
import backcast.model.tables.Column;
import backcast.study.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/**
 * A bill against each rule set. It covers the QSEs and charges that the bill names, from its first
 * day to its last, in the months that every rule set has settled.
 */
public final class Reconciliation {
  private final Bill bill;
  private final List<YearMonth> months;
  private final List<Fit> fits = new ArrayList<>();
  private final List<Difference> differences = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<String, Optional<String>> spellings = new HashMap<>();
  private final Set<String> qsesNotBilled = new TreeSet<>(Names.ORDER);
  private final Set<String> chargesNotBilled = new TreeSet<>();
  private final boolean simulated;

  public Reconciliation(Bill bill, List<Side> asked, BigDecimal tolerance) throws IOException {
    this.bill = bill;
    notes.addAll(bill.warnings());
    List<Side> sides = exact(asked);
    months = shared(sides);
    notes.addAll(0, Side.cautions(sides, months));
    simulated = sides.stream().anyMatch(side -> side.isSimulated(months));
    for (Side side : sides) {
      Fit fit = new Fit(side.name());
      match(side, line -> fit.add(line, tolerance));
      fits.add(fit);
    }
    fits.sort(Comparator.comparing(Fit::distance));
    // Read again, so that only one rule set's differences are ever held.
    Side best = new Side(sides.get(0).results(), fits.get(0).ruleSet());
    qsesNotBilled.clear();
    chargesNotBilled.clear();
    match(
        best,
        line -> {
          if (line.amount().abs().compareTo(tolerance) > 0) {
            differences.add(line);
          }
        });
    differences.sort(Difference.LARGEST_FIRST);
    noteScope(best);
  }

  /** The best first. */
  public List<Fit> fits() {
    return Collections.unmodifiableList(fits);
  }

  /** More than one when they fit equally well. */
  public List<String> best() {
    return fits.stream()
        .filter(fit -> fit.distance().compareTo(fits.get(0).distance()) == 0)
        .map(Fit::ruleSet)
        .toList();
  }

  /** Under the first of {@link #best}, largest first. */
  public List<Difference> differences() {
    return Collections.unmodifiableList(differences);
  }

  public List<YearMonth> months() {
    return months;
  }

  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  public boolean isSimulated() {
    return simulated;
  }

  /** A rule set that is only bounded has no hourly amounts, and their absence is not zero. */
  private List<Side> exact(List<Side> sides) {
    Set<YearMonth> billed = Set.copyOf(span().list());
    List<Side> exact = new ArrayList<>();
    List<String> bounded = new ArrayList<>();
    for (Side side : sides) {
      if (side.isBounded(billed)) {
        bounded.add(side.name());
      } else {
        exact.add(side);
      }
    }
    if (!bounded.isEmpty()) {
      String note =
          "Not tried: "
              + Wording.all(bounded)
              + ", which the market's totals only bound. Give market_totals as settled under those rules to get their hourly amounts.";
      if (exact.isEmpty()) {
        throw new Refusal(List.of(note, "That leaves nothing to reconcile."));
      }
      notes.add(note);
    }
    return exact;
  }

  private Months span() {
    return new Months(YearMonth.from(bill.firstDay()), YearMonth.from(bill.lastDay()));
  }

  private List<YearMonth> shared(List<Side> sides) {
    Months span = span();
    List<YearMonth> shared = new ArrayList<>(span.list());
    sides.forEach(side -> shared.retainAll(side.months()));
    List<YearMonth> billed =
        span.list().stream().filter(month -> !bill.lines(month).isEmpty()).toList();
    List<YearMonth> leftOut = billed.stream().filter(month -> !shared.contains(month)).toList();
    if (!leftOut.isEmpty()) {
      List<String> lacking =
          sides.stream()
              .filter(side -> !side.months().containsAll(leftOut))
              .map(Side::name)
              .toList();
      String note =
          "Not compared: "
              + Wording.count(
                  leftOut.stream().mapToLong(month -> bill.lines(month).size()).sum(),
                  "billed line")
              + " in "
              + Wording.months(leftOut)
              + ", not settled under "
              + Wording.all(lacking)
              + (lacking.size() < sides.size() ? ". Choose other rule sets with --rules." : ".");
      if (leftOut.equals(billed)) {
        throw new Refusal(List.of(note, "That leaves nothing to reconcile."));
      }
      notes.add(note);
    }
    return List.copyOf(shared);
  }

  private void match(Side side, Consumer<Difference> lines) throws IOException {
    for (YearMonth month : months) {
      Map<Line, Long> ours = ours(side, month);
      bill.lines(month)
          .forEach(
              (line, cents) -> {
                Long own = ours.remove(line);
                lines.accept(
                    new Difference(
                        line, Cents.dollars(cents), own == null ? null : Cents.dollars(own)));
              });
      ours.forEach((line, cents) -> lines.accept(new Difference(line, null, Cents.dollars(cents))));
    }
  }

  /** An amount of zero is no line, as on a statement. */
  private Map<Line, Long> ours(Side side, YearMonth month) throws IOException {
    Map<Line, Long> ours = new HashMap<>();
    LocalDate first = bill.firstDay();
    LocalDate last = bill.lastDay();
    Charges.read(
        side,
        month,
        (row, charge, cents) -> {
          String name = row.text("qse");
          String qse =
              spellings
                  .computeIfAbsent(name, absent -> Optional.ofNullable(bill.spelling(name)))
                  .orElse(null);
          if (cents == 0 || row.day().isBefore(first) || row.day().isAfter(last)) {
            return;
          }
          boolean chargeBilled = bill.charges().contains(charge);
          if (qse != null && chargeBilled) {
            if (!bill.covers(row.day(), qse, charge)) {
              return;
            }
            int hour =
                row.table().has(Column.HOUR.name())
                    ? row.hour()
                    : OperatingDay.hourOf(row.interval());
            ours.merge(new Line(row.day(), hour, qse, charge), cents, Math::addExact);
          } else if (qse != null) {
            chargesNotBilled.add(charge);
          } else if (chargeBilled) {
            qsesNotBilled.add(name);
          }
        });
    return ours;
  }

  private void noteScope(Side best) {
    Set<String> unknown = new TreeSet<>(Names.ORDER);
    unknown.addAll(bill.qses());
    spellings.values().forEach(known -> known.ifPresent(unknown::remove));
    if (!unknown.isEmpty()) {
      notes.add("The results have no QSE named " + Wording.some(unknown) + " in these months.");
    }
    if (!qsesNotBilled.isEmpty() && !bill.isForOneQse()) {
      notes.add(
          "Not compared: we have amounts for "
              + Wording.some(qsesNotBilled)
              + ", and the file has no line for them.");
    }
    for (Charge total : Charges.of(best)) {
      if (!total.parts().isEmpty()) {
        chargesNotBilled.remove(total.name());
      }
      if (bill.charges().contains(total.name())) {
        total.parts().forEach(chargesNotBilled::remove);
      }
    }
    if (!chargesNotBilled.isEmpty()) {
      notes.add(
          "Not compared: we have amounts of "
              + Wording.all(chargesNotBilled)
              + ", which the file never names.");
    }
    if (fits.stream()
        .anyMatch(fit -> fit.distanceReversed().compareTo(fits.get(0).distance()) < 0)) {
      notes.add(
          "The file would fit better with its signs reversed. Here a charge is positive, and a payment to the QSE negative.");
    }
  }
}
