package org.ghostwalk.particles.process.boundary;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A free law on a ring of length L: W(x → y) = Σ_m σ^m W(x − mL → y), where m counts the turns.
 *
 * <p>For an even number of particles σ = −1, and A + Q₁ = 1. For an odd number σ = 1, and in A's
 * place stands the probability of meeting across the gap less that of meeting round the back.
 * Reflection at the first meeting shows that it is 1 − Q₁ − 2(w_J − w_I), where w is the mean
 * number of turns.
 */
final class PeriodicLaw<E> extends BoundedLaw<E> {
  private final FreeLaw.Span<E> span;
  private final boolean odd;
  private final IExpr length;

  /** How many turns more or fewer than the span's centre makes are kept. */
  private final int turns;

  private final ImageSum<E> images;

  PeriodicLaw(FreeLaw<E> law, List<IExpr> sources, Boundary boundary) {
    // The weight left out must be small even when it is multiplied by the distance travelled.
    this(
        law,
        sources,
        boundary,
        law.span(
                Optional.of(new SiteFunction(F.Function(F.Slot1))),
                law.space().isContinuous() ? 0 : boundary.sites().high() + 1)
            .orElseThrow(() -> FreeLaw.noClosedForm("A ring")),
        false);
  }

  private PeriodicLaw(
      FreeLaw<E> law, List<IExpr> sources, Boundary boundary, FreeLaw.Span<E> span, boolean odd) {
    super(law, sources, boundary);
    this.span = span;
    this.odd = odd;
    this.length = boundary.high();
    this.turns = lengthsIn(span, length);
    this.images =
        ImageSum.within(
            span,
            boundary,
            x -> {
              long made = centralTurns(x);
              return LongStream.rangeClosed(made - turns, made + turns)
                  .mapToObj(
                      m ->
                          new ImageSum.Image<>(
                              ring().integer(odd || m % 2 == 0 ? 1 : -1), image(x, m), false))
                  .toList();
            });
  }

  @Override
  ImageSum<E> images() {
    return images;
  }

  @Override
  boolean usesTable() {
    return !isDensity();
  }

  @Override
  BiFunction<IExpr, IExpr, E> points(FreeLaw.Span<E> same) {
    return images::weight;
  }

  @Override
  protected WeightTable<E> tabulate() {
    return table(span, Optional.empty());
  }

  @Override
  public Optional<Transitions<E>> odd() {
    return Optional.of(new PeriodicLaw<>(law, sources, boundary, span, true));
  }

  @Override
  public List<E> totals() {
    return odd ? super.totals() : column(Line.EVERYWHERE);
  }

  /** On the real line the gap's own series is far shorter than the images' double sum. */
  @Override
  public SkewMatrix<E> pairwise() {
    if (!isDensity()) {
      return super.pairwise();
    }
    Function<IExpr, E> closes =
        gap -> fallsFirst(d -> law.meeting(F.C0, d), gap, length, turns, images.missingMass());
    return new SkewMatrix<>(
        sources.size(),
        (i, j) -> {
          IExpr gap = F.Subtract(sources.get(j), sources.get(i));
          return ring()
              .sum()
              .add(closes.apply(gap))
              .add(odd ? -1 : 1, closes.apply(F.Subtract(length, gap)), ring().one())
              .total();
        });
  }

  @Override
  public SkewMatrix<E> free() {
    List<E> mean = each(x -> odd ? meanTurns(x) : ring().zero());
    E both = ring().multiply(law.total(), law.total());
    E twice = ring().add(law.total(), law.total());
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            !odd
                ? both
                : ring()
                    .sum()
                    .add(both)
                    .add(1, twice, mean.get(i))
                    .add(-1, twice, mean.get(j))
                    .total());
  }

  private E meanTurns(IExpr x) {
    long made = centralTurns(x);
    IExpr whole = Line.interval(F.C0, isDensity() ? length : F.ZZ(boundary.sites().high()));
    Sum<E> sum =
        ring()
            .sum()
            .add(1, ring().integer(made), law.total())
            .add(1, images.missingMass(), ring().integer(4L * (turns + 1)));
    for (long m = -turns; m <= turns; m++) {
      sum.add(1, ring().integer(m), span.law().weight(image(x, made + m), whole));
    }
    return sum.total();
  }

  private long centralTurns(IExpr x) {
    return span.centre().isZero()
        ? 0
        : Symja.integer(
            boundary.turns(Symja.expand(Symja.plus(x, span.centre()))), "The number of turns");
  }

  private IExpr image(IExpr x, long turn) {
    return Line.difference(x, length.times(F.ZZ(turn)));
  }
}
