package backcast.study.reconcile;

import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.report.Wording;
import backcast.model.tables.Table;
import backcast.study.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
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
      match(side, new Uncompared(), line -> fit.add(line, tolerance));
      fits.add(fit);
    }
    fits.sort(Comparator.comparing(Fit::distance));
    // Read again, so that only one rule set's differences are ever held.
    Side best = new Side(sides.get(0).results(), fits.get(0).ruleSet());
    Uncompared uncompared = new Uncompared();
    match(
        best,
        uncompared,
        line -> {
          if (line.amount().abs().compareTo(tolerance) > 0) {
            differences.add(line);
          }
        });
    differences.sort(Difference.LARGEST_FIRST);
    notes.addAll(uncompared.notes(bill, best.market()));
    noteSigns();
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
    Set<YearMonth> billed = Set.copyOf(bill.months().list());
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

  private List<YearMonth> shared(List<Side> sides) {
    Months span = bill.months();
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

  private void match(Side side, Uncompared uncompared, Consumer<Difference> lines)
      throws IOException {
    for (YearMonth month : months) {
      OurLines ours = new OurLines(bill, side.market(), uncompared);
      for (Table table : ours.tables()) {
        side.read(table, Set.of(month), ours::add);
      }

      ours.match(bill.lines(month), lines);
    }
  }

  private void noteSigns() {
    if (fits.stream()
        .anyMatch(fit -> fit.distanceReversed().compareTo(fits.get(0).distance()) < 0)) {
      notes.add(
          "The file would fit better with its signs reversed. Here a charge is positive, and a payment to the QSE negative.");
    }
  }
}
