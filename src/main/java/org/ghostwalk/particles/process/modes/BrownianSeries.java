package org.ghostwalk.particles.process.modes;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.closed.FiniteSums;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Brownian particles on a ring or between two walls, as series of modes. Only a ring may have a
 * drift.
 */
public record BrownianSeries(
    List<IExpr> sources,
    Boundary boundary,
    IExpr time,
    IExpr drift,
    IExpr variance,
    List<IExpr> positions)
    implements TransitionSource {
  @Override
  public <E> Transitions<E> in(ExpressionReader<E> reader) {
    reader.ring().job().require(1e6 * sources.size() * sources.size(), 0);
    return new Law<>(reader, false);
  }

  private IExpr length() {
    return Line.difference(boundary.high(), boundary.low());
  }

  private IExpr decay(IExpr waveNumber) {
    return F.Exp(F.Times(F.CN1D2, variance, F.Sqr(waveNumber), time));
  }

  /** Returns the waves; on a ring those for an odd or an even number of particles. */
  private Waves waves(boolean odd) {
    List<IExpr> inputs =
        List.of(
            Symja.list(sources),
            Symja.list(positions),
            boundary.low(),
            boundary.high(),
            time,
            drift,
            variance);
    ISymbol outer = FiniteSums.indexFor(inputs);
    ISymbol inner = FiniteSums.indexFor(List.of(Symja.list(inputs), outer));
    IExpr height = F.Divide(F.C2, length());
    if (boundary.isPeriodic()) {
      return new Waves(
          odd ? F.Power(length(), F.CN1) : F.C0,
          (x, k) -> {
            IExpr number =
                F.Divide(F.Times(S.Pi, Symja.plus(F.Times(F.C2, k), odd ? F.C0 : F.CN1)), length());
            return new Waves.Wave(
                F.Times(height, decay(number)),
                number,
                F.Times(number, Symja.plus(x, F.Times(drift, time))));
          },
          outer,
          inner);
    }
    boolean isSine = boundary.walls().get(0).absorbs();
    boolean differ = boundary.absorbs() && boundary.reflects();
    return new Waves(
        boundary.absorbs() ? F.C0 : F.Power(length(), F.CN1),
        (x, k) -> {
          IExpr number = F.Divide(F.Times(S.Pi, differ ? F.Subtract(k, F.C1D2) : k), length());
          IExpr atStart =
              F.unaryAST1(
                  isSine ? S.Sin : S.Cos, F.Times(number, Line.difference(x, boundary.low())));
          return new Waves.Wave(
              F.Times(height, atStart, decay(number)),
              number,
              Symja.plus(F.Times(number, boundary.low()), isSine ? F.Times(F.C1D2, S.Pi) : F.C0));
        },
        outer,
        inner);
  }

  private final class Law<E> implements Transitions<E> {
    private final ExpressionReader<E> reader;
    private final boolean odd;
    private final Waves waves;

    Law(ExpressionReader<E> reader, boolean odd) {
      this.reader = reader;
      this.odd = odd;
      this.waves = waves(odd);
    }

    @Override
    public ExpressionReader<E> reader() {
      return reader;
    }

    @Override
    public boolean isDensity() {
      return true;
    }

    @Override
    public List<E> column(IExpr position) {
      if (!position.isInterval()) {
        return each(x -> boundary.admits(position) ? waves.density(x, position) : F.C0);
      }
      List<IExpr> pieces =
          Symja.arguments(position).stream()
              .flatMap(piece -> boundary.clipped(piece).stream())
              .toList();
      return each(
          x ->
              pieces.stream()
                  .map(piece -> waves.mass(x, piece.first(), piece.second()))
                  .reduce(F.C0, Symja::plus));
    }

    @Override
    public List<E> below(IExpr position) {
      return column(Line.interval(F.CNInfinity, position));
    }

    @Override
    public List<E> totals() {
      return column(Line.EVERYWHERE);
    }

    @Override
    public SkewMatrix<E> pairwise() {
      if (boundary.isPeriodic()) {
        UnaryOperator<IExpr> size =
            j ->
                F.Times(
                    F.Divide(F.C4, F.Times(S.Pi, j)),
                    F.Sqr(decay(F.Divide(F.Times(S.Pi, j), length()))));
        return new GapSeries(length(), F.CInfinity, size, waves.outer())
            .meetings(sources, odd)
            .map(reader::read);
      }
      SkewMatrix<E> free = free();
      SkewMatrix<E> apart = within(Line.EVERYWHERE).apart();
      return new SkewMatrix<>(
          sources.size(), (i, j) -> ring().subtract(free.upper(i, j), apart.upper(i, j)));
    }

    /** For an odd number on a ring it has twice the difference of the mean numbers of turns. */
    @Override
    public SkewMatrix<E> free() {
      if (!boundary.isPeriodic()) {
        return Transitions.super.free();
      }
      List<E> turns =
          each(
              x ->
                  odd
                      ? F.Times(
                          F.C2,
                          F.Power(length(), F.CN1),
                          F.Subtract(x, waves.moment(x, F.C0, length())))
                      : F.C0);
      return new SkewMatrix<>(
          sources.size(),
          (i, j) -> ring().add(ring().one(), ring().subtract(turns.get(i), turns.get(j))));
    }

    @Override
    public Weighted<E> weighted(SiteFunction g) {
      return Weighted.ofSteps(this, g);
    }

    @Override
    public Weighted<E> within(IExpr interval) {
      Optional<IExpr> piece = boundary.clipped(interval.first());
      return new Weighted<>(
          column(interval),
          new SkewMatrix<>(
              sources.size(),
              (i, j) ->
                  piece.isEmpty() || sources.get(i).equals(sources.get(j))
                      ? ring().zero()
                      : reader.read(
                          waves.apart(
                              sources.get(i),
                              sources.get(j),
                              piece.get().first(),
                              piece.get().second()))));
    }

    /**
     * Between two absorbing walls the mean place is a martingale, which tells the walls' shares
     * apart.
     */
    @Override
    public Optional<Absorbed<E>> absorbed() {
      if (!boundary.absorbs()) {
        return Optional.empty();
      }
      List<E> totals = totals();
      IExpr middle = F.Times(F.C1D2, Symja.plus(boundary.low(), boundary.high()));
      IExpr shareOfRight =
          !boundary.reflects() ? F.C1D2 : boundary.walls().get(1).absorbs() ? F.C1 : F.C0;
      List<E> excess =
          each(
              x ->
                  boundary.reflects()
                      ? F.C0
                      : F.Divide(
                          F.Subtract(
                              F.Subtract(x, middle),
                              waves.moment(x, boundary.low(), boundary.high())),
                          length()));
      List<E> lost = ring().map(totals.size(), i -> ring().subtract(ring().one(), totals.get(i)));
      List<E> right =
          ring()
              .map(
                  totals.size(),
                  i ->
                      ring()
                          .sum()
                          .add(1, reader.read(shareOfRight), lost.get(i))
                          .add(excess.get(i))
                          .total());
      return Optional.of(
          new Absorbed<>(
              ring().map(totals.size(), i -> ring().subtract(lost.get(i), right.get(i))), right));
    }

    @Override
    public Optional<Transitions<E>> odd() {
      return boundary.isPeriodic() ? Optional.of(new Law<>(reader, true)) : Optional.empty();
    }

    private List<E> each(UnaryOperator<IExpr> value) {
      return sources.stream().map(value).map(reader::read).toList();
    }
  }
}
