package backcast.model.rules;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A rule file's own named numbers, for its formula. */
public record Parameters(SortedMap<String, BigDecimal> values) implements Serializable {
  public static final Parameters NONE = new Parameters(new TreeMap<>());
  public static final Setting<Parameters> SETTING =
      new Setting<>("parameters", Parameters.class, NONE, new ParameterSyntax());

  private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]{0,63}");

  /** An entry adds to the parameters it inherits, or changes some. */
  private static final class ParameterSyntax implements Setting.Syntax<Parameters> {
    @Override
    public UnaryOperator<Parameters> read(Yaml yaml) {
      Map<String, BigDecimal> own = new HashMap<>();
      yaml.entries()
          .forEach(
              (name, value) -> {
                if (!NAME.matcher(name).matches()) {
                  throw value.refuse(
                      "'"
                          + name
                          + "' cannot name a parameter. Start with a letter, and use up to 64 letters, digits and '_'.");
                }
                own.put(name, number(value));
              });
      return inherited -> inherited.with(own);
    }

    @Override
    public String print(Parameters now, @Nullable Parameters before) {
      return now.values.entrySet().stream()
          .map(entry -> "  " + entry.getKey() + ": " + Setting.text(entry.getValue()) + "\n")
          .collect(Collectors.joining("", "\n", ""));
    }

    @Override
    public boolean isAbsent(Parameters value) {
      return value.values.isEmpty();
    }

    @Override
    public String change(Parameters from, Parameters to) {
      List<String> changes = new ArrayList<>();
      to.values.forEach(
          (name, value) -> {
            BigDecimal before = from.values.get(name);
            if (before == null || value.compareTo(before) != 0) {
              changes.add(
                  name
                      + " "
                      + (before == null ? "" : Setting.text(before) + " to ")
                      + Setting.text(value));
            }
          });
      return changes.isEmpty() ? "dropped" : String.join(", ", changes);
    }
  }

  public static BigDecimal number(Yaml value) {
    return Setting.decimal(value.text()).orElseThrow(() -> value.unknownValue("a number"));
  }

  public Parameters with(Map<String, BigDecimal> more) {
    SortedMap<String, BigDecimal> all = new TreeMap<>(values);
    all.putAll(more);
    return new Parameters(all);
  }
}
