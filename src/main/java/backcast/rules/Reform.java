package backcast.rules;

import backcast.market.Category;
import backcast.rules.GenericCost.Kind;
import backcast.rules.GenericCosts.Cell;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one block of a rule file changes, to be laid over a baseline. */
final class Reform {
  private static final String GENERIC_COSTS = "generic_costs";
  private final List<UnaryOperator<Settings>> edits = new ArrayList<>();

  Reform(Map<String, Yaml> entries) {
    for (Setting<?> setting : Keys.ALL) {
      Yaml value = entries.get(setting.key());
      if (value != null) {
        set(setting, value);
      }
    }
    Yaml costs = entries.get(GENERIC_COSTS);
    if (costs != null) {
      costs
          .entries(Arrays.stream(Category.values()).map(Category::name).toList())
          .forEach((category, kinds) -> setCosts(Category.valueOf(category), kinds));
    }
  }

  /** The keys a block allows: its own, then every setting. */
  static List<String> keys(String... own) {
    return Stream.of(Stream.of(own), Keys.ALL.stream().map(Setting::key), Stream.of(GENERIC_COSTS))
        .flatMap(keys -> keys)
        .toList();
  }

  Settings over(Settings baseline) {
    Settings settings = baseline;
    for (UnaryOperator<Settings> edit : edits) {
      settings = edit.apply(settings);
    }
    return settings;
  }

  private <T> void set(Setting<T> setting, Yaml yaml) {
    T value = setting.parse(yaml.text()).orElseThrow(() -> yaml.unknownValue(setting.choices()));
    edits.add(settings -> settings.with(setting, value));
  }

  private void setCosts(Category category, Yaml yaml) {
    Map<String, Yaml> kinds = yaml.entries(Arrays.stream(Kind.values()).map(Kind::key).toList());
    for (Kind kind : Kind.values()) {
      Yaml value = kinds.get(kind.key());
      if (value != null) {
        GenericCost cost = cost(kind, value);
        edits.add(
            settings ->
                settings.with(settings.genericCosts().with(new Cell(category, kind), cost)));
      }
    }
  }

  private static @Nullable GenericCost cost(Kind kind, Yaml yaml) {
    if (yaml.isText()) {
      if (yaml.text().equals("none")) {
        return null;
      }
      throw yaml.unknownValue("none, or parts such as {dollars: 18, mmbtu: 2.5}");
    }
    Map<String, Yaml> parts =
        yaml.entries(
            kind.isStartup()
                ? List.of("dollars", "mmbtu", "mmbtu_per_mw")
                : List.of("dollars", "mmbtu"));
    if (parts.isEmpty()) {
      throw yaml.refuse(kind.key() + " has no parts. For a cost of zero, write {dollars: 0}.");
    }
    return new GenericCost(
        part(parts.get("dollars")), part(parts.get("mmbtu")), part(parts.get("mmbtu_per_mw")));
  }

  private static BigDecimal part(@Nullable Yaml yaml) {
    if (yaml == null) {
      return Setting.decimal("0").orElseThrow();
    }
    return Setting.decimal(yaml.text())
        .orElseThrow(() -> yaml.unknownValue("a number of up to 12 digits before the point"));
  }
}
