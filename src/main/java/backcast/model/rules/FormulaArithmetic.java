package backcast.model.rules;

import com.ezylang.evalex.EvaluationException;
import com.ezylang.evalex.Expression;
import com.ezylang.evalex.config.ExpressionConfiguration;
import com.ezylang.evalex.config.MapBasedFunctionDictionary;
import com.ezylang.evalex.config.MapBasedOperatorDictionary;
import com.ezylang.evalex.data.EvaluationValue;
import com.ezylang.evalex.functions.basic.AbsFunction;
import com.ezylang.evalex.functions.basic.IfFunction;
import com.ezylang.evalex.functions.basic.MaxFunction;
import com.ezylang.evalex.functions.basic.MinFunction;
import com.ezylang.evalex.operators.AbstractOperator;
import com.ezylang.evalex.operators.InfixOperator;
import com.ezylang.evalex.operators.OperatorIfc;
import com.ezylang.evalex.operators.arithmetic.InfixDivisionOperator;
import com.ezylang.evalex.operators.arithmetic.InfixMultiplicationOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixMinusOperator;
import com.ezylang.evalex.operators.arithmetic.PrefixPlusOperator;
import com.ezylang.evalex.parser.Token;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;

/**
 * The operators and functions of a {@link Formula}. A quotient is cut short, so the last digits of
 * a value are not trusted: they must not decide a cent, a comparison or whether a divisor is zero.
 */
final class FormulaArithmetic {
  private static final MathContext WORKING = new MathContext(68, RoundingMode.HALF_EVEN);

  /** Dropping the guard digits lets 1 / 3 * 0.015 be the half cent that it is. */
  static final MathContext TRUSTED = new MathContext(50, RoundingMode.HALF_EVEN);

  private FormulaArithmetic() {}

  static ExpressionConfiguration.ExpressionConfigurationBuilder configuration() {
    return ExpressionConfiguration.builder()
        .operatorDictionary(
            MapBasedOperatorDictionary.ofOperators(
                Map.entry("+", new PrefixPlusOperator()),
                Map.entry("-", new PrefixMinusOperator()),
                Map.entry("+", new Subtraction(BigDecimal::negate)),
                Map.entry("-", new Subtraction(UnaryOperator.identity())),
                Map.entry("*", new InfixMultiplicationOperator()),
                Map.entry("/", new Division()),
                Map.entry("<", new Comparing(sign -> sign < 0)),
                Map.entry("<=", new Comparing(sign -> sign <= 0)),
                Map.entry(">", new Comparing(sign -> sign > 0)),
                Map.entry(">=", new Comparing(sign -> sign >= 0)),
                Map.entry("==", new Comparing(sign -> sign == 0)),
                Map.entry("!=", new Comparing(sign -> sign != 0))))
        .functionDictionary(
            MapBasedFunctionDictionary.ofFunctions(
                Map.entry("min", new MinFunction()),
                Map.entry("max", new MaxFunction()),
                Map.entry("abs", new AbsFunction()),
                Map.entry("if", new IfFunction())))
        .defaultConstants(Map.of())
        .mathContext(WORKING)
        .arraysAllowed(false)
        .structuresAllowed(false)
        .implicitMultiplicationAllowed(false)
        .stripTrailingZeros(false);
  }

  /** Zero where the two agree in every trusted digit, as 1 / 3 * 3 and 1 do. */
  private static BigDecimal minus(BigDecimal left, BigDecimal right) {
    return left.round(TRUSTED).compareTo(right.round(TRUSTED)) == 0
        ? BigDecimal.ZERO
        : left.subtract(right, WORKING);
  }

  @InfixOperator(precedence = OperatorIfc.OPERATOR_PRECEDENCE_ADDITIVE)
  private static final class Subtraction extends AbstractOperator {
    private final UnaryOperator<BigDecimal> taken;

    Subtraction(UnaryOperator<BigDecimal> taken) {
      this.taken = taken;
    }

    @Override
    public EvaluationValue evaluate(
        Expression expression, Token token, EvaluationValue... operands) {
      return EvaluationValue.numberValue(
          minus(operands[0].getNumberValue(), taken.apply(operands[1].getNumberValue())));
    }
  }

  @InfixOperator(precedence = OperatorIfc.OPERATOR_PRECEDENCE_COMPARISON)
  private static final class Comparing extends AbstractOperator {
    private final IntPredicate holds;

    Comparing(IntPredicate holds) {
      this.holds = holds;
    }

    @Override
    public EvaluationValue evaluate(
        Expression expression, Token token, EvaluationValue... operands) {
      return EvaluationValue.booleanValue(
          holds.test(minus(operands[0].getNumberValue(), operands[1].getNumberValue()).signum()));
    }
  }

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
}
