package backcast.model.rules;

import backcast.model.Refusal;
import java.io.Serializable;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A named set of rules through time.
 *
 * @param market the name of the market whose subjects it settles
 * @param base in force until the first change
 * @param changes the settings in full, from each day on
 */
public record RuleSet(
    String name,
    String description,
    String market,
    Settings base,
    NavigableMap<LocalDate, Settings> changes)
    implements Serializable {

  /** The settings in force on any day of the month. */
  public List<Settings> in(YearMonth month) {
    return Stream.concat(
            Stream.of(on(month.atDay(1))),
            changes.subMap(month.atDay(1), month.plusMonths(1).atDay(1)).values().stream())
        .toList();
  }

  public Settings on(LocalDate day) {
    Map.Entry<LocalDate, Settings> change = changes.floorEntry(day);
    return change == null ? base : change.getValue();
  }

  /** The settings in force on any day. */
  public List<Settings> all() {
    return Stream.concat(Stream.of(base), changes.values().stream()).toList();
  }

  /** Under another name, with the edit made on every day. */
  public RuleSet edited(String newName, UnaryOperator<Settings> edit) {
    NavigableMap<LocalDate, Settings> timeline = new TreeMap<>(changes);
    timeline.replaceAll((day, settings) -> edit.apply(settings));
    return new RuleSet(newName, "", market, edit.apply(base), timeline);
  }

  /** Refuses rules of another market. */
  public void checkComparable(RuleSet other) {
    if (!market.equals(other.market)) {
      throw new Refusal(
          name
              + " is for the "
              + market
              + " market and "
              + other.name
              + " for the "
              + other.market
              + " market, so they cannot be compared.");
    }
  }
}
