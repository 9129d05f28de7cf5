package backcast.model.rules;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.data.DataAccessorIfc;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/**
 * A user's expression for an amount in dollars. It can do arithmetic on named numbers, and no more.
 */
public final class Formula implements Serializable {
  public static final int MAX_LENGTH = 1000;
  public static final int MAX_NESTING = 20;
  static final Formula NONE = new Formula("");
  static final List<String> FUNCTIONS = List.of("min", "max", "abs", "if");
  static final String OPERATORS = "+ - * / < <= > >= == !=";

  private static final long serialVersionUID = 1;
  private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9_. +\\-*/(),<>=!]");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+\\.?[0-9]*|\\.[0-9]+");

  // The library passes over these: it would take max(1,,2), and "1 2 +" for 3.
  private static final Pattern NO_VALUE = Pattern.compile("[(,] ?,|, ?\\)");
  private static final Pattern NO_OPERATOR = Pattern.compile("[\\w.]+ [\\w.]+");

  private static final Pattern THOUSANDS =
      Pattern.compile("(?<![\\w.])[1-9]\\d{0,2}(,\\d{3})+(?!\\d)");
  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z_]\\w*\\b(?! ?\\()");
  private static final ExpressionConfiguration ARITHMETIC =
      FormulaArithmetic.configuration().dataAccessorSupplier(Lookup::new).build();

  /** Asks for a value only when it is reached, so a branch not taken needs no input. */
  private static final class Lookup implements DataAccessorIfc {
    private Function<String, BigDecimal> values = name -> BigDecimal.ZERO;

    @Override
    public EvaluationValue getData(String name) {
      return EvaluationValue.numberValue(values.apply(name));
    }

    @Override
    public void setData(String name, EvaluationValue value) {
      throw new UnsupportedOperationException("A formula cannot assign");
    }
  }

  private final String text;
  private transient @Nullable ASTNode tree;

  private Formula(String text) {
    this.text = text;
  }

  /**
   * @throws IllegalArgumentException with the mistake, in words for the user
   */
  static Formula parse(String written) {
    Formula formula = new Formula(written.strip().replaceAll("\\s+", " "));
    formula.checkText();
    formula.checkNumber(formula.tree());
    return formula;
  }

  private void checkText() {
    require(!text.isEmpty(), "it is empty");
    require(
        text.length() <= MAX_LENGTH,
        "it is longer than the limit of " + MAX_LENGTH + " characters");
    forbid(FOREIGN, "it cannot hold '%s'");
    forbid(NO_VALUE, "a value is missing in '%s'");
    forbid(NO_OPERATOR, "an operator is missing in '%s'");
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      require(depth <= MAX_NESTING, "its brackets go deeper than the limit of " + MAX_NESTING);
    }
  }

  /** The library finds a comparison in a number's place only when an hour reaches it. */
  private void checkNumber(ASTNode node) {
    Token token = node.getToken();
    require(
        !isComparison(node),
        "a comparison such as '"
            + token.getValue()
            + "' can only be the first part of if(comparison, then, otherwise)");
    // The library also reads hexadecimal, and exponents of any size.
    require(
        token.getType() != Token.TokenType.NUMBER_LITERAL
            || NUMBER.matcher(token.getValue()).matches(),
        "'" + token.getValue() + "' is not a plain decimal number");
    List<ASTNode> numbers = new ArrayList<>(node.getParameters());
    if (token.getType() == Token.TokenType.FUNCTION && token.getValue().equalsIgnoreCase("if")) {
      ASTNode condition = numbers.remove(0);
      require(
          isComparison(condition),
          "the first part of if must be a comparison, such as short_mw > 5");
      numbers.addAll(condition.getParameters());
    }
    if (token.getValue().matches("(?i)min|max") && token.getType() == Token.TokenType.FUNCTION) {
      require(numbers.size() > 1, token.getValue() + " takes two values or more");
      if (numbers.size() > 2) {
        // min(cost, 1,500) would be the least of cost, 1 and 500.
        forbid(
            THOUSANDS,
            "'%s' could be one number or several. Drop the comma, or put a space after it");
      }
    }
    numbers.forEach(this::checkNumber);
  }

  private void forbid(Pattern pattern, String mistake) {
    Matcher found = pattern.matcher(text);
    if (found.find()) {
      throw new IllegalArgumentException(mistake.formatted(found.group()));
    }
  }

  private static boolean isComparison(ASTNode node) {
    return "<>=!".indexOf(node.getToken().getValue().charAt(0)) >= 0;
  }

  private static void require(boolean holds, String mistake) {
    if (!holds) {
      throw new IllegalArgumentException(mistake);
    }
  }

  private ASTNode tree() {
    ASTNode parsed = tree;
    if (parsed == null) {
      try {
        parsed = new Expression(text, ARITHMETIC).getAbstractSyntaxTree();
      } catch (BaseException e) {
        throw new IllegalArgumentException(
            StringUtils.uncapitalize(e.getMessage()) + ", at character " + e.getStartPosition(), e);
      }
      tree = parsed;
    }
    return parsed;
  }

  /** Each name that it reads, in the order written. */
  public List<String> names() {
    return NAME.matcher(text).results().map(MatchResult::group).distinct().toList();
  }

  /** The text with something else in each name's place. */
  public String with(UnaryOperator<String> replacement) {
    return NAME.matcher(text)
        .replaceAll(name -> Matcher.quoteReplacement(replacement.apply(name.group())));
  }

  /** Its value in dollars, not yet rounded to the cent. Null where it divides by zero. */
  public @Nullable BigDecimal value(Function<String, BigDecimal> values) {
    Expression expression = new Expression(text, ARITHMETIC);
    ((Lookup) expression.getDataAccessor()).values = values;
    try {
      return expression.evaluateSubtree(tree()).getNumberValue().round(FormulaArithmetic.TRUSTED);
    } catch (EvaluationException e) {
      // Every other way to fail was refused when it was read.
      return null;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Formula formula && text.equals(formula.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
