package backcast.study.compare;

import backcast.model.report.Wording;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** The rules of the two sides in each month compared. */
public record Contrast(Map<YearMonth, Pair> byMonth) implements Serializable {

  /** One month's rule sets. */
  public record Pair(RuleSet base, RuleSet with) implements Serializable {}

  /** One setting that differs on a day, and the edit that takes it from base to with. */
  record Edit(String setting, String text, UnaryOperator<Settings> edit) {}

  static List<Edit> steps(String market, Settings base, Settings with) {
    List<Edit> steps = new ArrayList<>();
    for (Setting<?> setting : Catalog.settings(market)) {
      if (!base.of(setting).equals(with.of(setting))) {
        steps.add(step(setting, base, with));
      }
    }
    for (Setting<?> setting : Catalog.settings(market)) {
      join(steps, setting);
    }
    return steps;
  }

  /** A mix that took a formula without its parameters, or the reverse, could not be settled. */
  private static void join(List<Edit> steps, Setting<?> setting) {
    List<String> tied = setting.syntax().tiedTo();
    List<Edit> parts =
        steps.stream()
            .filter(step -> step.setting().equals(setting.key()) || tied.contains(step.setting()))
            .toList();
    if (parts.size() > 1) {
      Edit whole = parts.get(0);
      for (Edit part : parts.subList(1, parts.size())) {
        whole =
            new Edit(
                whole.setting(),
                whole.text() + ", " + part.setting() + " " + part.text(),
                whole.edit().andThen(part.edit())::apply);
      }
      steps.set(steps.indexOf(parts.get(0)), whole);
      steps.removeAll(parts);
    }
  }

  private static <T> Edit step(Setting<T> setting, Settings base, Settings with) {
    return new Edit(
        setting.key(),
        setting.syntax().change(base.of(setting), with.of(setting)),
        settings -> settings.with(setting, with.of(setting)));
  }

  String market() {
    return byMonth.values().iterator().next().base().market();
  }

  /** One side as a single rule set through all the months. */
  public RuleSet throughout(Function<Pair, RuleSet> side) {
    NavigableMap<LocalDate, Settings> timeline = new TreeMap<>();
    byMonth.forEach(
        (month, pair) -> {
          RuleSet rules = side.apply(pair);
          timeline.put(month.atDay(1), rules.on(month.atDay(1)));
          timeline.putAll(rules.changes().subMap(month.atDay(1), month.plusMonths(1).atDay(1)));
        });
    String name = side.apply(byMonth.values().iterator().next()).name();
    return new RuleSet(name, "", market(), timeline.firstEntry().getValue(), timeline);
  }

  /** The base with some settings taken from the other side: those whose bit is set in the mix. */
  RuleSet mixed(List<String> settings, int mix) {
    NavigableMap<LocalDate, Settings> timeline = new TreeMap<>();
    byMonth.forEach(
        (month, rules) -> {
          Set<LocalDate> days = new HashSet<>(Set.of(month.atDay(1)));
          days.addAll(rules.base().changes().keySet());
          days.addAll(rules.with().changes().keySet());
          days.removeIf(day -> !YearMonth.from(day).equals(month));
          for (LocalDate day : days) {
            Settings mixed = rules.base().on(day);
            for (Edit step : steps(market(), mixed, rules.with().on(day))) {
              mixed =
                  (mix >> settings.indexOf(step.setting()) & 1) == 1
                      ? step.edit().apply(mixed)
                      : mixed;
            }
            timeline.put(day, mixed);
          }
        });
    return new RuleSet(Integer.toString(mix), "", market(), Settings.DEFAULTS, timeline);
  }

  /** Each setting that differs on any day, by name, with how: "zonal to system-wide". */
  public SortedMap<String, String> differing() {
    Map<String, Map<String, List<LocalDate>>> days = new TreeMap<>();
    int all = 0;
    for (YearMonth month : new TreeSet<>(byMonth.keySet())) {
      Pair rules = Objects.requireNonNull(byMonth.get(month));
      for (LocalDate day : month.atDay(1).datesUntil(month.plusMonths(1).atDay(1)).toList()) {
        all++;
        for (Edit step : steps(rules.base().market(), rules.base().on(day), rules.with().on(day))) {
          days.computeIfAbsent(step.setting(), absent -> new LinkedHashMap<>())
              .computeIfAbsent(step.text(), absent -> new ArrayList<>())
              .add(day);
        }
      }
    }
    SortedMap<String, String> differing = new TreeMap<>();
    for (var setting : days.entrySet()) {
      StringJoiner text = new StringJoiner("; ");
      for (var way : setting.getValue().entrySet()) {
        List<LocalDate> on = way.getValue();
        text.add(
            on.size() == all
                ? way.getKey()
                : way.getKey() + " on " + Wording.count(on.size(), "day") + " from " + on.get(0));
      }
      differing.put(setting.getKey(), text.toString());
    }
    return differing;
  }
}
