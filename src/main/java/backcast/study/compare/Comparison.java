package backcast.study.compare;

import backcast.model.Months;
import backcast.model.Names;
import backcast.model.Refusal;
import backcast.model.report.Amount;
import backcast.model.report.Breakdown;
import backcast.model.report.Wording;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.Table;
import backcast.study.Side;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Two sides' published results, over the months that both have settled. */
public final class Comparison {
  /** The part of a change that the settings do not account for on the input given. */
  public static final String UNEXPLAINED = "unexplained";

  private final Side base;
  private final Side with;
  private final NavigableMap<YearMonth, Changes> byMonth = new TreeMap<>();
  private final List<String> notes = new ArrayList<>();
  private final List<String> parts = new ArrayList<>();
  private final List<Amount> amounts = new ArrayList<>();

  public Comparison(Side base, Side with, Months asked) throws IOException {
    this.base = base;
    this.with = with;
    base.rules(base.months().last()).checkComparable(with.rules(with.months().last()));
    base.months().stream()
        .filter(month -> asked.contains(month) && with.months().contains(month))
        .forEach(month -> byMonth.put(month, new Changes()));
    if (byMonth.isEmpty()) {
      throw new Refusal(
          (asked.equals(Months.ALL) ? "No month" : "None of the months asked for")
              + " is in the results of both sides: "
              + title(base)
              + " has "
              + Wording.months(base.months())
              + ", and "
              + title(with)
              + " has "
              + Wording.months(with.months())
              + ".");
    }
    notes.addAll(Side.cautions(List.of(base, with), months()));
    noteLeftOut(base, asked);
    noteLeftOut(with, asked);
    noteInputs();
    read(base, Change::base);
    read(with, Change::with);
    Set<YearMonth> basePartial = base.partialMonths(months());
    Set<YearMonth> withPartial = with.partialMonths(months());
    keepOwnQses(base, Change::base, basePartial, withPartial);
    keepOwnQses(with, Change::with, withPartial, basePartial);
    noteMixedMonths(basePartial, withPartial);
    Change all = total().all();
    Set<Amount> unsettled = new LinkedHashSet<>(unsettled(base, basePartial));
    unsettled.addAll(unsettled(with, withPartial));
    // Money that either side did bill stays, as the net has it.
    unsettled.removeIf(
        amount -> amount.isBilled() && (all.base().has(amount) || all.with().has(amount)));
    if (!unsettled.isEmpty()) {
      notes.add(
          "Left out, as not settled: "
              + Wording.all(unsettled.stream().map(Amount::key).toList())
              + ".");
    }
    for (Amount amount : Catalog.amounts(base.market())) {
      if (unsettled.contains(amount)) {
        continue;
      }
      if (!all.isKnown(amount)) {
        if (amount.equals(totalCharge())) {
          notes.add(Ranges.WHY);
        } else if (!amount.equals(Amount.NET)) {
          notes.add(
              "Left out: " + amount.key() + ", which needs data that the input did not have.");
        }
      } else if (amount.role() == Amount.Role.MEASURE
          ? all.base().has(amount) && all.with().has(amount)
          : !amount.isBound()) {
        amounts.add(amount);
      }
    }
  }

  /** Refuses two sides that are one and the same. */
  public static Comparison of(Side base, Side with, Months asked) throws IOException {
    String run = base.results().run().id();
    if (base.name().equals(with.name()) && run.equals(with.results().run().id())) {
      throw new Refusal(
          "Both sides are "
              + base.name()
              + " after run "
              + run
              + ". Name another rule set with --with, or an earlier run with --base-run ('backcast runs' lists them).");
    }
    return new Comparison(base, with, asked);
  }

  public Side base() {
    return base;
  }

  public Side with() {
    return with;
  }

  /** The side's rule set, and its run where the two sides are read after different ones. */
  public String title(Side side) {
    boolean oneRun = base.results().run().id().equals(with.results().run().id());
    return side.name() + (oneRun ? "" : " after run " + side.results().run().id());
  }

  /** Those of the market's amounts that both sides know. */
  public List<Amount> amounts() {
    return Collections.unmodifiableList(amounts);
  }

