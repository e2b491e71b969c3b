package org.ghostwalk.particles.process.jump;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.function.SpectralLaw;
import org.ghostwalk.particles.process.transition.DisplacementLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Continuous-time walks on the whole of ℤ, as balls. A short time is tabulated, and a long one goes
 * by Fourier's inversion.
 */
final class WalkLaw extends DisplacementLaw {
  /**
   * Past this mean number of jumps a table costs more, unless far tails are wanted; past the second
   * it does anyway.
   */
  private static final double LONG = 3000;

  private static final double VERY_LONG = 1e6;

  private final ContinuousWalks walks;

  /** The greatest distance from a start to another, or to a position that is asked about. */
  private final long farthest;

  private final double jumps;
  private final IExpr up;
  private final IExpr down;
  private final boolean spectral;
  private final Supplier<Skellam> shortStep;
  private final Supplier<Skellam> shortGap;
  private final Supplier<SpectralLaw> longStep;
  private final Supplier<SpectralLaw> longGap;

  /** Prepares for questions about the given positions. */
  WalkLaw(ContinuousWalks walks, List<IExpr> positions, ExpressionReader<Ball> reader) {
    this(walks, positions, reader, Optional.empty());
  }

  /** Takes a table to read every displacement from, if there is one. */
  private WalkLaw(
      ContinuousWalks walks,
      List<IExpr> positions,
      ExpressionReader<Ball> reader,
      Optional<Skellam> table) {
    super(reader, Space.INTEGERS);
    this.walks = walks;
    this.up = Folding.fold(F.Times(walks.right(), walks.time()));
    this.down = Folding.fold(F.Times(walks.left(), walks.time()));
    IExpr both = Symja.plus(up, down);
    this.jumps = ring().valueOf(both).upper();
    long first = Iterables.getFirst(walks.sources(), F.C0).toLongDefault();
    long last = Iterables.getLast(walks.sources(), F.C0).toLongDefault();
    long asked =
        positions.stream()
            .flatMap(position -> Sites.of(position).ranges().stream())
            .flatMapToLong(range -> LongStream.of(range.low(), range.high()))
            .filter(end -> Math.abs(end) != Sites.FAR && !walks.sources().isEmpty())
            .map(end -> Math.max(end - first, last - end))
            .max()
            .orElse(0);
    this.farthest = Math.max(asked, last - first);
    boolean halfLines = positions.stream().anyMatch(IExpr::isInterval);
    this.spectral =
        table.isEmpty()
            && (jumps > VERY_LONG
                || (jumps > LONG
                    && !halfLines
                    && Math.pow((double) (last - first), 2) < 100 * jumps));
    this.shortStep = Suppliers.memoize(() -> table.orElseGet(() -> tabulated(asked, 0)));
    this.shortGap =
        Suppliers.memoize(
            () -> new Skellam(ring(), ring().valueOf(both), ring().valueOf(both), last - first, 0));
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
  public IExpr odds(IExpr displacement) {
    return walks.odds(displacement);
  }

  @Override
  public boolean avoidsTables() {
    return jumps > VERY_LONG;
  }

  @Override
  public Optional<Span<Ball>> span(Optional<SiteFunction> g, long least) {
    GrowthBound growth =
        g.map(function -> GrowthBound.of(function, ring())).orElse(new GrowthBound(0, 0));
    Skellam table = tabulated(Math.max(least, farthest), growth.rate());
    return Optional.of(
        new Span<>(
            new WalkLaw(walks, List.of(), reader(), Optional.of(table)),
            F.C0,
            F.ZZ(table.reach()),
            // Doubled for the two sides, and again because two particles out there may swap or
            // meet.
            x ->
                table
                    .tail()
                    .scale(2 + (long) Math.ceil(growth.scale() + growth.rate() * Math.abs(x))),
            table.tail().scale(2)));
  }

  private Skellam tabulated(long least, double growth) {
    return new Skellam(ring(), ring().valueOf(up), ring().valueOf(down), least, growth);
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
