package org.ghostwalk.particles.process.brownian;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Integrals of free Gaussians over an interval I, in which each length costs a factor
 * e^(−λ·length). Each comes with its first derivatives in the Gaussians' means. Integration by
 * parts gives those by recurrences, so only the integrals themselves are special functions.
 *
 * @param <E> the ring's elements
 */
final class TiltedInterval<E> {
  private final ExpressionReader<E> reader;
  private final Ring<E> ring;
  private final Gaussians gaussians;
  private final Gaussians.Signs signs;
  private final IExpr low;
  private final IExpr high;
  private final IExpr rate;
  private final int count;
  private final IExpr variance;
  private final E precision;
  private final Map<List<IExpr>, List<List<E>>> known = new HashMap<>();

  /** Takes λ as the rate, and the number of derivatives that are wanted, the zeroth included. */
  TiltedInterval(
      ExpressionReader<E> reader,
      Gaussians gaussians,
      Gaussians.Signs signs,
      IExpr interval,
      IExpr rate,
      int count) {
    this.reader = reader;
    this.ring = reader.ring();
    this.gaussians = gaussians;
    this.signs = signs;
    this.low = interval.first().first();
    this.high = interval.first().second();
    this.rate = rate;
    this.count = count;
    this.variance = Symja.evaluate(F.Times(F.Sqr(gaussians.volatility()), gaussians.time()));
    this.precision = reader.read(Symja.evaluate(F.Power(variance, F.CN1)));
  }

  /** Returns e^(−λ|I|). */
  E decay() {
    return rate.isZero()
        ? ring.one()
        : low.isDirectedInfinity() || high.isDirectedInfinity()
            ? ring.zero()
            : reader.read(exp(F.Times(rate, F.Subtract(low, high))));
  }

  /** Returns the chance of ending to the left of I for 1, and to its right for −1. */
  List<E> outside(IExpr mean, int inward) {
    IExpr chance =
        gaussians.mass(
            mean, inward > 0 ? F.CNInfinity : high, inward > 0 ? low : F.CInfinity, signs);
    List<E> slopes = densities(inward > 0 ? low : high, mean);
    return sequence(
        read(chance), (k, last) -> inward > 0 ? ring.negate(slopes.get(k)) : slopes.get(k));
  }

  /** Returns N⁻ = ∫ φ(a − mean)·e^(−λ(a − low)) da over I. */
  List<E> fromLow(IExpr mean) {
    return single(mean, low, Symja.expand(F.Negate(rate)), ring.one(), decay());
  }

  /** Returns N⁺ = ∫ φ(a − mean)·e^(−λ(high − a)) da over I. */
  List<E> toHigh(IExpr mean) {
    return single(mean, high, rate, decay(), ring.one());
  }

  private List<E> single(IExpr mean, IExpr end, IExpr growth, E atLow, E atHigh) {
    if (end.isDirectedInfinity() && !rate.isZero()) {
      return Collections.nCopies(count, ring.zero());
    }
    IExpr shift = F.Times(growth, variance);
    IExpr factor =
        rate.isZero()
            ? F.C1
            : exp(F.Times(growth, F.Plus(mean, F.Negate(end), F.Times(F.C1D2, shift))));
    List<E> entering = densities(low, mean);
    List<E> leaving = densities(high, mean);
    E slope = reader.read(growth);
    return sequence(
        ring.multiply(
            reader.read(factor),
            read(gaussians.mass(Symja.expand(Symja.plus(mean, shift)), low, high, signs))),
        (k, last) ->
            ring.sum()
                .add(1, slope, last)
                .add(1, atLow, entering.get(k))
                .add(-1, atHigh, leaving.get(k))
                .total());
  }

  /**
   * Returns T = ∫∫ φ(a − u)·φ(b − v)·e^(−λ(b − a)) over a &lt; b in I, so that Q_λ is T(u,v) −
   * T(v,u). It obeys ∂ᵤT = λT + φ(low − u)·N⁻(v) − G and ∂ᵥT = −λT + G − φ(high − v)·N⁺(u).
   */
  List<List<E>> ordered(IExpr u, IExpr v) {
    return known.computeIfAbsent(
        List.of(u, v),
        key -> {
          List<List<E>> overlap = overlap(u, v);
          List<E> entering = densities(low, u);
          List<E> leaving = densities(high, v);
          List<E> ahead = fromLow(v);
          E behind = toHigh(u).get(0);
          E slope = reader.read(rate);
          List<List<E>> rows = new ArrayList<>();
          rows.add(
              sequence(
                  orderedValue(u, v),
                  (q, last) ->
                      ring.sum()
                          .add(-1, slope, last)
                          .add(overlap.get(0).get(q))
                          .add(-1, leaving.get(q), behind)
                          .total()));
          while (rows.size() < count) {
            int p = rows.size() - 1;
            rows.add(
                ring.map(
                    count,
                    q ->
                        ring.sum()
                            .add(1, slope, rows.get(p).get(q))
                            .add(1, entering.get(p), ahead.get(q))
                            .add(-1, overlap.get(p).get(q), ring.one())
                            .total()));
          }
          return rows;
        });
  }