  /** None where the role's amount is not known. */
  public List<Amount> amounts(Amount.Role... roles) {
    return amounts.stream().filter(amount -> List.of(roles).contains(amount.role())).toList();
  }

  public Amount totalCharge() {
    return Catalog.amount(base.market(), Amount.Role.TOTAL_CHARGE);
  }

  /** Present where the total charge is not among the {@link #amounts}, as it is only bounded. */
  public Optional<Ranges> ranges() {
    return amounts.contains(totalCharge())
        ? Optional.empty()
        : Optional.of(Ranges.of(base.market()));
  }

  /** None where causes are unknown, as they are from part of a market. */
  public List<Breakdown> breakdowns() {
    return amounts(Amount.Role.CAUSED_COST).isEmpty()
        ? List.of()
        : Catalog.of(base.market(), Subject::breakdowns);
  }

  private List<Amount> billed() {
    return amounts.stream().filter(Amount::isBilled).toList();
  }

  public NavigableSet<YearMonth> months() {
    return byMonth.navigableKeySet();
  }

  public NavigableMap<YearMonth, Changes> byMonth() {
    return Collections.unmodifiableNavigableMap(byMonth);
  }

  public Changes total() {
    Changes total = new Changes();
    byMonth.values().forEach(total::addAll);
    return total;
  }

  /** Whether it changes for any QSE in any month. */
  public boolean moves(Amount amount) {
    return byMonth.values().stream().anyMatch(month -> month.moves(amount));
  }

  public boolean isSimulated() {
    return base.isSimulated(months()) || with.isSimulated(months());
  }

  /** What a reader must know before trusting the figures. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  public Contrast contrast() {
    Map<YearMonth, Contrast.Pair> rules = new TreeMap<>();
    months()
        .forEach(
            month -> rules.put(month, new Contrast.Pair(base.rules(month), with.rules(month))));
    return new Contrast(rules);
  }

  /** Refuses a change that cannot be split, before any input is read. */
  public void checkSplit() {
    if (ranges().isPresent()) {
      throw new Refusal(
          "The market's totals only bound the change in "
              + totalCharge().key()
              + ", so it cannot be split among settings. Without --input, compare shows the range.");
    }
    Attribution.check(contrast());
  }

  /** The names of the parts of each change; none before {@link #split}. */
  public List<String> parts() {
    return Collections.unmodifiableList(parts);
  }

  /**
   * Takes the parts from settling the input again, if that gives at least one side as published.
   *
   * @param settled what {@link Attribution} found
   */
  public void split(Map<YearMonth, Changes> settled) {
    String baseMiss = firstMiss(base, Change::base, settled);
    String withMiss = firstMiss(with, Change::with, settled);
    if (baseMiss != null && withMiss != null) {
      throw new Refusal(
          List.of(
              baseMiss,
              withMiss,
              "Give --input the folders that these results were settled from."));
    }
    parts.addAll(contrast().differing().keySet());
    String miss = baseMiss == null ? withMiss : baseMiss;
    if (miss != null) {
      notes.add(
          miss + " The settings' parts are for this input, and the rest is '" + UNEXPLAINED + "'.");
      parts.add(UNEXPLAINED);
    }
    byMonth.forEach(
        (month, published) -> {
          Changes again = settled.getOrDefault(month, new Changes());
          again.byQse().forEach((qse, change) -> published.open(qse).addParts(change));
          published.byQse().forEach((qse, change) -> addRest(change, again.open(qse)));
        });
  }

  private void addRest(Change published, Change again) {
    for (Amount figure : billed()) {
      published.addPart(UNEXPLAINED, figure, published.of(figure).subtract(again.of(figure)));
    }
  }

