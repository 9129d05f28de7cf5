package backcast.model.steps;

import backcast.model.rules.Rule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** One figure and how it was reached. It is built up by chained calls, and then only read. */
public final class Step {
  /** A negative number needs its brackets only after an operator. */
  private static final Pattern LEADING_NEGATIVE = Pattern.compile("(^|\\(|, )\\((-[0-9.]+)\\)");

  private final String name;
  private final @Nullable Quantity value;
  private final List<String> notes = new ArrayList<>();
  private final List<Rule> assumptions = new ArrayList<>();
  private final List<InputRow> inputs = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  private boolean column;
  private String formula = "";
  private String numbers = "";
  private @Nullable Rule rule;
  private @Nullable Working grid;

  private Step(String name, @Nullable Quantity value) {
    this.name = name;
    this.value = value;
  }

  /** A null value is one that cannot be known. */
  public static Step of(String name, @Nullable Quantity value) {
    return new Step(name, value);
  }

  /** The step that gives a published column, named as that column is. */
  public static Step column(String name, @Nullable Quantity value) {
    return of(name, value).asColumn();
  }

  /** For a figure that is a column in other rows, and only a step towards this one. */
  public Step asWorking() {
    column = false;
    return this;
  }

  public Step asColumn() {
    column = true;
    return this;
  }

  /**
   * The formula in symbols and with the user's numbers.
   *
   * @param pattern with a %s for each value
   */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation is not on the class path.
  public Step is(String symbols, String pattern, Object... values) {
    formula = symbols;
    Object[] operands =
        Arrays.stream(values).map(v -> v instanceof Quantity f ? f.operand() : v).toArray();
    numbers =
        LEADING_NEGATIVE.matcher(String.format(Locale.ROOT, pattern, operands)).replaceAll("$1$2");
    return this;
  }

  /** A formula whose numbers are in the grid, or that has none. */
  public Step is(String symbols) {
    formula = symbols;
    return this;
  }

  /** A step with no rule is an input, or a plain total. */
  public Step by(Rule followed) {
    rule = followed;
    return this;
  }

  public Step note(String sentence) {
    notes.add(sentence);
    return this;
  }

  /** A detail of the rule that is our choice, whatever the standing of the rest. */
  public Step assuming(Rule detail) {
    assumptions.add(detail);
    return this;
  }

  public Step showing(Working working) {
    grid = working.rows().isEmpty() ? null : working;
    return this;
  }

  public Step reading(List<InputRow> rows) {
    inputs.addAll(rows);
    return this;
  }

  public Step reading(InputRow row) {
    return reading(List.of(row));
  }

  public Step from(List<Step> terms) {
    steps.addAll(terms);
    return this;
  }

  public Step from(Step... terms) {
    return from(List.of(terms));
  }

  /** The value of a step that is known to have one. */
  public Quantity figure() {
    if (value == null) {
      throw new IllegalStateException(name + " has no value");
    }
    return value;
  }

  /** The values of some steps, joined by plus signs. */
  public static String sum(List<Step> terms) {
    return Quantity.sum(terms.stream().map(Step::figure).toList());
  }

  public String name() {
    return name;
  }

  public @Nullable Quantity value() {
    return value;
  }

  public boolean isColumn() {
    return column;
  }

  public String formula() {
    return formula;
  }

  public String numbers() {
    return numbers;
  }

  public @Nullable Rule rule() {
    return rule;
  }

  public List<String> notes() {
    return notes;
  }

  public List<Rule> assumptions() {
    return assumptions;
  }

  public @Nullable Working grid() {
    return grid;
  }

  public List<InputRow> inputs() {
    return inputs;
  }

  public List<Step> steps() {
    return steps;
  }
}
