package backcast.subjects.capacity;

import backcast.model.Category;
import backcast.model.rules.Setting;
import backcast.model.rules.Yaml;
import backcast.subjects.capacity.GenericCost.Kind;
import backcast.subjects.capacity.GenericCosts.Cell;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** How a rule file writes {@code generic_costs}. A cost that it gives replaces that cost whole. */
final class CostSyntax implements Setting.Syntax<GenericCosts> {
  @Override
  public UnaryOperator<GenericCosts> read(Yaml yaml) {
    Map<Cell, @Nullable GenericCost> given = new HashMap<>();
    yaml.entries(Arrays.stream(Category.values()).map(Category::name).toList())
        .forEach(
            (category, costs) -> {
              Map<String, Yaml> kinds =
                  costs.entries(Arrays.stream(Kind.values()).map(Kind::key).toList());
              for (Kind kind : Kind.values()) {
                Yaml value = kinds.get(kind.key());
                if (value != null) {
                  given.put(new Cell(Category.valueOf(category), kind), cost(kind, value));
                }
              }
            });
    return inherited -> inherited.with(given);
  }

  @Override
  public String print(GenericCosts now, @Nullable GenericCosts before) {
    StringBuilder table = new StringBuilder("\n");
    for (Category category : Category.values()) {
      StringBuilder lines = new StringBuilder();
      for (Kind kind : Kind.values()) {
        GenericCost cost = now.listed(category, kind);
        GenericCost was = (before == null ? GenericCosts.BUILT_IN : before).listed(category, kind);
        if (!Objects.equals(cost, was) || (before == null && cost != null)) {
          lines.append("    " + kind.key() + ": " + (cost == null ? "none" : cost) + "\n");
        }
      }
      if (!lines.isEmpty()) {
        table.append("  " + category + ":\n").append(lines);
      }
    }
    return table.toString();
  }

  @Override
  public String change(GenericCosts from, GenericCosts to) {
    return "another table";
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
