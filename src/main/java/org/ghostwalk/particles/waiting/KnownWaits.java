package org.ghostwalk.particles.waiting;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.reaction.Reactions;
import org.ghostwalk.particles.space.AssumedOrder;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The routes to a waiting time that take no computation: it never ends, or a martingale gives its
 * mean.
 */
final class KnownWaits {
  private KnownWaits() {}

  /** Applies if the moment is infinite, or if no gap ever changes. */
  static Optional<Route> endless(Wait wait, Solver solver) {
    boolean isFrozen =
        !wait.moves().inSteps() && wait.moves().variance().filter(IExpr::isZero).isPresent();
    if (wait.horizon().isInfinity()) {
      return isFrozen || wait.needsLoneParticleGone() || (wait.isHomogeneous() && isInfinite(wait))
          ? Optional.of(Route.immediate(() -> F.CInfinity))
          : Optional.empty();
    }
    // The wait then ends at once or at the horizon.
    return isFrozen
        ? Optional.of(
            Route.immediate(
                () ->
                    solver.round(
                        Symja.expand(
                            F.Times(
                                F.Power(wait.horizon(), F.ZZ(wait.order())),
                                wait.goesOn(F.C0, solver.job()))))))
        : Optional.empty();
  }

  /** Applies to the mean time of the first collision of two or three particles. */
  static Optional<Route> firstCollision(Wait wait, Solver solver) {
    Map<IExpr, IExpr> starts = new Reactions(wait.system()).occupation();
    boolean applies =
        wait.horizon().isInfinity()
            && wait.isHomogeneous()
            && wait.order() == 1
            && starts.size() <= 3
            && starts.size() == wait.survivors();
    return applies
        ? Optional.of(Route.immediate(() -> solver.round(byMartingale(wait, starts, solver.job()))))
        : Optional.empty();
  }

  /** Applies to the mean time until all the coalescing particles on a ring are one. */
  static Optional<Route> consensus(Wait wait, Solver solver) {
    boolean applies =
        wait.horizon().isInfinity()
            && wait.isHomogeneous()
            && wait.boundary().isPeriodic()
            && wait.order() == 1
            && wait.isConsensus();
    return applies
        ? Optional.of(Route.immediate(() -> solver.round(byLastGap(wait, solver.job()))))
        : Optional.empty();
  }

  /**
   * All are one when some gap has grown to the whole ring. The cube of a gap, less a multiple of
   * its product with the time, is a martingale.
   */
  private static IExpr byLastGap(Wait wait, Job job) {
    List<IExpr> points = List.copyOf(new Reactions(wait.system()).occupation().keySet());
    IExpr length = wait.boundary().high();
    requireOneTurn(points, length, job);
    IASTAppendable cubes = F.PlusAlloc(points.size());
    for (int i = 0; i < points.size(); i++) {
      IExpr next = i + 1 < points.size() ? points.get(i + 1) : Symja.plus(points.get(0), length);
      cubes.append(F.Power(Line.difference(next, points.get(i)), F.C3));
    }
    return Symja.evaluate(
        F.Divide(
            Line.difference(F.Power(length, F.C3), cubes), F.Times(F.C6, length, wait.variance())));
  }

  /**
   * Particles whose gaps never change stay for ever. On the line s particles stay apart with a
   * chance of the order t^(−s(s−1)/4).
   */
  private static boolean isInfinite(Wait wait) {
    long s = wait.survivors();
    return wait.variance().isZero()
        || (!wait.boundary().isPeriodic() && s * (s - 1) <= 4L * wait.order());
  }

  /**
   * The product of the gaps, plus a multiple of the time, is a martingale until the first
   * collision.
   */
  private static IExpr byMartingale(Wait wait, Map<IExpr, IExpr> starts, Job job) {
    List<IExpr> points = List.copyOf(starts.keySet());
    List<IExpr> factors = new ArrayList<>(starts.values());
    IntStream.range(1, points.size())
        .forEach(i -> factors.add(Line.difference(points.get(i), points.get(i - 1))));
    wait.boundary()
        .period()
        .ifPresent(
            length -> {
              requireOneTurn(points, length, job);
              factors.add(
                  Line.difference(length, F.Subtract(Iterables.getLast(points), points.get(0))));
              factors.add(points.size() == 2 ? F.C1D2 : F.Power(length, F.CN1));
            });
    return Symja.evaluate(F.Divide(Symja.product(factors), wait.variance()));
  }

  /**
   * Refuses symbolic starts that are known not to ascend within one turn, and says what is assumed.
   */
  private static void requireOneTurn(List<IExpr> points, IExpr length, Job job) {
    if (Symja.isConstant(length) && points.stream().allMatch(Symja::isConstant)) {
      return;
    }
    List<OptionalInt> orders = new ArrayList<>();
    for (List<Integer> pair : Integers.subsets(points.size(), 2)) {
      IExpr gap = Line.difference(points.get(pair.get(1)), points.get(pair.get(0)));
      IExpr share = Symja.evaluate(F.Cancel(F.Divide(gap, length)));
      orders.add(Line.comparePoints(share, F.C0));
      orders.add(Line.comparePoints(F.C1, share));
    }
    String starts = "The starts " + Symja.show(Symja.list(points));
    if (orders.stream().anyMatch(order -> order.orElse(1) <= 0)) {
      throw new RefusalException(
          starts
              + " do not ascend within one turn of the ring. List them from left to right, less"
              + " than its length apart.");
    }
    if (orders.stream().anyMatch(OptionalInt::isEmpty)) {
      job.notice(starts + " are taken to lie within one turn of the ring" + AssumedOrder.WARNING);
    }
  }
}
