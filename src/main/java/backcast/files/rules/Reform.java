package backcast.files.rules;

import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.rules.Yaml;
import backcast.model.subject.Catalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What one block of a rule file changes, to be laid over a baseline. */
final class Reform {
  private final List<UnaryOperator<Settings>> edits = new ArrayList<>();

  private final Map<String, Yaml> entries;

  Reform(String market, Map<String, Yaml> entries) {
    this.entries = entries;
    for (Setting<?> setting : Catalog.settings(market)) {
      Yaml value = entries.get(setting.key());
      if (value != null) {
        set(setting, value);
      }
    }
  }

  /** The keys a block allows: its own, then every setting of the market. */
  static List<String> keys(String market, String... own) {
    return Stream.concat(Stream.of(own), Catalog.settings(market).stream().map(Setting::key))
        .toList();
  }

  /** Refuses a file whose blocks, each sound alone, give settings that do not fit together. */
  static void check(RuleSet rules, Stream<Reform> blocks) {
    Map<String, List<Yaml>> given =
        blocks
            .flatMap(block -> block.entries.values().stream())
            .collect(Collectors.groupingBy(Yaml::key));
    Catalog.settings(rules.market()).forEach(setting -> setting.check(rules.all(), given));
  }

  Settings over(Settings baseline) {
    Settings settings = baseline;
    for (UnaryOperator<Settings> edit : edits) {
      settings = edit.apply(settings);
    }
    return settings;
  }

  private <T> void set(Setting<T> setting, Yaml yaml) {
    UnaryOperator<T> edit = setting.syntax().read(yaml);
    edits.add(settings -> settings.with(setting, edit.apply(settings.of(setting))));
  }
}
