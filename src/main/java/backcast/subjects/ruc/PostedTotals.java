package backcast.subjects.ruc;

import static backcast.subjects.ruc.RucKeys.ALLOCATION;
import static backcast.subjects.ruc.RucKeys.CAPACITY_CREDIT;
import static backcast.subjects.ruc.RucKeys.CAP_MULTIPLE;
import static backcast.subjects.ruc.RucKeys.CLAWBACK;
import static backcast.subjects.ruc.RucKeys.SHORT_PAY_FOR;
import static backcast.subjects.ruc.RucTables.RUC_MARKET_TOTALS;
import static backcast.subjects.ruc.RucTables.RUC_RUN_TOTALS;

import backcast.files.rules.KnownRuleSets;
import backcast.model.Cents;
import backcast.model.OperatingDay;
import backcast.model.day.MarketDay;
import backcast.model.rules.Parameters;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.steps.InputRow;
import backcast.model.tables.Table;
import backcast.model.tables.TableRow;
import backcast.subjects.ruc.RucKeys.CapacityCredit;
import backcast.subjects.ruc.RucKeys.Clawback;
import backcast.subjects.ruc.RucKeys.RucAllocation;
import backcast.subjects.ruc.RucKeys.ShortPayFor;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The totals that ERCOT posts, for an input that is one participant's part of the market. */
final class PostedTotals implements TotalsSource {
  private final RucDay day;
  private final MarketDay market;
  private final Settings settings;
  private final RucChecks checks;
  private final Set<Integer> hours;
  private final Map<Integer, TableRow> byInterval = new HashMap<>();
  private final Map<Integer, List<TableRow>> runsByInterval = new HashMap<>();

  /** The rule set whose totals are used, and its settings on the day. */
  private record PostedRules(String name, Settings settings) {}

  private final PostedRules source;

  static boolean areGiven(MarketDay market) {
    return Stream.of(RUC_MARKET_TOTALS, RUC_RUN_TOTALS)
        .anyMatch(
            table ->
                market.references().tables().isGiven(table)
                    || market.tables().tables().contains(table));
  }

  PostedTotals(RucDay day, Settings settings) {
    this.day = day;
    this.settings = settings;
    market = day.market();
    checks = new RucChecks(market);
    hours = new TreeSet<>(day.hours());
    source = choose();
    // An hour that any row shows to have had RUC needs all its totals.
    rows(RUC_MARKET_TOTALS).forEach(row -> hours.add(OperatingDay.hourOf(row.interval())));
    rows(RUC_RUN_TOTALS).forEach(row -> hours.add(OperatingDay.hourOf(row.interval())));
    for (TableRow row : rows(RUC_MARKET_TOTALS)) {
      if (row.text("rule_set").equals(source.name())) {
        byInterval.put(row.interval(), row);
      }
    }
    for (TableRow row : rows(RUC_RUN_TOTALS)) {
      if (row.text("rule_set").equals(source.name())) {
        runsByInterval.computeIfAbsent(row.interval(), absent -> new ArrayList<>()).add(row);
      }
    }
  }

  private Collection<TableRow> rows(Table table) {
    return !table.isSeries()
        ? market.tables().rows(table)
        : market.tables().series(table).stream()
            .flatMap(series -> InputRow.of(table, market.day(), series, 1, series.slots()).stream())
            .map(InputRow::row)
            .toList();
  }

  /** The day's totals that come nearest to the settings: their own, if they are there. */
  private PostedRules choose() {
    List<PostedRules> known = new ArrayList<>();
    for (String name :
        rows(RUC_MARKET_TOTALS).stream()
            .map(row -> row.text("rule_set"))
            .distinct()
            .sorted()
            .toList()) {
      KnownRuleSets.find(market.references(), RucSubject.NODAL, name)
          .ifPresent(rules -> known.add(new PostedRules(name, rules.on(market.day().date()))));
    }
    Optional<PostedRules> best =
        known.stream()
            .min(
                Comparator.comparingInt((PostedRules each) -> obstacles(each.settings()).size())
                    .thenComparing(each -> !each.settings().equals(settings)));
    if (best.isEmpty()) {
      rows(RUC_MARKET_TOTALS)
          .forEach(
              row ->
                  market.error(
                      RUC_MARKET_TOTALS,
                      "unknown rule set",
                      "rule_set '"
                          + row.text("rule_set")
                          + "' of "
                          + market.day()
                          + " is neither a built-in RUC rule set nor one of this run's"));
      return new PostedRules("", settings);
    }
    Settings theirs = best.get().settings();
    for (Setting<?> setting : obstacles(theirs)) {
      market.error(
          RUC_MARKET_TOTALS,
          "other rules " + setting,
          "the totals of "
              + market.day()
              + " were settled under "
              + best.get().name()
              + ", and cannot give the market's amounts after a change of "
              + setting
              + " ("
              + change(setting, theirs)
              + "). Leave that rule set out with --rules");
    }
    return best.get();
  }

