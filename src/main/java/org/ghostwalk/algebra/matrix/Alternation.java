package org.ghostwalk.algebra.matrix;

import com.google.common.math.DoubleMath;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.Num;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.IRational;

/**
 * Decides whether a square matrix is alternating: after simplifying, up to rounding, or modulo a
 * number. A pair is refused as unequal only if it is shown to be.
 */
public final class Alternation {
  /**
   * So many last digits of a real may be rounding error, or the last quarter of them if it has few.
   */
  private static final int ROUNDED_DIGITS = 4;

  private final List<List<IExpr>> matrix;
  private final Job job;

  /** The log₂ of the largest coefficient in each row and its column, once it is needed. */
  private final Map<Integer, Double> scales = new HashMap<>();

  public Alternation(List<List<IExpr>> matrix, Job job) {
    this.matrix = matrix;
    this.job = job;
  }

  /**
   * Returns the antisymmetric part of a matrix that is alternating within a tolerance.
   *
   * @param tolerance relative to the smaller of the two rows; by default, real numbers' rounding
   */
  public SkewMatrix<IExpr> within(OptionalDouble tolerance) {
    return checked(
        (i, j) -> {
          IExpr above = matrix.get(i).get(j);
          IExpr below = matrix.get(j).get(i);
          if (areEvidentlyOpposite(above, below)) {
            return above;
          }
          double allowed =
              tolerance.isPresent()
                  ? DoubleMath.log2(tolerance.getAsDouble())
                  : rounding(Precision.of(List.of(above, below)));
          if (!(above.isNumber() && below.isNumber())
              && Relations.isZero(Symja.plus(above, below), job)) {
            return above;
          }
          if (size(above, below) > allowed + Math.min(scale(i, allowed), scale(j, allowed))) {
            throw refusal(i, j, allowed);
          }
          return F.Times(F.C1D2, Symja.plus(above, F.Times(F.CN1, below)));
        });
  }

  /** Returns the entries above the diagonal of a matrix that is alternating modulo a number. */
  public SkewMatrix<IExpr> modulo(ResidueClasses classes) {
    return checked(
        (i, j) -> {
          IExpr above = classes.reduce(matrix.get(i).get(j));
          if (!(i == j ? above : classes.reduce(Symja.plus(above, matrix.get(j).get(i))))
              .equals(F.C0)) {
            throw new RefusalException(
                "The matrix is not alternating modulo " + classes + ": " + describe(i, j));
          }
          return above;
        });
  }

  private SkewMatrix<IExpr> checked(SkewMatrix.Entries<IExpr> entry) {
    IntStream.range(0, matrix.size()).forEach(i -> entry.at(i, i));
    return new SkewMatrix<>(
        matrix.size(),
        (i, j) -> {
          job.tick(j == i + 1 ? 10.0 * matrix.size() : 0);
          return entry.at(i, j);
        });
  }

  private static boolean areEvidentlyOpposite(IExpr above, IExpr below) {
    if (above instanceof Num && below instanceof Num) {
      return above.evalf() + below.evalf() == 0;
    }
    return above instanceof IRational number
        ? number.negate().equals(below)
        : F.Times(F.CN1, above).equals(below);
  }

  /** Returns the log₂ of the relative difference that rounding explains. */
  private static double rounding(Precision precision) {
    return precision.isExact()
        ? Double.NEGATIVE_INFINITY
        : -Math.max(precision.digits() - ROUNDED_DIGITS, Math.ceil(0.75 * precision.digits()))
            * DoubleMath.log2(10);
  }

  private double scale(int index, double allowed) {
    return allowed == Double.NEGATIVE_INFINITY
        ? 0
        : scales.computeIfAbsent(
            index,
            i ->
                IntStream.range(0, matrix.size())
                    .mapToDouble(
                        j ->
                            Math.max(
                                size(matrix.get(i).get(j), F.C0), size(matrix.get(j).get(i), F.C0)))
                    .max()
                    .orElseThrow());
  }

