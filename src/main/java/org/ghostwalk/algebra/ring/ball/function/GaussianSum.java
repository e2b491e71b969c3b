package org.ghostwalk.algebra.ring.ball.function;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An infinite sum whose terms fall like a Gaussian of the index, as a series of modes does. Beside
 * that Gaussian a term may hold powers of the index, reciprocals of linear forms that keep their
 * sign, sines, cosines, signs, and one inner sum up to the index.
 */
public record GaussianSum(IExpr term, IExpr index, long first) {
  /** Covers the rounding in doubles many times over. */
  private static final double MARGIN = 1e-9;

  /** A bound e^(constant + slope·k + curvature·k²)·k^degree on a part, for every index k ≥ 1. */
  private record Bound(double constant, double slope, double curvature, double degree) {
    static final Bound ONE = new Bound(0, 0, 0, 0);

    Bound times(Bound other) {
      return new Bound(
          constant + other.constant,
          slope + other.slope,
          curvature + other.curvature,
          degree + other.degree);
    }

    Bound plus(Bound other) {
      return new Bound(
          Math.max(constant, other.constant) + 1,
          Math.max(slope, other.slope),
          Math.max(curvature, other.curvature),
          Math.max(degree, other.degree));
    }

    double logarithm(double k) {
      return constant
          + (slope + curvature * k) * k
          + degree * Math.log(k)
          + MARGIN * (Math.abs(constant) + (Math.abs(slope) + Math.abs(curvature) * k) * k);
    }
  }

  /**
   * Recognises such a sum, if all its parts that are free of the indices pass a test for real
   * constants.
   */
  public static Optional<GaussianSum> of(IExpr e, Predicate<IExpr> isConstant) {
    if (!e.isAST(S.Sum, 3)
        || !e.second().isList3()
        || e.second().second().toIntDefault() < 1
        || !e.second().last().isInfinity()) {
      return Optional.empty();
    }
    List<IExpr> indices = List.of(e.second().first());
    return hasShape(e.first(), indices, isConstant)
            && !e.first()
                .isFree(
                    part ->
                        part.isPower()
                            && part.base().isE()
                            && degree(part.exponent(), indices) == 2,
                    false)
        ? Optional.of(
            new GaussianSum(e.first(), indices.get(0), e.second().second().toIntDefault()))
        : Optional.empty();
  }

  private static boolean hasShape(IExpr e, List<IExpr> indices, Predicate<IExpr> isConstant) {
    if (e.isAST(S.Sum, 3) && e.second().isList3() && indices.size() == 1) {
      return e.second().second().isOne()
          && e.second().last().equals(Symja.plus(F.CN1, indices.get(0)))
          && hasShape(e.first(), List.of(indices.get(0), e.second().first()), isConstant);
    }
    if (isFree(e, indices)) {
      return isConstant.test(e);
    }
    boolean isKnown =
        indices.contains(e)
            || e.isPlus()
            || e.isTimes()
            || ((e.isSin() || e.isCos()) && degree(e.first(), indices) <= 1)
            || (e.isPower()
                && (e.base().isE()
                    ? degree(e.exponent(), indices) <= 2
                    : e.base().isMinusOne()
                        ? isWhole(e.exponent(), indices)
                        : e.exponent().isInteger()
                            && (e.exponent().isPositive() || degree(e.base(), indices) == 1)));
    return isKnown
        && Symja.arguments(e).stream().allMatch(part -> hasShape(part, indices, isConstant));
  }

  private static boolean isFree(IExpr e, List<IExpr> indices) {
    return e.isFree(indices::contains, false);
  }

  private static boolean isWhole(IExpr e, List<IExpr> indices) {
    return e.isInteger()
        || indices.contains(e)
        || ((e.isPlus() || e.isTimes())
            && Symja.arguments(e).stream().allMatch(part -> isWhole(part, indices)));
  }

  /** Returns a bound on a polynomial's degree in the indices, and infinity for anything else. */
  private static double degree(IExpr e, List<IExpr> indices) {
    if (isFree(e, indices) || indices.contains(e)) {
      return indices.contains(e) ? 1 : 0;
    }
    DoubleStream parts = Symja.arguments(e).stream().mapToDouble(part -> degree(part, indices));
    return e.isPlus()
        ? parts.max().orElseThrow()
        : e.isTimes()
            ? parts.sum()
            : e.isPower() && e.exponent().toIntDefault() > 0
                ? e.exponent().toIntDefault() * degree(e.base(), indices)
                : Double.POSITIVE_INFINITY;
  }

  /** Returns the sum, unless the terms are not shown to fall. */
  public Optional<Ball> in(BallRing ring) {
    Bound bound = bound(term, List.of(index), ring);
    if (!(bound.curvature() < 0) || !Double.isFinite(bound.logarithm(1))) {
      return Optional.empty();
    }
    double goal = bound.logarithm((double) first) - Math.log(2) * ring.cutoff();
    long end = first + 1;
    // From the end on, each bound is at most half the last.
    while (bound.logarithm((double) end) > goal
        || bound.slope() + 2 * bound.curvature() * end + bound.degree() / end > -1) {
      end += end / 8 + 1;
      ring.require(10.0 * term.leafCount() * end * (term.isFree(S.Sum) ? 1 : end), 0);
    }
    Sum<Ball> sum =
        ring.sum()
            .add(
                Ball.error(
                    (long)
                        Math.max(
                            (double) Ball.UNDERFLOW.exponent(),
                            bound.logarithm((double) end) / Math.log(2) * (1 - MARGIN) + 3)));
    LongStream.range(first, end)
        .forEach(
            k ->
                sum.add(
                    ring.valueOf(
                        Folding.fold(writtenOut(Symja.substitute(term, Map.of(index, F.ZZ(k))))))));
    return Optional.of(sum.total());
  }

