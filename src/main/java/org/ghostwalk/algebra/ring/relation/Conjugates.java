package org.ghostwalk.algebra.ring.relation;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Proves zeros that rest on a hidden relation between square roots of numbers, such as √(3 + 2√2) =
 * 1 + √2. If u − v√a is not zero, then u + v√a is zero exactly if u² − v²a is, which has one root
 * less.
 */
public final class Conjugates {
  private final MeteredRing ring;
  private final Tower tower;
  private final Predicate<IExpr> isNonZero;

  private Conjugates(MeteredRing ring, Tower tower, Predicate<IExpr> isNonZero) {
    this.ring = ring;
    this.tower = tower;
    this.isNonZero = isNonZero;
  }

  /**
   * Tells whether an expression is proven to be zero, in a fraction of a second.
   *
   * @param isNonZero tells whether digits show that a constant is not zero
   */
  public static boolean provesZero(IExpr e, Predicate<IExpr> isNonZero, Job job) {
    double most = 1e8;
    try {
      IExpr normal = new NormalForm(new MeteredRing(job, steps -> steps < most, false)).of(e);
      if (normal.isFree(
          part -> part.isPower() && part.exponent().isFraction() && !part.base().isRational(),
          false)) {
        return false;
      }
      MeteredRing ring = new MeteredRing(job, steps -> steps < most, false);
      Tower tower = new Tower(ring, List.of(normal), true);
      return new Conjugates(ring, tower, isNonZero).isZero(tower.read(normal));
    } catch (MeteredRing.GaveUp cause) {
      return false;
    }
  }

  private boolean isZero(Polynomial given) {
    Polynomial value = tower.together(given).numerator();
    OptionalInt symbol = value.variables().stream().filter(v -> !tower.isAlgebraic(v)).max();
    if (symbol.isPresent()) {
      return value.byPowersOf(symbol.getAsInt()).values().stream().allMatch(this::isZero);
    }
    int root = value.variables().length() - 1;
    if (root < 0 || !tower.isSquareRoot(root) || isNonZero.test(tower.write(value))) {
      return ring.isZero(value);
    }
    Polynomial conjugate =
        value.substitute(ring, v -> v == root ? ring.negate(ring.variable(v)) : ring.variable(v));
    return isNonZero.test(tower.write(conjugate))
        ? isZero(ring.multiply(value, conjugate))
        : value.byPowersOf(root).values().stream().allMatch(this::isZero);
  }
}
