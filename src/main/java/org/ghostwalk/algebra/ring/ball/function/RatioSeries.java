package org.ghostwalk.algebra.ring.ball.function;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * A convergent series whose first term is 1, and in which term k + 1 is term k times P(k)/Q(k). Q
 * has no natural root. If the ratio tends to ±1, the coefficients are integers.
 *
 * @param above the coefficients of P, from the constant up
 * @param below those of Q
 */
public record RatioSeries(List<IExpr> above, List<IExpr> below) {
  private static final ISymbol HEAD = F.Dummy("series#");

  /**
   * Recognises what {@link #expression} writes, if its coefficients pass a test for real constants.
   */
  public static Optional<RatioSeries> of(IExpr e, Predicate<IExpr> isConstant) {
    return e.isAST(HEAD, 3)
            && Symja.leaves(F.List(e.first(), e.second())).stream().allMatch(isConstant)
        ? Optional.of(new RatioSeries(Symja.arguments(e.first()), Symja.arguments(e.second())))
        : Optional.empty();
  }

  public IExpr expression() {
    return F.binaryAST2(HEAD, Symja.list(above), Symja.list(below));
  }

  /** Returns the sum. */
  public Ball in(BallRing outer) {
    BallRing ring = outer.widened(Long.SIZE);
    List<Ball> p = above.stream().map(ring::valueOf).toList();
    List<Ball> q = below.stream().map(ring::valueOf).toList();
    Ball lead = Iterables.getLast(p);
    boolean fallsSlowly =
        p.size() == q.size()
            && Stream.of(lead, lead.negate())
                .anyMatch(signed -> ring.subtract(signed, Iterables.getLast(q)).isExactZero());
    if (!fallsSlowly && p.size() == q.size()) {
      ring.require(
          4.0
              * q.size()
              * ring.cutoff()
              / Math.abs(Math.log(ring.divide(lead, Iterables.getLast(q)).upper())),
          0);
    }
    Ball sum = Ball.ZERO;
    Ball term = Ball.ONE;
    for (long k = 0, checked = fallsSlowly ? 2L * ring.cutoff() + q.size() : 1; ; k++) {
      if (k == checked) {
        Optional<Ball> rest =
            fallsSlowly ? byTelescoping(ring, p, q, k) : byGeometricSeries(ring, p, q, k);
        long negligible = sum.magnitude() - outer.cutoff();
        if (rest.isPresent()
            && (fallsSlowly || ring.multiply(term, rest.get()).magnitude() < negligible)) {
          return ring.add(sum, ring.multiply(term, rest.get())).trim(outer.bits());
        }
        checked += checked / 4 + 1;
        ring.require(4.0 * q.size() * checked, 0);
      }
      sum = ring.add(sum, term);
      term = ring.divide(ring.multiply(term, value(ring, p, k)), value(ring, q, k));
    }
  }

  /** Bounds the terms from n on, over term n, if the ratio is shown to stay below 1 in size. */
  private static Optional<Ball> byGeometricSeries(
      BallRing ring, List<Ball> p, List<Ball> q, long n) {
    Ball top = value(ring, sizes(p), n);
    Ball leading =
        ring.multiply(sizes(q).get(q.size() - 1), ring.power(ring.integer(n), q.size() - 1L));
    Ball bottom = ring.subtract(leading.scale(1), value(ring, sizes(q), n));
    Ball room = ring.subtract(bottom, top);
    return room.containsZero() || room.mid().signum() < 0
        ? Optional.empty()
        : Optional.of(ring.divide(bottom, room).asError());
  }