  /**
   * The settings whose difference changes a total in a way that only the whole market's input
   * shows.
   */
  private List<Setting<?>> obstacles(Settings theirs) {
    List<Setting<?>> needed = new ArrayList<>();
    if (settings.of(CLAWBACK) != Clawback.NONE) {
      needed.add(CLAWBACK);
    }
    if (isMeasured()) {
      needed.addAll(List.of(SHORT_PAY_FOR, CAPACITY_CREDIT));
      if (settings.of(ALLOCATION) == RucAllocation.FORMULA) {
        needed.addAll(List.of(ALLOCATION, RucKeys.CHARGE, Parameters.SETTING, CAP_MULTIPLE));
      } else if (settings.of(CAPACITY_CREDIT) == CapacityCredit.WHEN_CHARGED) {
        needed.addAll(List.of(ALLOCATION, CAP_MULTIPLE));
      } else if (!measures(theirs)) {
        needed.add(ALLOCATION);
      }
    }
    needed.removeIf(setting -> settings.of(setting).equals(theirs.of(setting)));
    return needed;
  }

  private <T> String change(Setting<T> setting, Settings theirs) {
    return setting.syntax().change(theirs.of(setting), settings.of(setting));
  }

  private boolean isMeasured() {
    return measures(settings);
  }

  private static boolean measures(Settings rules) {
    return rules.of(ALLOCATION) != RucAllocation.LOAD_RATIO_SHARE
        && rules.of(ALLOCATION) != RucAllocation.NONE;
  }

  @Override
  public Set<Integer> hours() {
    return hours;
  }

  @Override
  public IntervalTotals of(RucInterval interval) {
    TableRow row = byInterval.get(interval.number());
    if (row == null) {
      // Rows under an unknown rule set have had their own error.
      if (!source.name().isEmpty() || market.tables().series(RUC_MARKET_TOTALS).isEmpty()) {
        market.error(
            RUC_MARKET_TOTALS,
            "missing",
            "there is no row for " + interval + ", though hour " + interval.hour() + " had RUC");
      }
      return new IntervalTotals(0, 0, 0, List.of(), null, OptionalLong.empty());
    }
    checks.require(
        row.micros("load_mwh") >= Cents.sum(interval.weights()),
        row,
        "has a load_mwh below the participant's own");
    List<TableRow> runs =
        isMeasured() ? runsByInterval.getOrDefault(interval.number(), List.of()) : List.of();
    if (isMeasured() && measures(source.settings())) {
      checkRuns(interval, row, runs);
    }
    long makeWhole = payment(row, "make_whole");
    long clawback = settings.of(CLAWBACK) == Clawback.NONE ? 0 : row.cents("clawback");
    long decommitment = payment(row, "decommitment");
    checks.require(
        row.micros("load_mwh") > 0 || (makeWhole == 0 && clawback == 0 && decommitment == 0),
        row,
        "has amounts to share, but its load_mwh is zero");
    boolean sameCharges =
        source
            .settings()
            .with(CLAWBACK, Clawback.FULL)
            .equals(settings.with(CLAWBACK, Clawback.FULL));
    return new IntervalTotals(
        makeWhole,
        clawback,
        decommitment,
        runs.stream()
            .map(
                run ->
                    new RunTotals(
                        run.text("ruc"),
                        run.whole("sequence"),
                        run.micros("committed_mw"),
                        payment(run, "make_whole"),
                        run))
            .sorted(Comparator.comparingInt(RunTotals::sequence))
            .toList(),
        row,
        sameCharges ? OptionalLong.of(row.cents("capacity_short_charges")) : OptionalLong.empty());
  }

  /** A run left out would pass for one that charged nobody. */
  private void checkRuns(RucInterval interval, TableRow row, List<TableRow> runs) {
    checks.inOneOrder(runs);
    long ofRuns = runs.stream().mapToLong(run -> run.cents("make_whole")).reduce(0, Math::addExact);
    // Each run's hour, and the market's, is rounded into intervals on its own.
    long slack = runs.size() + 1L;
    long unassigned = ofRuns - row.cents("make_whole");
    if (unassigned < -slack
        || (unassigned > slack && source.settings().of(SHORT_PAY_FOR) == ShortPayFor.ALL)
        || (source.settings().of(ALLOCATION) != RucAllocation.FORMULA
            && (row.cents("capacity_short_charges") < 0
                || row.cents("capacity_short_charges") > slack - ofRuns))) {
      market.error(
          RUC_RUN_TOTALS,
          "runs do not add up",
          "the runs of "
              + interval
              + " have make_whole of "
              + Cents.dollars(ofRuns)
              + " in all, but "
              + RUC_MARKET_TOTALS
              + " has make_whole of "
              + Cents.dollars(row.cents("make_whole"))
              + " and capacity_short_charges of "
              + Cents.dollars(row.cents("capacity_short_charges"))
              + row.origin());
    }
    SummedTotals.chargeable(day.units(interval.hour()), source.settings())
        .map(unit -> unit.commitment().text("ruc"))
        .filter(ruc -> runs.stream().noneMatch(run -> run.text("ruc").equals(ruc)))
        .forEach(
            ruc ->
                market.error(
                    RUC_RUN_TOTALS,
                    "missing",
                    "run "
                        + ruc
                        + " has no row for "
                        + interval
                        + ", though it committed one of the participant's units"));
  }

  private long payment(TableRow row, String column) {
    checks.require(
        row.cents(column) <= 0, row, "has a positive " + column + ", but payments are negative");
    return row.cents(column);
  }
}
