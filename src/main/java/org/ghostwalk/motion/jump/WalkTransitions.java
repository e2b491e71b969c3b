package org.ghostwalk.motion.jump;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.motion.transition.LawTransitions;
import org.ghostwalk.motion.transition.SiteFunction;
import org.ghostwalk.motion.transition.Weighted;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.ball.Ball;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.ring.ball.function.SpectralLaw;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Continuous-time walks on the whole of ℤ, as balls. A short time is tabulated, and a long one goes
 * by Fourier's inversion.
 */
final class WalkTransitions extends LawTransitions {
  /**
   * Past this mean number of jumps a table costs more, unless far tails are wanted; past the second
   * it does anyway.
   */
  private static final double LONG = 3000;

  private static final double VERY_LONG = 1e6;

  private final ContinuousWalks walks;
  private final WalkTable table;
  private final IExpr up;
  private final IExpr down;
  private final boolean spectral;
  private final Supplier<Skellam> shortStep;
  private final Supplier<Skellam> shortGap;
  private final Supplier<SpectralLaw> longStep;
  private final Supplier<SpectralLaw> longGap;

  /** Prepares for questions about the given positions. */
  WalkTransitions(ContinuousWalks walks, List<IExpr> positions, ExpressionReader<Ball> reader) {
    super(reader, walks.sources(), 1);
    this.walks = walks;
    this.table = new WalkTable(walks, positions, reader);
    this.up = Folding.fold(F.Times(walks.right(), walks.time()));
    this.down = Folding.fold(F.Times(walks.left(), walks.time()));
    IExpr both = Symja.plus(up, down);
    double jumps = ring().valueOf(both).upper();
    boolean halfLines = positions.stream().anyMatch(IExpr::isInterval);
    this.spectral =
        jumps > VERY_LONG
            || (jumps > LONG && !halfLines && Math.pow((double) table.span(), 2) < 100 * jumps);
    this.shortStep =
        Suppliers.memoize(
            () ->
                new Skellam(ring(), ring().valueOf(up), ring().valueOf(down), table.farthest(), 0));
    this.shortGap =
        Suppliers.memoize(
            () -> new Skellam(ring(), ring().valueOf(both), ring().valueOf(both), table.span(), 0));
    this.longStep = Suppliers.memoize(() -> SpectralLaw.skellam(ring(), up, down));
    this.longGap = Suppliers.memoize(() -> SpectralLaw.skellam(ring(), both, both));
  }

  @Override
  protected Ball displacement(long low, long high) {
    return !spectral
        ? shortStep.get().between(low, high)
        : low == high ? point(low) : longStep.get().between(low, high);
  }

  @Override
  protected Ball gap(long low, long high) {
    return spectral ? longGap.get().between(low, high) : shortGap.get().between(low, high);
  }

  @Override
  protected long gapReach() {
    return spectral ? longGap.get().reach() : shortGap.get().reach();
  }

  @Override
  public Weighted<Ball> weighted(SiteFunction g) {
    return table.of(Optional.of(g)).weighted();
  }

  /** A single site keeps its digits however far out it lies. */
  private Ball point(long m) {
    IExpr stay = F.Exp(F.Negate(Symja.plus(up, down)));
    if (walks.left().isZero() || walks.right().isZero()) {
      long jumps = walks.left().isZero() ? m : -m;
      return jumps < 0
          ? Ball.ZERO
          : ring()
              .valueOf(
                  F.Divide(
                      F.Times(stay, F.Power(Symja.plus(up, down), F.ZZ(jumps))),
                      F.Gamma(F.ZZ(jumps + 1))));
    }
    return ring()
        .valueOf(
            F.Times(
                stay,
                F.Power(F.Divide(up, down), Symja.rational(m, 2)),
                F.BesselI(F.ZZ(m), F.Times(F.C2, F.Sqrt(F.Times(up, down))))));
  }
}