  /**
   * Returns the terms from n on, over term n, if they are shown not to grow. Write the terms as
   * t(k)·W(k)/(k)_j, with a rising factorial below. The difference of t(k)·Q(k−1)/(k)_j is
   * t(k)·(k·P(k) − (k+j)·Q(k−1))/(k)_(j+1). Taking off a multiple of that leaves the same form with
   * j + 1, and W of no higher degree.
   */
  private static Optional<Ball> byTelescoping(BallRing ring, List<Ball> p, List<Ball> q, long n) {
    if (!doesNotGrow(ring, p, q, n)) {
      return Optional.empty();
    }
    List<Ball> earlier = shifted(ring, q, -1);
    // The leading terms of the difference cancel if the ratio tends to 1.
    int degree =
        Iterables.getLast(p).mid().signum() == Iterables.getLast(q).mid().signum()
            ? q.size() - 2
            : q.size() - 1;
    List<Ball> w = List.of(Ball.ONE);
    Ball scale = Ball.ONE;
    Ball sum = Ball.ZERO;
    long j = 0;
    for (; j < degree; j++) {
      w = timesLinear(ring, w, j);
      scale = ring.divide(scale, ring.integer(n + j));
    }
    Ball error;
    do {
      List<Ball> difference =
          combined(ring, timesLinear(ring, p, 0), Ball.ONE, timesLinear(ring, earlier, j));
      Ball multiple = ring.divide(w.get(degree), difference.get(degree + 1));
      sum = ring.subtract(sum, ring.product(List.of(multiple, value(ring, earlier, n), scale)));
      w = combined(ring, timesLinear(ring, w, j), multiple, difference).subList(0, degree + 1);
      scale = ring.divide(scale, ring.integer(n + j++));
      // The sum of k^d/(k)_j from n on is at most 2^d·(n + j)·n^d/(n)_j, once j exceeds d + 1.
      error =
          ring.product(List.of(value(ring, sizes(w), n), scale, ring.integer(n + j)))
              .scale(degree)
              .asError();
    } while (j < degree + 2L || (error.magnitude() > -ring.cutoff() && j < n));
    return Optional.of(ring.add(sum, error));
  }

  /** Tells whether Q − P and Q + P have one sign from n on. */
  private static boolean doesNotGrow(BallRing ring, List<Ball> p, List<Ball> q, long n) {
    int sign = Iterables.getLast(q).mid().signum();
    return Stream.of(Ball.ONE, Ball.ONE.negate())
        .flatMap(factor -> shifted(ring, combined(ring, q, factor, p), n).stream())
        .allMatch(
            entry ->
                entry.isExactZero() || (!entry.containsZero() && entry.mid().signum() == sign));
  }

  private static Ball value(BallRing ring, List<Ball> polynomial, long k) {
    return Lists.reverse(polynomial).stream()
        .reduce(
            Ball.ZERO, (higher, next) -> ring.add(ring.multiply(higher, ring.integer(k)), next));
  }

  private static List<Ball> sizes(List<Ball> polynomial) {
    return polynomial.stream()
        .map(entry -> entry.mid().signum() < 0 ? entry.negate() : entry)
        .toList();
  }

  /** Returns a − factor·b, for polynomials of which b is at least as long. */
  private static List<Ball> combined(BallRing ring, List<Ball> a, Ball factor, List<Ball> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> ring.subtract(a.get(i), ring.multiply(factor, b.get(i))))
        .toList();
  }

  /** Multiplies by k + constant. */
  private static List<Ball> timesLinear(BallRing ring, List<Ball> polynomial, long constant) {
    return IntStream.rangeClosed(0, polynomial.size())
        .mapToObj(
            i ->
                ring.add(
                    i > 0 ? polynomial.get(i - 1) : Ball.ZERO,
                    i < polynomial.size()
                        ? ring.multiply(polynomial.get(i), ring.integer(constant))
                        : Ball.ZERO))
        .toList();
  }

  private static List<Ball> shifted(BallRing ring, List<Ball> polynomial, long shift) {
    List<Ball> result = List.of();
    for (Ball coefficient : Lists.reverse(polynomial)) {
      result = new ArrayList<>(timesLinear(ring, result, shift));
      result.set(0, ring.add(result.get(0), coefficient));
    }
    return result;
  }
}
