package org.ghostwalk.motion.closed;

import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.space.Boundary;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A symmetric walk on the integers at a wall, by the method of images. Sites are renumbered so that
 * the wall's is 0. With p the free law, W_x(b) = p(b−x) ± p(b−x′) for b ≥ 1, where x′ is the mirror
 * image.
 *
 * <p>By {@code eq:pairwise}, A − 1 = Σ_b W_I(b) (G_J − G_I)(b), where G is twice the weight below b
 * plus that at b. The difference telescopes to finitely many p, and Σ_{b≥1} p(b−u) p(b−v) is half
 * the law of a gap, up to finitely many terms.
 */
public final class ImageForm implements ClosedForm {
  /** The walk without the wall. */
  public interface FreeWalk extends ClosedForm {
    /** Returns the distance between the sites that a particle can be on at one time. */
    int spacing();

    /** Returns the probability that the distance between two particles changes by so much. */
    IExpr gapChange(long change);
  }

  private final FreeWalk free;
  private final Boundary boundary;
  private final FiniteSums sums;
  private final int sign;

  /** 0 if the mirror stands on the wall's site, and 1 if it stands between that and the next. */
  private final int mirror;

  private final long origin;

  /**
   * Takes a wall that reflects by a forced step if {@code bounces}, and else by a jump that is not
   * made.
   */
  public ImageForm(FreeWalk free, Boundary boundary, boolean bounces, Job job) {
    this.free = free;
    this.boundary = boundary;
    this.sums = new FiniteSums(List.of(), job);
    this.sign = boundary.absorbs() ? -1 : 1;
    this.mirror = boundary.reflects() && !bounces ? 1 : 0;
    this.origin = boundary.site() - mirror;
  }

  /**
   * Returns the weight of a displacement less than a bound, for a symmetric walk: half the total,
   * up to finitely many terms.
   */
  public static IExpr symmetricBelow(ClosedForm walk, long bound, FiniteSums sums) {
    IExpr middle =
        Symja.plus(
            F.Times(F.C1D2, walk.weight(F.C0, F.C0)),
            sums.of(1, bound > 0 ? bound - 1 : -bound, m -> walk.weight(F.C0, F.ZZ(m))));
    return Symja.plus(F.Times(F.C1D2, walk.total(F.C0)), bound > 0 ? middle : F.Negate(middle));
  }

  @Override
  public List<IExpr> sources() {
    return free.sources();
  }

  @Override
  public Boundary boundary() {
    return boundary;
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    if (position.isInterval()) {
      return F.ast(
          Stream.concat(
                  Stream.of(F.C0, F.C0),
                  Sites.of(position).ranges().stream()
                      .map(
                          range ->
                              range.high() == Sites.FAR
                                  ? F.Subtract(total(x), between(x, 0, range.low() - origin - 1))
                                  : between(x, range.low() - origin, range.high() - origin)))
              .toArray(IExpr[]::new),
          S.Plus);
    }
    if (position.isInteger()) {
      return between(x, site(position), site(position));
    }
    // A symbolic position is taken to lie to the right of the wall.
    return Symja.plus(
        free.weight(x, position),
        F.Times(F.ZZ(sign), free.weight(F.ZZ(origin + mirror - site(x)), position)));
  }

  @Override
  public IExpr below(IExpr x, IExpr position) {
    return between(x, 0, site(position) - 1);
  }

  @Override
  public IExpr total(IExpr x) {
    return boundary.absorbs() ? sums.of(1 - site(x), site(x), this::step) : F.C1;
  }

  @Override
  public IExpr meeting(IExpr x, IExpr y) {
    long i = site(x);
    long j = site(y);
    LongFunction<IExpr> against =
        v -> Symja.plus(overlap(i, v), F.Times(F.ZZ(sign), overlap(mirror - i, v)));
    return F.Plus(
        F.C1,
        F.Times(atWall(x), F.Subtract(atWall(y), atWall(x))),
        F.Subtract(
            F.Times(F.ZZ(sign), telescoped(mirror - j, mirror - i, against)),
            telescoped(i, j, against)));
  }

  @Override
  public IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    return free.present(value, indeterminates, job);
  }

  private IExpr telescoped(long from, long to, LongFunction<IExpr> term) {
    int spacing = free.spacing();
    return sums.of(
        0,
        (to - from) / spacing - 1,
        k -> Symja.plus(term.apply(from + k * spacing), term.apply(from + (k + 1) * spacing)));
  }

  /** Returns Σ_{b≥1} p(b−u) p(b−v). The summand is symmetric about (u+v)/2. */
  private IExpr overlap(long u, long v) {
    long middle = Math.floorDiv(u + v, 2);
    LongFunction<IExpr> term = b -> F.Times(step(b - u), step(b - v));
    IExpr beyond =
        F.Times(
            F.C1D2,
            F.Subtract(free.gapChange(u - v), (u + v) % 2 == 0 ? term.apply(middle) : F.C0));
    return F.Plus(beyond, sums.of(1, middle, term), F.Negate(sums.of(middle + 1, 0, term)));
  }

  private IExpr atWall(IExpr x) {
    return boundary.absorbs() ? F.Subtract(F.C1, total(x)) : between(x, 0, 0);
  }

  /** Returns the weight of surviving on the renumbered sites from low to high. */
  private IExpr between(IExpr x, long low, long high) {
    long from = site(x);
    return sums.of(
        Math.max(low, boundary.reflects() ? mirror : 1),
        high,
        b ->
            b == 0
                ? step(from)
                : Symja.plus(step(b - from), F.Times(F.ZZ(sign), step(b + from - mirror))));
  }

  private IExpr step(long displacement) {
    return free.weight(F.C0, F.ZZ(displacement));
  }

  private long site(IExpr position) {
    return Line.integer(position, "A position at a wall") - origin;
  }
}
