package backcast.rules;

import backcast.market.Micros;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** One key of a rule file: its name, default and allowed values. */
public final class Setting<T> {
  private final String key;
  private final Class<T> type;
  private final T byDefault;
  private final String choices;
  private final Function<String, Optional<T>> parser;

  private Setting(
      String key,
      Class<T> type,
      T byDefault,
      String choices,
      Function<String, Optional<T>> parser) {
    this.key = key;
    this.type = type;
    this.byDefault = byDefault;
    this.choices = choices;
    this.parser = parser;
  }

  /** {@code SYSTEM_WIDE} is written {@code system-wide}. */
  static <E extends Enum<E>> Setting<E> choice(String key, E byDefault) {
    Class<E> type = byDefault.getDeclaringClass();
    return among(key, type, byDefault, Arrays.asList(type.getEnumConstants()));
  }

  static Setting<Boolean> flag(String key, Boolean byDefault) {
    return among(key, Boolean.class, byDefault, List.of(true, false));
  }

  static Setting<BigDecimal> number(String key, String byDefault) {
    return new Setting<>(
        key,
        BigDecimal.class,
        decimal(byDefault).orElseThrow(),
        "a number, zero or more",
        text -> decimal(text).filter(number -> number.signum() >= 0));
  }

  private static <T> Setting<T> among(String key, Class<T> type, T byDefault, List<T> values) {
    return new Setting<>(
        key,
        type,
        byDefault,
        String.join(", ", values.stream().map(Setting::text).toList()),
        text -> values.stream().filter(value -> text(value).equalsIgnoreCase(text)).findFirst());
  }

  /** Taken to six decimals, like any input. */
  static Optional<BigDecimal> decimal(String text) {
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

  public String choices() {
    return choices;
  }

  Optional<T> parse(String text) {
    return parser.apply(text);
  }

  T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return key;
  }
}