  /** The factor e^(λa) only shifts a Gaussian's mean, by λσ²t. */
  private E orderedValue(IExpr u, IExpr v) {
    IExpr shift = F.Times(rate, variance);
    IExpr a = Symja.expand(Symja.plus(u, shift));
    IExpr b = Line.difference(v, shift);
    UnaryOperator<IExpr> below =
        end ->
            F.Times(
                F.C1D2,
                Symja.plus(
                    F.Times(
                        gaussians.mass(a, F.CNInfinity, end, signs),
                        gaussians.mass(b, F.CNInfinity, end, signs)),
                    gaussians.apartBelow(a, b, end, signs)));
    IExpr chance =
        F.Plus(
            below.apply(high),
            F.Negate(below.apply(low)),
            F.Times(
                F.CN1,
                gaussians.mass(a, F.CNInfinity, low, signs),
                gaussians.mass(b, low, high, signs)));
    return ring.multiply(reader.read(exp(F.Times(rate, F.Subtract(a, v)))), read(chance));
  }

  /**
   * Returns G = ∫ φ(a − u)·φ(a − v) da over I. Its two derivatives add up to the integrand at the
   * ends, and differ by (v − u)·G/σ²t.
   */
  private List<List<E>> overlap(IExpr u, IExpr v) {
    List<List<E>> ends =
        List.of(densities(low, u), densities(low, v), densities(high, u), densities(high, v));
    BiFunction<Integer, Integer, Sum<E>> atEnds =
        (p, q) ->
            ring.sum()
                .add(1, ends.get(0).get(p), ends.get(1).get(q))
                .add(-1, ends.get(2).get(p), ends.get(3).get(q));
    E pull = ring.multiply(precision, reader.read(Line.difference(v, u)));
    List<E> multiples = ring.map(count, k -> ring.multiply(precision, ring.integer(k)));
    E half = ring.rational(BigInteger.ONE, BigInteger.TWO);
    IExpr middle = Symja.expand(F.Times(F.C1D2, Symja.plus(u, v)));
    IExpr gap = Line.difference(v, u);

    List<E> first =
        new ArrayList<>(
            List.of(
                ring.multiply(
                    reader.read(
                        gaussians
                            .scaled(F.C2)
                            .density(signs.flips(gap) ? Line.difference(u, v) : gap)),
                    read(gaussians.scaled(F.C1D2).mass(middle, low, high, signs)))));
    for (int q = 0; q + 1 < count; q++) {
      first.add(
          ring.multiply(
              half,
              atEnds
                  .apply(0, q)
                  .add(-1, pull, first.get(q))
                  .add(-1, multiples.get(q), first.get(Math.max(0, q - 1)))
                  .total()));
    }
    List<List<E>> rows = new ArrayList<>(List.of(first));
    while (rows.size() < count) {
      int p = rows.size() - 1;
      rows.add(
          ring.map(
              count,
              q ->
                  ring.multiply(
                      half,
                      atEnds
                          .apply(p, q)
                          .add(1, pull, rows.get(p).get(q))
                          .add(-1, multiples.get(p), rows.get(Math.max(0, p - 1)).get(q))
                          .add(1, multiples.get(q), rows.get(p).get(Math.max(0, q - 1)))
                          .total())));
    }
    return rows;
  }

  /** Returns φ(end − mean), by Hermite's recurrence. */
  private List<E> densities(IExpr end, IExpr mean) {
    if (end.isDirectedInfinity()) {
      return Collections.nCopies(count, ring.zero());
    }
    IExpr distance = Line.difference(end, mean);
    E length = reader.read(distance);
    List<E> values =
        new ArrayList<>(
            List.of(
                reader.read(
                    gaussians.density(
                        signs.flips(distance) ? Line.difference(mean, end) : distance))));
    for (int k = 0; k + 1 < count; k++) {
      values.add(
          ring.multiply(
              precision,
              ring.sum()
                  .add(1, length, values.get(k))
                  .add(-1, ring.integer(k), values.get(Math.max(0, k - 1)))
                  .total()));
    }
    return values;
  }

  /** Returns a value and its derivatives, given derivative k + 1 from k and from derivative k. */
  private List<E> sequence(E first, BiFunction<Integer, E, E> next) {
    List<E> values = new ArrayList<>(List.of(first));
    for (int k = 0; k + 1 < count; k++) {
      values.add(next.apply(k, values.get(k)));
    }
    return values;
  }

  /** Cancels the constants of a chance exactly, so that a small one keeps its digits. */
  private E read(IExpr chance) {
    return reader.read(Symja.expand(chance));
  }

  private static IExpr exp(IExpr exponent) {
    return Symja.evaluate(F.Exp(Symja.expand(exponent)));
  }
}
