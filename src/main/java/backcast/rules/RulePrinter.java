package backcast.rules;

import backcast.market.Category;
import backcast.rules.GenericCost.Kind;
import java.time.LocalDate;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;
import org.snakeyaml.engine.v2.common.FlowStyle;

/** Writes a rule set out in full. */
final class RulePrinter {
  private RulePrinter() {}

  static String print(RuleSet rules) {
    StringBuilder out = new StringBuilder(entry("name", rules.name()));
    if (!rules.description().isEmpty()) {
      out.append(entry("description", rules.description()));
    }
    append(out, "", rules.base(), null);
    Settings before = rules.base();
    if (!rules.changes().isEmpty()) {
      out.append("changes:\n");
    }
    for (Map.Entry<LocalDate, Settings> change : rules.changes().entrySet()) {
      out.append("  - from: ").append(change.getKey()).append('\n');
      append(out, "    ", change.getValue(), before);
      before = change.getValue();
    }
    return out.toString();
  }

  /** The library quotes a user's text where YAML needs it. */
  private static String entry(String key, String text) {
    DumpSettings style =
        DumpSettings.builder().setDefaultFlowStyle(FlowStyle.BLOCK).setSplitLines(false).build();
    return new Dump(style).dumpToString(Map.of(key, text));
  }

  private static void append(
      StringBuilder out, String indent, Settings now, @Nullable Settings before) {
    for (Setting<?> setting : Keys.ALL) {
      if (before == null || !before.of(setting).equals(now.of(setting))) {
        out.append(indent + setting.key() + ": " + Setting.text(now.of(setting)) + "\n");
      }
    }
    StringBuilder table = new StringBuilder();
    for (Category category : Category.values()) {
      StringBuilder lines = new StringBuilder();
      for (Kind kind : Kind.values()) {
        GenericCost cost = now.genericCosts().listed(category, kind);
        GenericCost was =
            (before == null ? RuleFiles.defaults() : before).genericCosts().listed(category, kind);
        if (!Objects.equals(cost, was) || (before == null && cost != null)) {
          lines.append(indent + "    " + kind.key() + ": " + (cost == null ? "none" : cost) + "\n");
        }
      }
      if (!lines.isEmpty()) {
        table.append(indent + "  " + category + ":\n").append(lines);
      }
    }
    if (!table.isEmpty()) {
      out.append(indent + "generic_costs:\n").append(table);
    }
  }
}
