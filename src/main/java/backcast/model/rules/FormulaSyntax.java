package backcast.model.rules;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The key {@code charge}: how it is written, and how it depends on the other keys. */
public final class FormulaSyntax implements Setting.Syntax<Formula> {
  private static final String KEY = "charge";

  private final Setting<?> allocation;
  private final Object choice;
  private final List<String> names;

  private FormulaSyntax(Setting<?> allocation, Object choice, List<String> names) {
    this.allocation = allocation;
    this.choice = choice;
    this.names = names;
  }

  /**
   * A market's {@code charge}, which counts where {@code allocation} has the given choice. List
   * {@link Parameters#SETTING} beside it.
   *
   * @param names those that the market gives a value
   */
  public static <E> Setting<Formula> setting(Setting<E> allocation, E choice, List<String> names) {
    return new Setting<>(
        KEY, Formula.class, Formula.NONE, new FormulaSyntax(allocation, choice, names));
  }

  @Override
  public UnaryOperator<Formula> read(Yaml yaml) {
    try {
      Formula formula = Formula.parse(yaml.text());
      return inherited -> formula;
    } catch (IllegalArgumentException e) {
      throw yaml.refuse(
          KEY + " is not a formula: " + e.getMessage() + ". " + choices(Parameters.NONE));
    }
  }

  @Override
  public String print(Formula now, @Nullable Formula before) {
    // A formula holds no quote or backslash.
    return " \"" + now + "\"\n";
  }

  @Override
  public boolean isAbsent(Formula value) {
    return value.equals(Formula.NONE);
  }

  @Override
  public String change(Formula from, Formula to) {
    return isAbsent(from) ? to.toString() : isAbsent(to) ? "dropped" : from + " to " + to;
  }

  @Override
  public List<String> tiedTo() {
    return List.of(allocation.key(), Parameters.SETTING.key());
  }

  @Override
  public void check(Setting<Formula> setting, List<Settings> days, Map<String, List<Yaml>> given) {
    List<Yaml> charges = given.getOrDefault(KEY, List.of());
    List<Yaml> allocations = given.getOrDefault(allocation.key(), List.of());
    for (Yaml parameters : given.getOrDefault(Parameters.SETTING.key(), List.of())) {
      parameters
          .entries()
          .forEach(
              (name, value) -> {
                if (names.contains(name) || Formula.FUNCTIONS.contains(name)) {
                  throw value.refuse(
                      "a formula already has a meaning for '"
                          + name
                          + "'. Give the parameter another name.");
                }
              });
    }
    for (Yaml charge : charges) {
      Formula formula = Formula.parse(charge.text());
      days.stream()
          .filter(day -> day.of(setting).equals(formula))
          .forEach(day -> checkNames(charge, formula, day.of(Parameters.SETTING)));
    }
    String line = "'" + allocation.key() + ": " + Setting.text(choice) + "'";
    List<Settings> used = days.stream().filter(day -> day.of(allocation).equals(choice)).toList();
    if (used.stream().anyMatch(day -> isAbsent(day.of(setting)))) {
      Yaml chosen =
          allocations.stream()
              .filter(yaml -> yaml.text().equalsIgnoreCase(Setting.text(choice)))
              .findFirst()
              .orElseThrow();
      throw chosen.refuse(
          line
              + " needs a line such as 'charge: 10 * "
              + names.get(0)
              + "'. "
              + choices(Parameters.NONE));
    }
    if (used.isEmpty() && allocations.isEmpty() && !charges.isEmpty()) {
      throw charges.get(0).refuse("charge does nothing without the line " + line + ".");
    }
  }

  private void checkNames(Yaml charge, Formula formula, Parameters parameters) {
    for (String name : formula.names()) {
      if (!names.contains(name) && !parameters.values().containsKey(name)) {
        throw charge.refuse("unknown name '" + name + "' in charge. " + choices(parameters));
      }
    }
  }

  private String choices(Parameters parameters) {
    return "Choices: the names "
        + String.join(", ", names)
        + (parameters.equals(Parameters.NONE)
            ? " and any under 'parameters'"
            : ", " + String.join(", ", parameters.values().keySet()))
        + "; the functions "
        + String.join(", ", Formula.FUNCTIONS)
        + "; and "
        + Formula.OPERATORS
        + ".";
  }
}