  private @Nullable String firstMiss(
      Side side, Function<Change, Balances> figures, Map<YearMonth, Changes> settled) {
    Change nothing = new Change();
    for (Map.Entry<YearMonth, Changes> month : byMonth.entrySet()) {
      Map<String, Change> published = month.getValue().byQse();
      Map<String, Change> again = settled.getOrDefault(month.getKey(), new Changes()).byQse();
      Set<String> qses = new TreeSet<>(Names.ORDER);
      qses.addAll(published.keySet());
      qses.addAll(again.keySet());
      for (String qse : qses) {
        for (Amount figure : billed()) {
          BigDecimal then = figures.apply(published.getOrDefault(qse, nothing)).of(figure);
          BigDecimal now = figures.apply(again.getOrDefault(qse, nothing)).of(figure);
          if (then.compareTo(now) != 0) {
            return String.format(
                Locale.US,
                "The input does not reproduce %s: for %s in %s it gives %s %s, and the results hold %s.",
                title(side),
                qse,
                month.getKey(),
                figure.key(),
                Wording.number(now),
                Wording.number(then));
          }
        }
      }
    }
    return null;
  }

  private List<Amount> unsettled(Side side, Set<YearMonth> partial) {
    return side.settings(months()).stream()
        .flatMap(
            settings ->
                Catalog.of(side.market(), subject -> subject.unsettled(settings, partial.isEmpty()))
                    .stream())
        .toList();
  }

  /** Beside a whole market, the QSEs that a participant's results lack are unknown, not zero. */
  private void keepOwnQses(
      Side side,
      Function<Change, Balances> own,
      Set<YearMonth> partial,
      Set<YearMonth> partialToo) {
    Set<String> lacking = new TreeSet<>(Names.ORDER);
    Set<YearMonth> affected = new TreeSet<>();
    byMonth.forEach(
        (month, changes) -> {
          if (partial.contains(month) && !partialToo.contains(month)) {
            Map.copyOf(changes.byQse())
                .forEach(
                    (qse, change) -> {
                      if (own.apply(change).isEmpty()) {
                        changes.remove(qse);
                        lacking.add(qse);
                        affected.add(month);
                      }
                    });
          }
        });
    if (!lacking.isEmpty()) {
      notes.add(
          "Left out: "
              + Wording.some(lacking)
              + " in "
              + Wording.months(affected)
              + ", where "
              + title(side)
              + " has only one participant's QSEs.");
    }
  }

  private void noteMixedMonths(Set<YearMonth> first, Set<YearMonth> second) {
    Set<YearMonth> partial = new TreeSet<>(first);
    partial.addAll(second);
    if (!partial.isEmpty() && partial.size() < months().size()) {
      notes.add(
          "The figures for "
              + Wording.months(partial)
              + " are one participant's, and the rest the whole market's. Sums over QSEs mix the two, and the market's costs lack the participant's months. Keep them apart with --from and --to.");
    }
  }

  private void noteLeftOut(Side side, Months asked) {
    List<YearMonth> own =
        side.months().stream()
            .filter(month -> asked.contains(month) && !byMonth.containsKey(month))
            .toList();
    if (!own.isEmpty()) {
      notes.add("Left out: " + Wording.months(own) + ", which only " + title(side) + " has.");
    }
  }

  /** Between two rule sets, a difference of input would pass for an effect of the rules. */
  private void noteInputs() {
    Set<String> tables = new TreeSet<>();
    Set<YearMonth> affected = new TreeSet<>();
    for (YearMonth month : months()) {
      Map<String, Object> first = base.settledBy(month).facts().inputs();
      Map<String, Object> second = with.settledBy(month).facts().inputs();
      if (!first.equals(second)) {
        affected.add(month);
        Stream.concat(first.keySet().stream(), second.keySet().stream())
            .filter(table -> !Objects.equals(first.get(table), second.get(table)))
            .forEach(tables::add);
      }
    }
    if (!affected.isEmpty()) {
      notes.add(
          "The two sides settled "
              + Wording.months(affected)
              + " from different files or versions of "
              + Wording.some(tables)
              + ", so changes may come from the input.");
    }
  }

  private void read(Side side, Function<Change, Balances> own) throws IOException {
    List<Amount> offered = Catalog.amounts(side.market());
    for (Table table : Balances.tables(offered)) {
      side.read(
          table,
          months(),
          row ->
              own.apply(
                      Objects.requireNonNull(byMonth.get(YearMonth.parse(row.text("month"))))
                          .open(row.text("qse")))
                  .post(row, offered));
    }
  }
}
