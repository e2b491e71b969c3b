package org.ghostwalk.symja;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/** Small conversions between Java's values and Symja's, on the calling thread's engine. */
public final class Symja {

  /** Far enough below 2^53 that sums of positions are exact as longs and as doubles. */
  private static final BigInteger GREATEST_INTEGER = BigInteger.TEN.pow(15);

  private static final int SHOWN_CHARACTERS = 120;
  private static final int SHOWN_AT_THE_END = 40;
  private static final int SHOWN_LEAVES = 400;

  private Symja() {}

  /** Evaluates symbolically, even inside {@code N}. */
  public static IExpr evaluate(IExpr expression) {
    return EvalEngine.get().evaluateNonNumeric(expression);
  }

  /** Returns a + b, unevaluated. The return type of {@code F.Plus} differs between releases. */
  public static IAST plus(IExpr a, IExpr b) {
    return F.binaryAST2(S.Plus, a, b);
  }

  /** Returns Mod[a,b], unevaluated. The return type of {@code F.Mod} differs between releases. */
  public static IAST mod(IExpr a, IExpr b) {
    return F.binaryAST2(S.Mod, a, b);
  }

  /** Returns a product, unevaluated; 1 if it is empty. */
  public static IExpr product(List<? extends IExpr> factors) {
    return factors.size() > 1
        ? F.ast(factors.toArray(IExpr[]::new), S.Times)
        : factors.isEmpty() ? F.C1 : factors.get(0);
  }

  /** Expands and evaluates. */
  public static IExpr expand(IExpr expression) {
    return evaluate(F.Expand(expression));
  }

  /**
   * Returns the name of a call's head if that is built in, and else "". Switch on this: the
   * compiler would copy Symja's ordinals into the jar, and each release numbers them anew.
   */
  public static String builtInHead(IExpr expression) {
    return expression.isAST() && expression.head().isBuiltInSymbol()
        ? expression.head().toString()
        : "";
  }

  /** Replaces parts by equality, and evaluates nothing. */
  public static IExpr substitute(IExpr expression, Map<? extends IExpr, ? extends IExpr> values) {
    IExpr value =
        expression.isAST() && values.keySet().stream().noneMatch(IExpr::isAST)
            ? null
            : values.get(expression);
    return value != null ? value : mapParts(expression, part -> substitute(part, values));
  }

  /** Returns the first part, outermost first, that passes a test. Heads are not looked at. */
  public static Optional<IExpr> find(IExpr expression, Predicate<IExpr> test) {
    return test.test(expression)
        ? Optional.of(expression)
        : arguments(expression).stream().flatMap(part -> find(part, test).stream()).findFirst();
  }

  /**
   * Rebuilds an expression from its changed head and arguments, or an association from its changed
   * values. Nothing is evaluated.
   */
  public static IExpr mapParts(IExpr expression, UnaryOperator<IExpr> change) {
    if (expression instanceof IAssociation association) {
      return F.assoc(
          list(
              IntStream.range(1, association.size())
                  .mapToObj(association::getRule)
                  .map(rule -> F.binaryAST2(rule.head(), rule.first(), change.apply(rule.second())))
                  .toList()));
    }
    if (!(expression instanceof IAST ast)) {
      return expression;
    }
    IExpr head = ast.head().isBuiltInSymbol() ? ast.head() : change.apply(ast.head());
    IExpr[] parts = new IExpr[ast.argSize()];
    boolean same = head.equals(ast.head());
    for (int i = 0; i < parts.length; i++) {
      parts[i] = change.apply(ast.get(i + 1));
      same &= isSameObject(parts[i], ast.get(i + 1));
    }
    return same ? ast : F.ast(parts, head);
  }

  /** Changes each value in nested lists, associations and rules. Nothing is evaluated. */
  public static IExpr mapLeaves(IExpr e, UnaryOperator<IExpr> change) {
    if (e.isAST(S.Rule, 3)) {
      return F.Rule(e.first(), mapLeaves(e.second(), change));
    }
    return e.isListOrAssociation() ? mapParts(e, part -> mapLeaves(part, change)) : change.apply(e);
  }