  /** Returns the log₂ of the largest coefficient of a sum; infinite if that cannot be found. */
  private double size(IExpr a, IExpr b) {
    if (a instanceof Num && (b instanceof Num || b.equals(F.C0))) {
      return DoubleMath.log2(Math.abs(a.evalf() + b.evalf()));
    }
    Solver solver = new Solver(job, Precision.EXACT, false);
    IExpr sum = solver.solve(MatrixComputations.valueOf(Symja.plus(a, b))).get(0);
    try {
      IExpr rounded = sum.isNumber() ? sum : new Digits(job, Precision.ofDigits(5)).round(sum);
      return (rounded.isPlus() ? Symja.arguments(rounded) : List.of(rounded))
          .stream()
              .map(term -> term.isTimes() ? term.first() : term)
              .flatMap(number -> Stream.of(number.re(), number.im()))
              .map(part -> (IRational) Symja.exact(part))
              .mapToDouble(
                  part ->
                      Integers.log2(part.toBigNumerator()) - Integers.log2(part.toBigDenominator()))
              .max()
              .orElseThrow();
    } catch (RefusalException e) {
      return b.equals(F.C0) ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
  }

  private RefusalException refusal(int i, int j, double allowed) {
    IExpr sum = Symja.plus(matrix.get(i).get(j), matrix.get(j).get(i));
    if (!differs(sum)) {
      return new RefusalException(
          "It could not be decided whether the matrix is alternating: "
              + describe(i, j)
              + " If that holds, build the matrix from its upper triangle u, as u-Transpose[u].");
    }
    double excess =
        size(matrix.get(i).get(j), matrix.get(j).get(i))
            - Math.min(scale(i, allowed), scale(j, allowed));
    return new RefusalException(
        "The matrix is not alternating: "
            + describe(i, j)
            + (allowed == Double.NEGATIVE_INFINITY || excess > -1
                ? ""
                : String.format(
                    Locale.ROOT,
                    " They miss that by about 10^%d of their rows' size. To use the antisymmetric"
                        + " part anyway, give Tolerance->10^%1$d.",
                    (long) Math.floor(excess / DoubleMath.log2(10)) + 1)));
  }

  private String describe(int i, int j) {
    return "entry {"
        + (i + 1)
        + ","
        + (j + 1)
        + "} is "
        + Symja.show(matrix.get(i).get(j))
        + (i == j
            ? ". The diagonal must be 0."
            : " and entry {"
                + (j + 1)
                + ","
                + (i + 1)
                + "} is "
                + Symja.show(matrix.get(j).get(i))
                + ". Each must be the negative of the other.");
  }

  /** Tells whether an expression is shown to be other than zero at one of two points. */
  private boolean differs(IExpr expression) {
    for (int direction : List.of(1, -1)) {
      Map<IExpr, IExpr> point = new HashMap<>();
      if (new Digits(job, Precision.MACHINE).isNonZero(at(expression, point, direction))) {
        return true;
      }
    }
    return false;
  }

  private static IExpr at(IExpr expression, Map<IExpr, IExpr> point, int direction) {
    if (expression instanceof INumber || expression.isBuiltInSymbol()) {
      return Symja.exact(expression);
    }
    if (!Relations.isName(expression)) {
      return ((IAST) expression).map(part -> at(part, point, direction), 1);
    }
    // Two calls of a user's function may be one value, if their arguments can be simplified.
    if (!Symja.arguments(expression).stream()
        .allMatch(
            label ->
                label.isFree(
                    part -> part.isAST() && !part.isList() && !Relations.isName(part), false))) {
      return expression;
    }
    long k = point.size() + 1L;
    return point.computeIfAbsent(
        expression,
        name ->
            Symja.rational(
                BigInteger.valueOf(direction > 0 ? 101 * k * k + 37 : 1009),
                BigInteger.valueOf(direction > 0 ? 211 * k + 97 : 307 * k + 1000)));
  }
}
