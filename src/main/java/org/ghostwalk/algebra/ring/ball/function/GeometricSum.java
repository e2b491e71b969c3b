package org.ghostwalk.algebra.ring.ball.function;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sums in the closed forms of random infinite starts: c·Σ_{j≥1} s^j·I_{j+k}(x). The generating
 * function of the Bessel functions gives I_m(x) ≤ r^m·exp(x(r + 1/r)/2) for every r &gt; 0, so the
 * rest of the sum is at most a geometric series.
 *
 * @param shift the k in the order
 */
public record GeometricSum(IExpr sum, IExpr factor, IExpr ratio, IExpr shift, IExpr argument) {
  /** Recognises such a sum, if its factor, ratio and argument pass a test for real constants. */
  public static Optional<GeometricSum> of(IExpr e, Predicate<IExpr> isConstant) {
    if (!e.isAST(S.Sum, 3)
        || !e.second().isList3()
        || !e.second().second().isOne()
        || !e.second().last().isInfinity()) {
      return Optional.empty();
    }
    IExpr index = e.second().first();
    List<IExpr> constants = new ArrayList<>();
    List<IExpr> ratios = new ArrayList<>();
    List<IExpr> others = new ArrayList<>();
    for (IExpr part : e.first().isTimes() ? Symja.arguments(e.first()) : List.of(e.first())) {
      boolean geometric =
          part.isPower()
              && part.base().isFree(index)
              && (part.exponent().equals(index) || part.exponent().equals(F.Times(F.CN1, index)));
      (part.isFree(index) ? constants : geometric ? ratios : others)
          .add(geometric ? Symja.substitute(part, Map.of(index, F.C1)) : part);
    }
    if (others.size() != 1 || !others.get(0).isAST(S.BesselI, 3)) {
      return Optional.empty();
    }
    GeometricSum sum =
        new GeometricSum(
            e,
            Symja.product(constants),
            Symja.product(ratios),
            Symja.expand(F.Subtract(others.get(0).first(), index)),
            others.get(0).second());
    return Optional.of(sum)
        .filter(
            any ->
                sum.shift.isInteger()
                    && Stream.of(sum.factor, sum.ratio, sum.argument).allMatch(isConstant));
  }

  /** Returns the sum's value. */
  public Ball in(BallRing ring) {
    double size = ring.valueOf(ratio).upper();
    double x = ring.valueOf(argument).upper();
    // This r costs the bound little beyond the e^x that the sum may really have.
    double r = (1 - 1 / (Math.sqrt(x) + 2)) / Math.max(1, size);
    double level =
        (ring.cutoff() + 1) * Math.log(2)
            + x * ((r + 1 / r) / 2 - 1)
            + Math.abs(shift.evalf() * Math.log(r));
    double terms = level / -Math.log(size * r) + 1;
    ring.require(terms * ring.bits() * 4, terms * 10);
    IExpr index = sum.second().first();
    Ball total = Ball.ZERO;
    for (long j = 1; j <= terms; j++) {
      total =
          ring.add(
              total,
              ring.valueOf(Folding.fold(Symja.substitute(sum.first(), Map.of(index, F.ZZ(j))))));
    }
    IExpr radius = Symja.rational(new BigDecimal(r));
    IExpr fall = F.Times(F.Abs(ratio), radius);
    Ball rest =
        ring.valueOf(
            F.Divide(
                Symja.product(
                    List.of(
                        factor,
                        F.Power(fall, F.ZZ((long) terms + 1)),
                        F.Power(radius, shift),
                        F.Exp(
                            F.Times(
                                F.C1D2, argument, Symja.plus(radius, F.Power(radius, F.CN1)))))),
                F.Subtract(F.C1, fall)));
    return rest.isExactZero() ? total : ring.add(total, Ball.error(rest.magnitude()));
  }
}
