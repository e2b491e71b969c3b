package org.ghostwalk.particles.process.lattice;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.ball.function.ComplexBall;
import org.ghostwalk.algebra.ring.ball.function.SpectralLaw;
import org.ghostwalk.particles.process.transition.DisplacementLaw;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Homogeneous ±1 walks of very many steps, as balls, at a cost that does not grow with T. A site's
 * weight comes from Stirling's series. Sums come from Fourier's inversion of (q + p e^(iθ))^T, and
 * of (1 − 4pq sin²(θ/2))^T for a gap.
 */
final class LongWalks extends DisplacementLaw {
  /**
   * Past so many steps this is quicker than binomial sums, unless far tails are wanted; past the
   * second it is anyway.
   */
  private static final long LONG = 2000;

  private static final long VERY_LONG = 20_000;

  private final long steps;
  private final IExpr either;
  private final IExpr p;
  private final IExpr q;
  private final Supplier<SpectralLaw> rightSteps = Suppliers.memoize(this::binomialLaw);
  private final Supplier<SpectralLaw> gap = Suppliers.memoize(this::gapLaw);
  private final Supplier<FreeLaw<Ball>> tabled;
  private final Supplier<Ball> total;

  LongWalks(LatticeWalks walks, LatticeWalks.Homogeneous weights, ExpressionReader<Ball> reader) {
    super(reader, Space.ONE_PARITY);
    this.steps = walks.steps();
    this.either = weights.either();
    this.p = Symja.evaluate(F.Divide(weights.exact().right(), either));
    this.q = Symja.evaluate(F.Divide(weights.exact().left(), either));
    this.tabled = Suppliers.memoize(() -> new LatticeLaw<>(walks, weights, reader));
    this.total = Suppliers.memoize(() -> ring().valueOf(F.Power(either, F.ZZ(steps))));
  }

  /**
   * Tells whether this is the route to take. Every two walkers must be able to meet, for no ball
   * shows a zero.
   */
  static boolean suit(LatticeWalks walks, LatticeWalks.Homogeneous weights, List<IExpr> positions) {
    if (!walks.isNumeric()
        || walks.boundary().isFinite()
        || !walks.hasImages()
        || walks.steps() < LONG
        || !walks.evidentlyPlanar()) {
      return false;
    }
    List<Long> starts = walks.starts();
    LongSummaryStatistics extent =
        LongStream.concat(
                starts.stream().mapToLong(x -> x),
                walks.boundary().walls().stream().mapToLong(Wall::site))
            .summaryStatistics();
    double span = starts.isEmpty() ? 0 : extent.getMax() - extent.getMin();
    return Stream.of(weights.exact().right(), weights.exact().left())
            .allMatch(weight -> Digits.sign(weight).orElse(0) > 0)
        && (walks.steps() > VERY_LONG
            ? span <= walks.steps()
            : span * span <= 100.0 * walks.steps() && positions.isEmpty());
  }

  @Override
  protected Ball displacement(long low, long high) {
    long fewest = Math.max(0, Math.floorDiv(low + steps + 1, 2));
    long most = Math.min(steps, Math.floorDiv(high + steps, 2));
    return ring()
        .multiply(
            total(),
            fewest != most
                ? rightSteps.get().between(fewest, most)
                : ring()
                    .valueOf(
                        F.Times(
                            F.Binomial(F.ZZ(steps), F.ZZ(most)),
                            F.Power(p, F.ZZ(most)),
                            F.Power(q, F.ZZ(steps - most)))));
  }

  @Override
  protected Ball gap(long low, long high) {
    return gap.get().between(low, high);
  }

  @Override
  protected long gapReach() {
    return gap.get().reach();
  }

  @Override
  public Ball total() {
    return total.get();
  }

  @Override
  protected boolean occupied(long site) {
    return (site + steps) % 2 == 0;
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return new LatticeWalks.Homogeneous(p, q).odds(displacement);
  }

  @Override
  public boolean avoidsTables() {
    return true;
  }

  @Override
  public Optional<Span<Ball>> span(Optional<SiteFunction> g, long least) {
    return tabled.get().span(g, least);
  }

  private SpectralLaw binomialLaw() {
    return new SpectralLaw(
        ring(),
        F.Times(F.ZZ(steps), p),
        F.Times(F.ZZ(steps), p, q),
        (wide, half) -> {
          ComplexBall right = half.times(wide, half).times(wide, wide.valueOf(p));
          return new ComplexBall(wide.add(right.re(), wide.valueOf(q)), right.im())
              .power(wide, steps);
        });
  }

  private SpectralLaw gapLaw() {
    return new SpectralLaw(
        ring(),
        F.C0,
        F.Times(F.ZZ(2 * steps), p, q),
        (wide, half) ->
            new ComplexBall(
                wide.power(
                    wide.subtract(
                        Ball.ONE,
                        wide.product(
                            List.of(wide.valueOf(F.Times(F.C4, p, q)), half.im(), half.im()))),
                    steps),
                Ball.ZERO));
  }
}
