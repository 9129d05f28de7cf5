package backcast.study.report;

import backcast.engine.publish.PublishedResults;
import backcast.engine.publish.Run;
import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.report.Outcome;
import backcast.model.report.Outcomes;
import backcast.model.report.Wording;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.study.Side;
import backcast.study.compare.Balances;
import backcast.study.compare.Change;
import backcast.study.compare.Changes;
import backcast.study.compare.Comparison;
import backcast.study.compare.Contrast;
import backcast.study.readings.ReadingTrials;
import backcast.study.readings.Sensitivity;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a report is about: a base rule set, perhaps one to compare with it, and the others. */
public final class Study {

  private final PublishedResults results;
  private final Months asked;
  private final Comparison comparison;
  private final Changes total;
  private final List<Side> sides = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Outcomes outcomes;
  private @Nullable Sensitivity sensitivity;

  /**
   * A rule set not named is one of its market's first two where the results have it, or else the
   * first free one.
   */
  public Study(PublishedResults results, @Nullable String base, @Nullable String with, Months asked)
      throws IOException {
    if (base != null && base.equals(with)) {
      throw new Refusal(
          "--base and --with are both " + base + ". Name two rule sets, or leave out --with.");
    }
    this.results = results;
    this.asked = asked;
    List<Side> all = Side.all(results);
    List<Side> inRange =
        all.stream().filter(side -> side.months().stream().anyMatch(asked::contains)).toList();
    Side first =
        base != null
            ? new Side(results, base)
            : choose(
                    inRange,
                    0,
                    side ->
                        with == null
                            || (!side.name().equals(with)
                                && side.market().equals(new Side(results, with).market())))
                .orElseThrow(() -> nothingToReport(all, with));
    Side second =
        with != null
            ? new Side(results, with)
            : choose(inRange, 1, side -> canBeCompared(first, side, asked)).orElse(first);
    comparison = new Comparison(first, second, asked);
    total = comparison.total();
    notes.addAll(comparison.notes());
    sides.addAll(pair());
    Set<YearMonth> partial = first.partialMonths(months());
    for (Side side : inRange) {
      if (!side.market().equals(first.market())
          || side.name().equals(first.name())
          || side.name().equals(second.name())) {
        continue;
      }
      if (!side.months().containsAll(months())) {
        notes.add(
            "Left out: rule set "
                + side.name()
                + ", which has only "
                + Wording.months(side.months())
                + ".");
      } else if (side.partialMonths(months()).equals(partial)) {
        sides.add(side);
      } else {
        notes.add(
            "Left out: rule set "
                + side.name()
                + ", as only one of it and "
                + first.name()
                + " has the whole market in some month.");
      }
    }
    List<Outcome> each = sides.stream().map(side -> side.over(months())).toList();
    outcomes = new Outcomes(each, each.subList(0, pair().size()), List.copyOf(months()));
  }

  private static Optional<Side> choose(List<Side> sides, int usual, Predicate<Side> allowed) {
    return sides.stream()
        .filter(allowed)
        .min(
            Comparator.comparing(
                side -> Catalog.market(side.market()).byDefault().indexOf(side.name()) != usual));
  }

  private static boolean canBeCompared(Side base, Side other, Months asked) {
    return !other.name().equals(base.name())
        && other.market().equals(base.market())
        && other.months().stream()
            .anyMatch(month -> asked.contains(month) && base.months().contains(month));
  }

  private static Refusal nothingToReport(List<Side> all, @Nullable String with) {
    return new Refusal(
        "No rule set"
            + (with == null ? "" : " other than " + with)
            + " has results for the months asked for. The results have "
            + String.join(
                "; ",
                all.stream()
                    .map(side -> side.name() + " for " + Wording.months(side.months()))
                    .toList())
            + ".");
  }

  /** What to settle for a sensitivity. {@code vary} has the keys to vary, or none for all. */
  public ReadingTrials trials(List<String> vary) {
    if (!compares()) {
      throw new Refusal(
          "--input adds a sensitivity, which takes two rule sets, and there is only "
              + base().name()
              + ".");
    }
    Contrast contrast = comparison.contrast();
    return ReadingTrials.of(
        contrast.throughout(Contrast.Pair::base),
        contrast.throughout(Contrast.Pair::with),
        vary,
        months());
  }

  public Months span() {
    return new Months(months().first(), months().last());
  }

  /** Takes what the {@link #trials} found. */
  public void add(Sensitivity found) {
    found.checkReproduces(comparison);
    found.limits().stream().filter(note -> !notes.contains(note)).forEach(notes::add);
    sensitivity = found;
  }

  Optional<Sensitivity> sensitivity() {
    return Optional.ofNullable(sensitivity);
  }

  PublishedResults results() {
    return results;
  }

  Outcomes outcomes() {
    return outcomes;
  }

  /** What the subjects of its market have to say. */
  <T> List<T> ask(BiFunction<Subject, Outcomes, List<T>> question) {
    return Catalog.of(base().market(), subject -> question.apply(subject, outcomes));
  }

  /** Positive: the QSE paid for what others caused. */
  BigDecimal crossSubsidy(Balances qse, Amount caused) {
    return qse.of(comparison.totalCharge()).subtract(qse.of(caused));
  }

  Months asked() {
    return asked;
  }

  Comparison comparison() {
    return comparison;
  }

  Changes total() {
    return total;
  }

  Side base() {
    return comparison.base();
  }

  Side with() {
    return comparison.with();
  }

  /** False when there is only the base to show. */
  boolean compares() {
    return !base().name().equals(with().name());
  }

  /** The base, and the rule set compared with it if there is one. */
  List<Side> pair() {
    return compares() ? List.of(base(), with()) : List.of(base());
  }

  /** The figures of one of the {@link #pair}. */
  Balances figures(Side side, Change change) {
    return side.name().equals(base().name()) ? change.base() : change.with();
  }

  /** Every rule set that has all the months, the pair first. */
  List<Side> sides() {
    return sides;
  }

  NavigableSet<YearMonth> months() {
    return comparison.months();
  }

  public String title() {
    return "Who pays under "
        + Wording.all(pair().stream().map(Side::name).toList())
        + ", "
        + Wording.months(months());
  }

  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  public boolean isSimulated() {
    return results.isSimulated();
  }

  /** The runs that settled what is shown, oldest first. */
  List<Run> runs() {
    Map<Integer, Run> runs = new TreeMap<>();
    sides.forEach(
        side ->
            months().stream().map(side::settledBy).forEach(run -> runs.put(run.sequence(), run)));
    return List.copyOf(runs.values());
  }
}
