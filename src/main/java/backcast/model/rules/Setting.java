package backcast.model.rules;

import backcast.model.Micros;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One key of a rule file: its name, default and allowed values. */
public final class Setting<T> {
  private final String key;
  private final Class<T> type;
  private final T byDefault;
  private final Syntax<T> syntax;
  private final List<T> choices;

  /** How a rule file writes a value. */
  public interface Syntax<T> {
    /** The edit that the entry makes to the value it inherits. It refuses a bad entry. */
    UnaryOperator<T> read(Yaml yaml);

    /**
     * What follows the key and its colon; {@code before} is null when the value is given in full.
     */
    default String print(T now, @Nullable T before) {
      return " " + text(now) + "\n";
    }

    /** For a reader, such as "zonal to system-wide". */
    default String change(T from, T to) {
      return text(from) + " to " + text(to);
    }

    /** Whether the value is the same as having no such line, so that none is printed. */
    default boolean isAbsent(T value) {
      return false;
    }

    /** The keys that it makes no sense without. A comparison changes them all in one step. */
    default List<String> tiedTo() {
      return List.of();
    }

    /**
     * Refuses what is wrong only together with other keys.
     *
     * @param days the settings that the file gives, through time
     * @param given the file's own entries, by key
     */
    default void check(Setting<T> setting, List<Settings> days, Map<String, List<Yaml>> given) {}
  }

  /** Values must be serializable, and equal when they settle alike. */
  public Setting(String key, Class<T> type, T byDefault, Syntax<T> syntax) {
    this(key, type, byDefault, syntax, List.of());
  }

  private Setting(String key, Class<T> type, T byDefault, Syntax<T> syntax, List<T> choices) {
    this.choices = choices;
    this.key = key;
    this.type = type;
    this.byDefault = byDefault;
    this.syntax = syntax;
  }

  /** {@code SYSTEM_WIDE} is written {@code system-wide}. */
  public static <E extends Enum<E>> Setting<E> choice(String key, E byDefault) {
    Class<E> type = byDefault.getDeclaringClass();
    return among(key, type, byDefault, Arrays.asList(type.getEnumConstants()));
  }

  public static Setting<Boolean> flag(String key, Boolean byDefault) {
    return among(key, Boolean.class, byDefault, List.of(true, false));
  }

  public static Setting<BigDecimal> number(String key, String byDefault) {
    return new Setting<>(
        key,
        BigDecimal.class,
        decimal(byDefault).orElseThrow(),
        scalar(
            "a number, zero or more",
            text -> decimal(text).filter(number -> number.signum() >= 0)));
  }

  private static <T> Setting<T> among(String key, Class<T> type, T byDefault, List<T> values) {
    return new Setting<>(
        key,
        type,
        byDefault,
        scalar(
            String.join(", ", values.stream().map(Setting::text).toList()),
            text ->
                values.stream().filter(value -> text(value).equalsIgnoreCase(text)).findFirst()),
        Stream.concat(Stream.of(byDefault), values.stream()).distinct().toList());
  }

  private static <T> Syntax<T> scalar(String choices, Function<String, Optional<T>> parser) {
    return yaml -> {
      T value = parser.apply(yaml.text()).orElseThrow(() -> yaml.unknownValue(choices));
      return inherited -> value;
    };
  }

  /** Taken to six decimals, like any input. */
  public static Optional<BigDecimal> decimal(String text) {
    try {
      return text.length() > 100
          ? Optional.empty()
          : Optional.of(Micros.decimal(Micros.of(new BigDecimal(text))));
    } catch (NumberFormatException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  /** A value as a rule file writes it. */
  public static String text(Object value) {
    if (value instanceof Enum<?> choice) {
      return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
    return value instanceof BigDecimal number
        ? number.stripTrailingZeros().toPlainString()
        : value.toString();
  }

  public String key() {
    return key;
  }

  public T byDefault() {
    return byDefault;
  }

  /** Every value of a choice or a flag, the default first. Other settings have none. */
  public List<T> choices() {
    return choices;
  }

  public Syntax<T> syntax() {
    return syntax;
  }

  /** See {@link Syntax#check}. */
  public void check(List<Settings> days, Map<String, List<Yaml>> given) {
    syntax.check(this, days, given);
  }

  T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return key;
  }
}
