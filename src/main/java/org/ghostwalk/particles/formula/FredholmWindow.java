package org.ghostwalk.particles.formula;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.particles.process.transition.Steps;
import org.ghostwalk.particles.reaction.Reaction;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The mean of ∏ g over infinitely many particles in a window of the real line: a Fredholm Pfaffian.
 * For the polynomial of a {@link KernelSeries} it is the finite √det(1 + GΩ). With β = (1 − g)/(1 +
 * θ), G is the form ∫ β·f∧df less the double integral of β·df∧β·df over ascending points. The
 * manual derives it, and the bound on what the polynomial leaves out.
 */
record FredholmWindow(KernelSeries series, Reaction reaction) {
  /** Extra bits for the rounding in a count law, in Legendre's polynomials. */
  private static final int LAW_GUARD_BITS = 32;

  /** Extra bits for the rounding in a product, in powers, where more cancels. */
  private static final int PRODUCT_GUARD_BITS = 128;

  /** Returns the first probabilities of 0, 1, … particles. */
  List<Ball> law() {
    SkewMatrix<Ball> omega = series.inLegendre();
    int order = omega.order();
    BallRing ring = series.ring().widened(LAW_GUARD_BITS);
    // For Legendre's polynomials the inverse of G is tridiagonal, but for 1 − 2β in its corner.
    List<Ball> doubled =
        TwoPencils.of(
                ring,
                new SkewMatrix<>(
                    order,
                    (p, q) -> ring.integer((q == p + 1 ? 1 : 0) + (q - p == order - 1 ? 1 : 0))),
                omega.map(entry -> entry.negate().scale(2)),
                ring.map(order, p -> ring.integer(p == 0 ? -2 : 0)),
                ring.map(order, p -> ring.integer(p == order - 1 ? 1 : 0)),
                order + 1,
                /* isLaw= */ false)
            .overOneLessBeta(
                ring.valueOf(reaction.annihilation()),
                ring.valueOf(reaction.inverseOfOnePlusTheta()),
                order + 1);

    // By Cauchy's estimate, the error on the circle |z| = 1 bounds that of each coefficient.
    Ball error = error(Ball.ONE);
    return doubled.stream().map(twice -> ring.add(twice.scale(-1), error)).toList();
  }

  /** Returns the mean of ∏ g, where g has these ascending steps, and is 1 elsewhere. */
  Ball product(List<Steps.Step> steps) {
    Ball largest =
        steps.stream()
            .map(step -> series.ring().valueOf(step.value()))
            .map(value -> value.mid().signum() < 0 ? value.negate() : value)
            .max(Comparator.comparingDouble(Ball::upper))
            .orElse(Ball.ZERO);
    Ball error = error(series.ring().add(largest, Ball.ONE));
    if (error.magnitude() > 0) {
      // A large g makes the bound large, and no work is spent until the precision outweighs it.
      throw new BallRing.TooCoarse();
    }
    SkewMatrix<Ball> omega = series.inPowers();
    int order = omega.order();
    BallRing ring = series.wide().widened(PRODUCT_GUARD_BITS);
    ring.expectPfaffians(1, 2 * order, Ball.ONE);
    ring.require(10.0 * order * order * steps.size(), 0);

    SkewMatrix<Sum<Ball>> form = new SkewMatrix<>(order, (p, q) -> ring.sum());
    List<Ball> before = Collections.nCopies(order, Ball.ZERO);

    for (Steps.Step step : steps) {
      Ball value = ring.valueOf(step.value());

      Ball beta =
          ring.multiply(
              ring.subtract(Ball.ONE, value), ring.valueOf(reaction.inverseOfOnePlusTheta()));
      before = addStep(ring, form, step, beta, before);
    }
    return ring.add(
        ring.pfaffian(
            new SkewMatrix<>(
                2 * order,
                (i, j) ->
                    i % 2 != j % 2
                        ? ring.integer(i / 2 == j / 2 ? 1 : 0)
                        : i % 2 == 0
                            ? omega.upper(i / 2, j / 2)
                            : form.upper(i / 2, j / 2).total())),
        error);
  }

  /**
   * Adds to the matrix G the part from one step of g, in the basis of powers f_p = x^p.
   *
   * @param before for each power, ∫ β·df over the earlier steps
   * @return the same integrals with this step included
   */
  private List<Ball> addStep(
      BallRing ring, SkewMatrix<Sum<Ball>> form, Steps.Step step, Ball beta, List<Ball> before) {
    int order = form.order();
    List<Ball> low = powers(ring, step.low(), 2 * order);
    List<Ball> high = powers(ring, step.high(), 2 * order);
    List<Ball> change =
        ring.map(2 * order, p -> ring.multiply(beta, ring.subtract(high.get(p), low.get(p))));
    List<Ball> integrals =
        ring.map(
            2 * order,
            p ->
                ring.divide(
                    ring.multiply(ring.subtract(Ball.ONE, beta), change.get(p)),
                    ring.integer(Math.max(1, p))));
    List<Ball> partner =
        ring.map(order, p -> ring.subtract(ring.multiply(beta, low.get(p)), before.get(p)));
    for (int p = 0; p < order; p++) {
      for (int q = p + 1; q < order; q++) {
        form.upper(p, q)
            .add(1, ring.integer((long) q - p), integrals.get(p + q))
            .add(1, partner.get(p), change.get(q))
            .add(-1, partner.get(q), change.get(p));
      }
    }
    return ring.map(order, p -> ring.add(before.get(p), change.get(p)));
  }

  private List<Ball> powers(BallRing ring, IExpr point, int count) {
    Ball base = ring.valueOf(series.scaled(point));
    return Stream.iterate(Ball.ONE, power -> ring.multiply(power, base)).limit(count).toList();
  }

  /**
   * Bounds the error of using the polynomial for the kernel. It is ε·X²·e^(γw), for the
   * polynomial's error ε and the width w. X = 3(γ+1)w + 1 bounds the total weight of the places of
   * one cut. "The error of the polynomial" in docs/mathematics.md derives it.
   *
   * @param greatest a bound on |g| (γ)
   */
  private Ball error(Ball greatest) {
    BallRing ring = series.ring();
    Ball cutWeight =
        ring.add(
            Ball.ONE,
            ring.product(List.of(ring.integer(3), ring.add(greatest, Ball.ONE), series.width())));
    Ball relative = ring.product(List.of(series.error(), cutWeight, cutWeight));
    // The full bound has the factor e^(εX²/2) − 1, which is below εX² only while that is small.
    if (relative.magnitude() > -2) {
      throw new BallRing.TooCoarse();
    }
    return Ball.error(
        ring.multiply(relative, ring.exp(ring.multiply(greatest, series.width()))).magnitude());
  }
}
