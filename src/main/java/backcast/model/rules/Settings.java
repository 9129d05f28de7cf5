package backcast.model.rules;

import java.io.Serializable;
import java.util.HashMap;
import java.util.Map;

/**
 * The rules in force on one day.
 *
 * @param changed the settings that differ from their defaults, by key
 */
public record Settings(Map<String, Object> changed) implements Serializable {
  public static final Settings DEFAULTS = new Settings(Map.of());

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
    return new Settings(Map.copyOf(values));
  }
}