  /** Returns the values that {@link #mapLeaves} changes, in its order. */
  public static List<IExpr> leaves(IExpr e) {
    List<IExpr> leaves = new ArrayList<>();
    mapLeaves(
        e,
        leaf -> {
          leaves.add(leaf);
          return leaf;
        });
    return leaves;
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isSameObject(IExpr a, IExpr b) {
    return a == b;
  }

  /** Marks a sum or product as being in Symja's normal form already. */
  public static IAST finished(IAST ast) {
    return ast.addEvalFlags(SymjaInternals.FINISHED);
  }

  /** Returns the arguments of a compound expression, or none for an atom. */
  public static List<IExpr> arguments(IExpr expression) {
    return expression instanceof IAST ast
        ? IntStream.range(1, ast.size()).mapToObj(ast::get).toList()
        : List.of();
  }

  public static IAST list(Collection<? extends IExpr> elements) {
    IASTAppendable list = F.ListAlloc(elements.size());
    elements.forEach(list::append);
    return list;
  }

  public static <T> IAST list(Collection<T> elements, Function<T, ? extends IExpr> converter) {
    return list(elements.stream().map(converter).toList());
  }

  /** Returns a fraction in lowest terms. Symja's {@code F.QQ(4, 2)} denies being an integer. */
  public static IRational rational(long numerator, long denominator) {
    return rational(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** Returns a fraction in lowest terms. */
  public static IRational rational(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      // Symja leaves the sign below when the numerator is 1.
      return rational(numerator.negate(), denominator.negate());
    }
    int twos = Math.max(0, Math.min(numerator.getLowestSetBit(), denominator.getLowestSetBit()));
    IRational fraction = F.fraction(numerator.shiftRight(twos), denominator.shiftRight(twos));
    BigInteger top = fraction.toBigNumerator();
    BigInteger bottom = fraction.toBigDenominator();
    if (bottom.equals(BigInteger.ONE)) {
      return F.ZZ(top);
    }
    // Symja has two classes of fraction, and one value in both is not identical (===).
    return top.bitLength() < Integer.SIZE && bottom.bitLength() < Integer.SIZE
        ? F.fraction(top, bottom)
        : fraction;
  }

  /** Returns the exact value of a decimal, as a fraction. */
  public static IRational rational(BigDecimal value) {
    return rational(
        value.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(0, -value.scale()))),
        BigInteger.TEN.pow(Math.max(0, value.scale())));
  }

  /**
   * Returns the shortest decimal that reads back as this double. Of two that are equally near it
   * takes the even one, as Java and Python print it.
   */
  public static BigDecimal decimal(double value) {
    if (!Double.isFinite(value)) {
      throw new RefusalException(
          value + " is not a finite number. Use an exact number in its place.");
    }
    for (int digits = 1; ; digits++) {
      BigDecimal decimal =
          new BigDecimal(value).round(new MathContext(digits, RoundingMode.HALF_EVEN));
      if (decimal.doubleValue() == value) {
        return decimal;
      }
    }
  }

  /**
   * Replaces the real numbers in arithmetic and in built-in functions by the fractions that their
   * digits show: 0.1 becomes 1/10. The arguments of a user's own head are labels, and stay.
   */
  public static IExpr exact(IExpr expression) {
    if (expression instanceof ApfloatNum real) {
      if (Math.abs(real.apfloatValue().scale()) > 10_000_000 && !real.isZero()) {
        throw new RefusalException(
            RefusalException.Kind.TOO_LARGE,
            "The exponent of " + show(real) + " is past the limit of 10^7. Rescale the input.");
      }
      return rational(new BigDecimal(real.apfloatValue().toString()));
    }
    if (expression instanceof INumber number && number.isInexactNumber()) {
      return number.isReal()
          ? Fractions.ofDouble(number.reDoubleValue())
          : evaluate(Symja.plus(exact(number.re()), F.Times(F.CI, exact(number.im()))));
    }
    if (expression instanceof IAST ast
        && ast.head().isBuiltInSymbol()
        && !ast.isFree(IExpr::isInexactNumber, false)) {
      return evaluate(ast.map(Symja::exact, 1));
    }
    return Fractions.comparable(expression, 1);
  }

  /**
   * Replaces every real number, wherever it stands, by the fraction that its digits show. Nothing
   * is evaluated.
   */
  public static IExpr exactAtoms(IExpr expression) {
    return expression.isInexactNumber()
        ? exact(expression)
        : mapParts(expression, Symja::exactAtoms);
  }

  /** Returns an expression as short text, for a message. */
  public static String show(IExpr expression) {
    if (expression.isAST() && expression.leafCount() > SHOWN_LEAVES) {
      return expression.topHead() + "[… " + expression.argSize() + " elements …]";
    }
    String text =
        expression.isString()
            ? "\"" + expression + "\""
            : withoutPrecisionMarks(expression.toString().replace("\n", ""));
    return shorten(text);
  }

  /** Returns a value's text for a message, without its middle if it is long. */
  public static String shorten(Object value) {
    String text = value.toString();
    return text.length() <= SHOWN_CHARACTERS
        ? text
        : text.substring(0, SHOWN_CHARACTERS - SHOWN_AT_THE_END)
            + "…"
            + text.substring(text.length() - SHOWN_AT_THE_END);
  }

  /** Newer Symja prints a big float as 1.5`20. */
  static String withoutPrecisionMarks(String text) {
    return text.replaceAll("(\\d\\.\\d*+)`[\\d.]*+", "$1");
  }

  public static RefusalException exponentTooLarge() {
    return new RefusalException(
        RefusalException.Kind.TOO_LARGE,
        "An exponent reaches 2^63, which is the limit. Give the power a name of its own.");
  }

  /** Tells whether an expression is built from numbers alone. */
  public static boolean isConstant(IExpr value) {
    return value.isNumericFunction(false) || value.isDirectedInfinity();
  }

  /** Returns an exact integer of at most 10^15 in size, and refuses anything else. */
  public static long integer(IExpr value, String what) {
    if (!(value instanceof IInteger number)) {
      throw new RefusalException(
          what + " is " + show(value) + ", which is not an integer. Give an exact integer.");
    }
    if (number.toBigNumerator().abs().compareTo(GREATEST_INTEGER) > 0) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          what + " is " + show(value) + ", past the limit of 10^15. Give a smaller one.");
    }
    return number.toBigNumerator().longValue();
  }
}
