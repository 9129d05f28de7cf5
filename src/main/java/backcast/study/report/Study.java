package backcast.study.report;

import backcast.engine.publish.PublishedResults;
import backcast.engine.publish.Run;
import backcast.model.Cents;
import backcast.model.Months;
import backcast.model.Refusal;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.study.Side;
import backcast.study.Wording;
import backcast.study.compare.Change;
import backcast.study.compare.Changes;
import backcast.study.compare.Comparison;
import backcast.study.compare.Figures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a report is about: a base rule set, perhaps one to compare with it, and the others. */
public final class Study {
  private static final String USUAL_BASE = "zonal";
  private static final String USUAL_WITH = "prr666";

  private final PublishedResults results;
  private final Months asked;
  private final Comparison comparison;
  private final Changes total;
  private final List<Side> sides = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Map<List<Object>, List<TableRow>> rows = new HashMap<>();

  /**
   * A rule set not named is zonal or prr666 where the results have it, or else the first free one.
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
            : choose(inRange, USUAL_BASE, side -> !side.name().equals(with))
                .orElseThrow(() -> nothingToReport(all, with));
    Side second =
        with != null
            ? new Side(results, with)
            : choose(inRange, USUAL_WITH, side -> canBeCompared(first, side, asked)).orElse(first);
    comparison = new Comparison(first, second, asked);
    total = comparison.total();
    notes.addAll(comparison.notes());
    sides.addAll(pair());
    for (Side side : inRange) {
      if (side.name().equals(first.name()) || side.name().equals(second.name())) {
        continue;
      }
      if (side.months().containsAll(months())) {
        sides.add(side);
      } else {
        notes.add(
            "Left out: rule set "
                + side.name()
                + ", which has only "
                + Wording.months(side.months())
                + ".");
      }
    }
  }

  private static Optional<Side> choose(List<Side> sides, String usual, Predicate<Side> allowed) {
    return sides.stream()
        .filter(allowed)
        .min(Comparator.comparing(side -> !side.name().equals(usual)));
  }

  private static boolean canBeCompared(Side base, Side other, Months asked) {
    return !other.name().equals(base.name())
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

  PublishedResults results() {
    return results;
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
  Figures figures(Side side, Change change) {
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

  /** One of the small tables, over the months. */
  List<TableRow> rows(Side side, Table table) {
    return rows.computeIfAbsent(
        List.of(side.name(), table),
        absent -> {
          try {
            return side.rows(table, months());
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  BigDecimal sum(Side side, Table table, String column) {
    return sum(rows(side, table), column);
  }

  static BigDecimal sum(List<TableRow> rows, String column) {
    return rows.stream().map(row -> row.decimal(column)).reduce(Cents.dollars(0), BigDecimal::add);
  }

  static List<TableRow> where(List<TableRow> rows, String column, String value) {
    return rows.stream().filter(row -> value.equals(row.textOrNull(column))).toList();
  }

  /** A value for each month. A settled month with no rows is zero. */
  List<BigDecimal> monthly(List<TableRow> rows, String column) {
    Map<YearMonth, BigDecimal> sums = new TreeMap<>();
    months().forEach(month -> sums.put(month, BigDecimal.ZERO));
    rows.forEach(
        row ->
            sums.merge(YearMonth.parse(row.text("month")), row.decimal(column), BigDecimal::add));
    return List.copyOf(sums.values());
  }

  List<String> monthNames() {
    return months().stream().map(YearMonth::toString).toList();
  }
}
