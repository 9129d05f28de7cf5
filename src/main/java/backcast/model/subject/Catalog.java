package backcast.model.subject;

import backcast.model.report.Amount;
import backcast.model.rules.Rulebook;
import backcast.model.rules.Setting;
import backcast.model.steps.SplitStep;
import backcast.model.tables.Table;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.stream.Stream;

/** Which subjects there are, and so which markets, tables and settings. */
public final class Catalog {
  public static final List<Subject> SUBJECTS =
      ServiceLoader.load(Subject.class, Catalog.class.getClassLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  /** A rule file that names no market is for the first. */
  public static final List<MarketDesign> MARKETS = all(subject -> List.of(subject.market()));

  /** What {@code run} reads. */
  public static final List<Table> SETTLEMENT_INPUTS = all(Subject::inputs);

  public static final List<Table> INPUTS =
      Stream.of(SETTLEMENT_INPUTS, all(Subject::otherInputs))
          .flatMap(List::stream)
          .distinct()
          .toList();

  public static final List<Table> RESULTS = all(Subject::results);

  private Catalog() {}

  public static Optional<Table> input(String name) {
    return INPUTS.stream().filter(table -> table.name().equals(name)).findFirst();
  }

  public static List<Subject> subjects(String market) {
    return SUBJECTS.stream().filter(subject -> subject.market().name().equals(market)).toList();
  }

  public static MarketDesign market(String name) {
    return MARKETS.stream().filter(market -> market.name().equals(name)).findFirst().orElseThrow();
  }

  /** Every amount of the market, and then their net. */
  public static List<Amount> amounts(String market) {
    return Stream.concat(of(market, Subject::amounts).stream(), Stream.of(Amount.NET)).toList();
  }

  public static Amount amount(String market, Amount.Role role) {
    return amounts(market).stream()
        .filter(amount -> amount.role() == role)
        .findFirst()
        .orElseThrow();
  }

  /** In the order a rule set is printed. */
  public static List<Setting<?>> settings(String market) {
    return of(market, Subject::settings);
  }

  /** Those of the market's subjects, and then those that all markets share. */
  public static List<Rulebook> rules(String market) {
    return Stream.concat(of(market, Subject::rules).stream(), Stream.of(SplitStep.RULES)).toList();
  }

  /** What the market's subjects offer, each item once. */
  public static <T> List<T> of(String market, Function<Subject, List<T>> offered) {
    return subjects(market).stream().map(offered).flatMap(List::stream).distinct().toList();
  }

  private static <T> List<T> all(Function<Subject, List<T>> offered) {
    return SUBJECTS.stream().map(offered).flatMap(List::stream).distinct().toList();
  }
}
