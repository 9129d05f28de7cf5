package backcast.model.rules;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Every way to choose a value for each of some settings, numbered. Number 0 has every default. */
public final class Combinations {
  private final List<Setting<?>> settings;
  private final int[] strides;

  public Combinations(List<Setting<?>> settings) {
    this.settings = List.copyOf(settings);
    strides = new int[settings.size() + 1];
    strides[0] = 1;
    for (int s = 0; s < settings.size(); s++) {
      strides[s + 1] = Math.multiplyExact(strides[s], choices(s));
    }
  }

  public List<Setting<?>> settings() {
    return settings;
  }

  public List<String> keys() {
    return settings.stream().map(Setting::key).toList();
  }

  public int size() {
    return strides[settings.size()];
  }

  /** How many values the setting at this place has. */
  public int choices(int setting) {
    return settings.get(setting).choices().size();
  }

  /** The place of the setting's value among its {@link Setting#choices}. */
  public int choice(int combination, int setting) {
    return combination % strides[setting + 1] / strides[setting];
  }

  /** The combination that differs only in having this choice for the setting. */
  public int with(int combination, int setting, int choice) {
    return combination + (choice - choice(combination, setting)) * strides[setting];
  }

  public Settings applied(Settings others, int combination) {
    Settings all = others;
    for (int s = 0; s < settings.size(); s++) {
      all = with(all, settings.get(s), choice(combination, s));
    }
    return all;
  }

  private static <T> Settings with(Settings others, Setting<T> setting, int choice) {
    return others.with(setting, setting.choices().get(choice));
  }

  /** The combination that the settings have. */
  public int of(Settings given) {
    int combination = 0;
    for (int s = 0; s < settings.size(); s++) {
      combination += strides[s] * settings.get(s).choices().indexOf(given.of(settings.get(s)));
    }
    return combination;
  }

  /** All the numbers in order, in runs of at most this length. */
  public List<List<Integer>> inBatches(int length) {
    return IntStream.iterate(0, first -> first < size(), first -> first + length)
        .mapToObj(
            first -> IntStream.range(first, Math.min(size(), first + length)).boxed().toList())
        .toList();
  }

  /** The setting's value, as a rule file writes it. */
  public String text(int combination, int setting) {
    return Setting.text(settings.get(setting).choices().get(choice(combination, setting)));
  }

  /** Each key whose value is not that of another combination, with its value. */
  public Map<String, String> departures(int combination, int from) {
    Map<String, String> lines = new LinkedHashMap<>();
    for (int s = 0; s < settings.size(); s++) {
      if (choice(combination, s) != choice(from, s)) {
        lines.put(settings.get(s).key(), text(combination, s));
      }
    }
    return lines;
  }

  /** Of the combinations allowed, the first with the fewest departures from another. */
  public int nearest(int from, IntPredicate allowed) {
    return IntStream.range(0, size())
        .filter(allowed)
        .boxed()
        .min(
            Comparator.comparingLong(
                c ->
                    IntStream.range(0, settings.size())
                        .filter(s -> choice(c, s) != choice(from, s))
                        .count()))
        .orElseThrow();
  }

  public Combinations only(Collection<String> keys) {
    return new Combinations(
        settings.stream().filter(setting -> keys.contains(setting.key())).toList());
  }

  /** For each of these combinations, the one of a part of the settings that agrees with it. */
  public int[] onto(Combinations part) {
    // A setting that these lack stays at its default.
    int[] places = part.settings.stream().mapToInt(settings::indexOf).toArray();
    int[] projected = new int[size()];
    for (int c = 0; c < projected.length; c++) {
      for (int s = 0; s < places.length; s++) {
        projected[c] += places[s] < 0 ? 0 : part.strides[s] * choice(c, places[s]);
      }
    }
    return projected;
  }

  /** The settings that, changed alone in some combination, change the outcome. */
  public List<Setting<?>> affecting(Settings others, Function<Settings, Object> outcome) {
    List<Object> outcomes =
        IntStream.range(0, size()).mapToObj(c -> outcome.apply(applied(others, c))).toList();
    return IntStream.range(0, settings.size())
        .filter(
            s ->
                IntStream.range(0, size())
                    .anyMatch(c -> !outcomes.get(c).equals(outcomes.get(with(c, s, 0)))))
        .<Setting<?>>mapToObj(settings::get)
        .toList();
  }
}