  private static IExpr writtenOut(IExpr e) {
    if (!e.isAST(S.Sum, 3)) {
      return Symja.mapParts(e, GaussianSum::writtenOut);
    }
    return F.ast(
            IntStream.rangeClosed(1, Folding.fold(e.second().last()).toIntDefault())
                .mapToObj(j -> Symja.substitute(e.first(), Map.of(e.second().first(), F.ZZ(j))))
                .toArray(IExpr[]::new),
            S.Plus)
        .oneIdentity0();
  }

  private static Bound bound(IExpr e, List<IExpr> indices, BallRing ring) {
    Bound index = new Bound(0, 0, 0, 1);
    if (e.isAST(S.Sum, 3)) {
      return index.times(bound(e.first(), List.of(indices.get(0), e.second().first()), ring));
    }
    if (isFree(e, indices)) {
      return new Bound(
          Math.log(2) * (double) Math.max(Integer.MIN_VALUE, ring.valueOf(e).magnitude()), 0, 0, 0);
    }
    if (e.isPlus() || e.isTimes()) {
      return Symja.arguments(e).stream()
          .map(part -> bound(part, indices, ring))
          .reduce(e.isPlus() ? Bound::plus : Bound::times)
          .orElseThrow();
    }
    if (!e.isPower() || e.base().isMinusOne()) {
      return indices.contains(e) ? index : Bound.ONE;
    }
    if (e.base().isE()) {
      return exponential(values(e.exponent(), indices), ring);
    }
    Bound base =
        e.exponent().isPositive()
            ? bound(e.base(), indices, ring)
            : reciprocal(values(e.base(), indices), indices.size() == 2, ring);
    double power = Math.abs(e.exponent().evalf());
    return new Bound(
        power * base.constant(),
        power * base.slope(),
        power * base.curvature(),
        power * base.degree());
  }

  /** Gives a polynomial's value at an outer and an inner index. */
  private interface Values {
    IExpr at(int outer, int inner);
  }

  private static Values values(IExpr polynomial, List<IExpr> indices) {
    return (k, j) ->
        Symja.substitute(
            polynomial,
            indices.size() == 1
                ? Map.of(indices.get(0), F.ZZ(k))
                : Map.of(indices.get(0), F.ZZ(k), indices.get(1), F.ZZ(j)));
  }

  /**
   * Bounds the exponential of a quadratic. Its part in the inner index is at most its own maximum,
   * and that index is below the outer one.
   */
  private static Bound exponential(Values exponent, BallRing ring) {
    ToDoubleFunction<IExpr> above = value -> above(ring.valueOf(value));
    IExpr origin = exponent.at(0, 0);
    BiFunction<IExpr, IExpr, double[]> quadratic =
        (up, down) ->
            new double[] {
              above.applyAsDouble(F.Subtract(up, down)) / 2,
              above.applyAsDouble(F.Plus(up, down, F.Times(F.CN2, origin))) / 2
            };
    double[] outer = quadratic.apply(exponent.at(1, 0), exponent.at(-1, 0));
    double[] inner = quadratic.apply(exponent.at(0, 1), exponent.at(0, -1));
    double mixed =
        Math.max(
            0,
            above.applyAsDouble(
                F.Subtract(
                    Symja.plus(exponent.at(1, 1), origin),
                    Symja.plus(exponent.at(1, 0), exponent.at(0, 1)))));
    double rise = Math.max(0, inner[0]);
    return new Bound(above.applyAsDouble(origin), outer[0], outer[1] + mixed, 0)
        .times(
            inner[1] < 0
                ? new Bound(rise * rise / (-4 * inner[1]), 0, 0, 0)
                : new Bound(0, rise, inner[1], 0));
  }

  /**
   * Bounds the reciprocal of a linear form by its value at the first indices, if it moves away from
   * zero from there. The indices grow by raising the outer one, or both.
   */
  private static Bound reciprocal(Values form, boolean isInner, BallRing ring) {
    int outer = isInner ? 2 : 1;
    IExpr least = form.at(outer, 1);
    int sign = ring.valueOf(least).mid().signum();
    boolean movesAway =
        Stream.of(form.at(outer + 1, 1), form.at(outer + 1, 2))
            .map(next -> Symja.expand(F.Subtract(next, least)))
            .allMatch(
                change ->
                    change.isZero()
                        || (!ring.valueOf(change).containsZero()
                            && ring.valueOf(change).mid().signum() == sign));
    return new Bound(
        movesAway
            ? Math.log(2) * (double) ring.divide(Ball.ONE, ring.valueOf(least)).magnitude()
            : Double.POSITIVE_INFINITY,
        0,
        0,
        0);
  }

  /** Returns a double that is at least every number in a ball. */
  private static double above(Ball ball) {
    double middle = ball.approximately();
    return middle
        + MARGIN * Math.abs(middle)
        + 2 * new Ball(BigInteger.ZERO, ball.radius(), ball.exponent()).upper();
  }
}
