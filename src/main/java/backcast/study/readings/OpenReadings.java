package backcast.study.readings;

import backcast.model.Problems;
import backcast.model.Refusal;
import backcast.model.day.MarketDay;
import backcast.model.day.References;
import backcast.model.rules.Ambiguity;
import backcast.model.rules.Combinations;
import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import backcast.model.subject.Subject;
import backcast.model.tables.DayTables;
import backcast.model.tables.ReferenceTables;
import java.io.Serializable;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * The ambiguities that a study varies.
 *
 * @param keys their settings' keys, in the market's order
 */
public record OpenReadings(String market, List<String> keys) implements Serializable {
  /** How many combinations settle together. They share work, but each takes memory. */
  public static final int BATCH = 128;

  /** Those that the user named, or else all of the market's. */
  public static OpenReadings of(String market, List<String> named) {
    List<String> all =
        Catalog.of(market, Subject::ambiguities).stream()
            .map(each -> each.setting().key())
            .toList();
    if (all.isEmpty()) {
      throw new Refusal("No rule of the " + market + " market has a setting for another reading.");
    }
    for (String key : named) {
      if (!all.contains(key)) {
        throw new Refusal(
            "--vary: '"
                + key
                + "' is not the setting of an assumed rule. Choices: "
                + String.join(", ", all)
                + ".");
      }
    }
    return new OpenReadings(
        market, all.stream().filter(key -> named.isEmpty() || named.contains(key)).toList());
  }

  public List<Ambiguity> ambiguities() {
    return Catalog.of(market, Subject::ambiguities).stream()
        .filter(each -> keys.contains(each.setting().key()))
        .toList();
  }

  public Combinations all() {
    return new Combinations(ambiguities().stream().<Setting<?>>map(Ambiguity::setting).toList());
  }

  /** Those that can change an amount of the input's own on one day. */
  public Combinations atStake(DayTables tables, ReferenceTables references, RuleSet rules) {
    return named(tables, references, rules, Subject::atStake);
  }

  /** Those that the day's totals cannot speak for. */
  Combinations unknowable(DayTables tables, ReferenceTables references, RuleSet rules) {
    return named(
        tables,
        references,
        rules,
        (subject, day, settings) -> subject.unseen(day, settings).unknowable());
  }

  /** Those that can change an amount on one day, also through parties that the input lacks. */
  Combinations atStakeForAnyone(DayTables tables, ReferenceTables references, RuleSet rules) {
    return named(
        tables,
        references,
        rules,
        (subject, day, settings) ->
            Stream.concat(
                    subject.atStake(day, settings).stream(),
                    subject.unseen(day, settings).bounded().stream())
                .toList());
  }

  private interface Selection {
    List<Setting<?>> of(Subject subject, MarketDay day, Settings settings);
  }

  /** Whatever is wrong with the day is left for settling to find. */
  private Combinations named(
      DayTables tables, ReferenceTables references, RuleSet rules, Selection choice) {
    MarketDay day = new MarketDay(tables, new References(references), new Problems());
    Settings settings = rules.on(tables.day().date());
    try {
      return all()
          .only(
              Catalog.of(market, subject -> choice.of(subject, day, settings)).stream()
                  .map(Setting::key)
                  .toList());
    } catch (ArithmeticException e) {
      return all();
    }
  }

  public OpenReadings without(Collection<String> held) {
    return new OpenReadings(market, keys.stream().filter(key -> !held.contains(key)).toList());
  }

  /** The rules of one day under a combination, and named by its number. */
  public static RuleSet variant(
      RuleSet rules, DayTables day, Combinations varied, int combination) {
    return new RuleSet(
        Integer.toString(combination),
        "",
        rules.market(),
        varied.applied(rules.on(day.day().date()), combination),
        Collections.emptyNavigableMap());
  }
}
