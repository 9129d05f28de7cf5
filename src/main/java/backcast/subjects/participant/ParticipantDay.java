package backcast.subjects.participant;

import static backcast.subjects.capacity.MarketTotals.MARKET_TOTALS;

import backcast.files.rules.KnownRuleSets;
import backcast.model.Names;
import backcast.model.day.MarketDay;
import backcast.model.report.Wording;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.rules.Unseen;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.InputTables;
import backcast.model.tables.TableRow;
import backcast.subjects.capacity.CapacitySubject;
import backcast.subjects.capacity.CapacityTables;
import backcast.subjects.capacity.DaySettlement;
import backcast.subjects.capacity.Keys;
import backcast.subjects.capacity.MarketTotals;
import backcast.subjects.capacity.OwnCharges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Settles a participant's day: each hour from the totals that tell most about the rules wanted. */
final class ParticipantDay {

  private final MarketDay market;
  private final DaySettlement day;
  private final Map<Integer, List<HourTotals>> byHour = new TreeMap<>();

  private ParticipantDay(MarketDay market) {
    this.market = market;
    day = DaySettlement.of(market);
    Map<Integer, List<TableRow>> rows =
        market.tables().rows(MARKET_TOTALS).stream()
            .sorted(Comparator.comparing(row -> row.text("rule_set"), Names.ORDER))
            .collect(Collectors.groupingBy(TableRow::hour));
    day.checkHours(rows.keySet());
    rows.forEach(this::read);
    if (!rows.isEmpty()) {
      warnOfWhatIsNotSettled();
    }
    for (int hour : day.settledHours()) {
      if (!rows.containsKey(hour)) {
        market.error(
            MARKET_TOTALS,
            "missing hour",
            market.hourText(hour)
                + " has a price, award or instruction, but no row: its load_mwh, rprs_payments, oomc_payments and under_scheduled_charges are needed. Add them, or settle other months with --from and --to");
      }
    }
  }

  static boolean applies(MarketDay market, Settings settings) {
    return MarketTotals.areGiven(market) && settings.of(Keys.ALLOCATION) != Keys.Allocation.NONE;
  }

  static ParticipantDay of(MarketDay market) {
    return market.shared(ParticipantDay.class, ParticipantDay::new);
  }

  private void warnOfWhatIsNotSettled() {
    List<String> others = day.books().counterparties();
    if (!others.isEmpty()) {
      market.warn(
          CapacityTables.TRADES,
          "counterparty",
          "not settled on "
              + market.day()
              + ": "
              + Wording.some(others)
              + ". A buyer with no load, schedule or injection in the input is taken as another participant's QSE. Give one of your own a scheduled_load of zero");
    }
    if (market.tables().series(InputTables.METERED_LOAD).isEmpty()) {
      market.warn(
          InputTables.METERED_LOAD,
          "no load",
          market.day()
              + " has market_totals and no metered load, so the input's QSEs bear none of its uplift. A QSE that served no load can give rows of zero");
    }
  }

  private void read(int hour, List<TableRow> rows) {
    List<HourTotals> known = new ArrayList<>();
    List<TableRow> unknown = new ArrayList<>();
    for (TableRow row : rows) {
      ruleSet(row.text("rule_set"))
          .ifPresentOrElse(
              rules ->
                  known.add(
                      new HourTotals(
                          row, day.ownCharges(hour, inHour(hour, rules.on(market.day().date()))))),
              () -> unknown.add(row));
    }
    for (TableRow row : unknown) {
      String message =
          market.hourText(hour)
              + row.origin()
              + " has the rule_set '"
              + row.text("rule_set")
              + "', which is neither built in for this market nor given to --rules";
      if (known.isEmpty()) {
        market.error(MARKET_TOTALS, "unknown rule set", message);
      } else {
        market.warn(MARKET_TOTALS, "unknown rule set", message + ", so that row is not used");
      }
    }
    byHour.put(hour, known);
  }

  private Optional<RuleSet> ruleSet(String name) {
    return KnownRuleSets.find(market.references(), CapacitySubject.ZONAL, name);
  }

  /** In time order. An hour that cannot be settled is left out, with an error. */
  List<HourRange> settle(Settings settings) {
    List<HourRange> hours = new ArrayList<>();
    byHour.forEach(
        (hour, candidates) ->
            candidates.stream()
                .min(
                    Comparator.comparing(
                            (HourTotals totals) ->
                                TotalsBasis.of(totals.own().settings(), inHour(hour, settings))
                                    .knowledge())
                        // The fewer MW the totals measured, the narrower a range.
                        .thenComparingLong(
                            totals ->
                                totals.row().has("short_mw")
                                    ? totals.row().micros("short_mw")
                                    : Long.MAX_VALUE))
                .flatMap(totals -> settle(day.ownCharges(hour, inHour(hour, settings)), totals))
                .ifPresent(hours::add));
    return hours;
  }

  /** With one snapshot it makes no difference which counts, to this QSE or to any other. */
  private Settings inHour(int hour, Settings settings) {
    return day.hour(hour).prices().markets().size() > 1
        ? settings
        : settings.with(Keys.ZONAL_SNAPSHOT, Keys.ZONAL_SNAPSHOT.byDefault());
  }

  Unseen unseen(Settings settings) {
    Map<Boolean, List<Setting<?>>> byReach =
        Catalog.of(CapacitySubject.ZONAL.name(), Subject::ambiguities).stream()
            .<Setting<?>>map(Ambiguity::setting)
            .filter(setting -> TotalsBasis.bearsOn(setting, settings))
            .collect(Collectors.partitioningBy(setting -> speaksFor(setting, settings)));
    return new Unseen(
        byReach.getOrDefault(true, List.of()), byReach.getOrDefault(false, List.of()));
  }

  /** Whether every hour has totals that settle or bound each of the setting's readings. */
  private <T> boolean speaksFor(Setting<T> setting, Settings settings) {
    for (T reading : setting.choices()) {
      for (Map.Entry<Integer, List<HourTotals>> hour : byHour.entrySet()) {
        Settings wanted = inHour(hour.getKey(), settings.with(setting, reading));
        if (hour.getValue().stream()
            .allMatch(
                totals -> TotalsBasis.of(totals.own().settings(), wanted).obstacle() != null)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Optional<HourRange> settle(OwnCharges own, HourTotals totals) {
    Settings theirs = totals.own().settings();
    TotalsBasis basis = TotalsBasis.of(theirs, own.settings());
    Setting<?> obstacle = basis.obstacle();
    if (obstacle != null) {
      totals.error(
          "cannot bound " + obstacle,
          "cannot settle or bound a rule set that differs from it in "
              + change(obstacle, theirs, own.settings())
              + ". That takes other QSEs' data, or totals settled under those rules. Leave out that rule set with --rules");
      return Optional.empty();
    }
    totals.check();
    return Optional.of(HourRange.of(own, totals, basis.knowledge()));
  }

  private static <T> String change(Setting<T> setting, Settings from, Settings to) {
    return setting + " (" + setting.syntax().change(from.of(setting), to.of(setting)) + ")";
  }
}
