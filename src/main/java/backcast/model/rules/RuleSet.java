package backcast.model.rules;

import java.io.Serializable;
import java.time.LocalDate;
import java.util.Map;
import java.util.NavigableMap;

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

  public Settings on(LocalDate day) {
    Map.Entry<LocalDate, Settings> change = changes.floorEntry(day);
    return change == null ? base : change.getValue();
  }
}
