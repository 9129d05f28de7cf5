package backcast.rules;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * The rules in force on one day.
 *
 * @param changed the settings that differ from their defaults, by key
 */
public record Settings(Map<String, Object> changed, GenericCosts genericCosts)
    implements Serializable {

  public <T> T of(Setting<T> setting) {
    return setting.cast(changed.getOrDefault(setting.key(), setting.byDefault()));
  }

  public <T> Settings with(Setting<T> setting, T value) {
    Map<String, Object> values = new HashMap<>(changed);
    if (value.equals(setting.byDefault())) {
      values.remove(setting.key());
    } else {
      values.put(setting.key(), value);
    }
    return new Settings(Map.copyOf(values), genericCosts);
  }

  public Settings with(GenericCosts costs) {
    return new Settings(changed, costs);
  }
}
