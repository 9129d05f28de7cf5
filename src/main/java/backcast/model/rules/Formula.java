package backcast.model.rules;

import com.ezylang.evalex.BaseException;
import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.DataAccessorIfc;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.basic.AbsFunction;
import com.ezylang.evalex.functions.basic.IfFunction;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.functions.basic.MinFunction;
import com.ezylang.evalex.operators.InfixOperator;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.InfixPlusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixPlusOperator;
import com.ezylang.evalex.operators.booleans.InfixEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixGreaterEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixGreaterOperator;
import com.ezylang.evalex.operators.booleans.InfixLessEqualsOperator;
import com.ezylang.evalex.operators.booleans.InfixLessOperator;
import com.ezylang.evalex.operators.booleans.InfixNotEqualsOperator;
import com.ezylang.evalex.parser.ASTNode;
import com.ezylang.evalex.parser.Token;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
  private static final MathContext WORKING = new MathContext(68, RoundingMode.HALF_EVEN);

  /** Dropping the guard digits lets 1 / 3 * 0.015 be the half cent that it is. */
  private static final MathContext TRUSTED = new MathContext(50, RoundingMode.HALF_EVEN);

  private static final Pattern FOREIGN = Pattern.compile("[^A-Za-z0-9_. +\\-*/(),<>=!]");
  private static final Pattern NUMBER = Pattern.compile("[0-9]+\\.?[0-9]*|\\.[0-9]+");
  private static final Pattern NAME = Pattern.compile("\\b[A-Za-z_]\\w*\\b(?! ?\\()");
  private static final ExpressionConfiguration ARITHMETIC =
      ExpressionConfiguration.builder()
          .operatorDictionary(
              MapBasedOperatorDictionary.ofOperators(
                  Map.entry("+", new PrefixPlusOperator()),
                  Map.entry("-", new PrefixMinusOperator()),
                  Map.entry("+", new InfixPlusOperator()),
                  Map.entry("-", new InfixMinusOperator()),
                  Map.entry("*", new InfixMultiplicationOperator()),
                  Map.entry("/", new Division()),
                  Map.entry("<", new InfixLessOperator()),
                  Map.entry("<=", new InfixLessEqualsOperator()),
                  Map.entry(">", new InfixGreaterOperator()),
                  Map.entry(">=", new InfixGreaterEqualsOperator()),
                  Map.entry("==", new InfixEqualsOperator()),
                  Map.entry("!=", new InfixNotEqualsOperator())))
          .functionDictionary(
              MapBasedFunctionDictionary.ofFunctions(
                  Map.entry("min", new MinFunction()),
                  Map.entry("max", new MaxFunction()),
                  Map.entry("abs", new AbsFunction()),
                  Map.entry("if", new IfFunction())))
          .defaultConstants(Map.of())
          .dataAccessorSupplier(Lookup::new)
          .mathContext(WORKING)
          .arraysAllowed(false)
          .structuresAllowed(false)
          .implicitMultiplicationAllowed(false)
          .stripTrailingZeros(false)
          .build();

  /** The library knows a zero divisor only when it has no decimals, so 0.00 would get past it. */
  @InfixOperator(precedence = OperatorIfc.OPERATOR_PRECEDENCE_MULTIPLICATIVE)
  private static final class Division extends InfixDivisionOperator {
    @Override
    public EvaluationValue evaluate(Expression expression, Token token, EvaluationValue... operands)
        throws EvaluationException {
      if (operands[1].getNumberValue().signum() == 0) {
        throw new EvaluationException(token, "Division by zero");
      }
      return super.evaluate(expression, token, operands);
    }
  }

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
    checkNumber(formula.tree());
    return formula;
  }

  private void checkText() {
    Matcher foreign = FOREIGN.matcher(text);
    require(!text.isEmpty(), "it is empty");
    require(
        text.length() <= MAX_LENGTH,
        "it is longer than the limit of " + MAX_LENGTH + " characters");
    if (foreign.find()) {
      throw new IllegalArgumentException("it cannot hold '" + foreign.group() + "'");
    }
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      require(depth <= MAX_NESTING, "its brackets go deeper than the limit of " + MAX_NESTING);
    }
  }

  /** The library finds a comparison in a number's place only when an hour reaches it. */
  private static void checkNumber(ASTNode node) {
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
    numbers.forEach(Formula::checkNumber);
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
      return expression.evaluateSubtree(tree()).getNumberValue().round(TRUSTED);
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
