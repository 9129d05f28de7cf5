package backcast.files.rules;

import backcast.model.rules.RuleSet;
import backcast.model.rules.Setting;
import backcast.model.rules.Settings;
import backcast.model.subject.Catalog;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes a rule set out in full. */
public final class RulePrinter {
  private RulePrinter() {}

  /** A rule file that needs no other and gives this set. */
  public static String inFull(RuleSet rules) {
    StringBuilder out = new StringBuilder(entry("name", rules.name()));
    if (!rules.description().isEmpty()) {
      out.append(entry("description", rules.description()));
    }
    if (!rules.market().equals(Catalog.MARKETS.get(0).name())) {
      out.append(entry("market", rules.market()));
    }
    List<Setting<?>> settings = Catalog.settings(rules.market());
    settings.forEach(setting -> out.append(line(setting, rules.base(), null)));
    Settings before = rules.base();
    if (!rules.changes().isEmpty()) {
      out.append("changes:\n");
    }
    for (Map.Entry<LocalDate, Settings> change : rules.changes().entrySet()) {
      out.append("  - from: ").append(change.getKey()).append('\n');
      for (Setting<?> setting : settings) {
        out.append(line(setting, change.getValue(), before).indent(4));
      }
      before = change.getValue();
    }
    return out.toString();
  }

  /** Empty where the value has not changed. */
  private static <T> String line(Setting<T> setting, Settings now, @Nullable Settings before) {
    T was = before == null ? null : before.of(setting);
    return now.of(setting).equals(was) || setting.syntax().isAbsent(now.of(setting))
        ? ""
        : setting.key() + ":" + setting.syntax().print(now.of(setting), was);
  }

  /** The library quotes a user's text where YAML needs it. */
  private static String entry(String key, String text) {
    DumpSettings style =
        DumpSettings.builder().setDefaultFlowStyle(FlowStyle.BLOCK).setSplitLines(false).build();
    return new Dump(style).dumpToString(Map.of(key, text));
  }
}
