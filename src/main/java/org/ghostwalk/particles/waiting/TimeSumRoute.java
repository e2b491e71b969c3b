package org.ghostwalk.particles.waiting;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Refinement;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.solve.Need;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.particles.chain.ChainRoutes;
import org.ghostwalk.particles.formula.LowCounts;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** The route to the digits of a waiting time, by a proven sum over time. */
final class TimeSumRoute implements Route {
  private static final Need RING = new Need("put the particles on a ring");
  private static final Need RATIONAL_TIME = new Need("give a rational time");

  /** Laying out the blocks for many digits is itself dear, so a rough bound comes first. */
  private static final double LEAST_STEPS_A_SQUARED_BIT = 1000;

  private final Wait wait;
  private final Solver solver;
  private final Supplier<TimeSum> first;

  private TimeSumRoute(Wait wait, Solver solver) {
    this.wait = wait;
    this.solver = solver;
    this.first = Suppliers.memoize(() -> sum(firstAccuracy()));
  }

  /** Needs particles that move at random, and in the same way everywhere. */
  static Optional<Route> of(Wait wait, Solver solver) {
    return wait.moves()
        .variance()
        .filter(variance -> !variance.isZero())
        .map(variance -> new TimeSumRoute(wait, solver));
  }

  @Override
  public Gives gives() {
    return Gives.DIGITS;
  }

  @Override
  public List<Need> lacks() {
    List<Need> needs = new ArrayList<>();
    if (wait.hasSymbols() || !Symja.isConstant(wait.horizon())) {
      needs.add(Need.NUMBERS);
    } else if (!wait.horizon().isInfinity() && !wait.horizon().isRational()) {
      needs.add(RATIONAL_TIME);
    }
    if (wait.space().isContinuous()
        ? wait.boundary().walls().size() == 1
        : !wait.boundary().isPeriodic()) {
      needs.add(wait.space().isContinuous() ? ChainRoutes.FINITE_SPACE : RING);
    }
    return needs;
  }

  @Override
  public double cost(double toBeat) {
    double least = LEAST_STEPS_A_SQUARED_BIT * Math.pow(firstAccuracy(), 2);
    if (least >= toBeat) {
      return least;
    }
    try {
      return first.get().steps();
    } catch (RefusalException e) {
      // The route gives its reason if it is taken.
      return Double.POSITIVE_INFINITY;
    }
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    Digits digits = new Digits(solver.job(), solver.precision());
    return List.of(
        Refinement.search(
                firstAccuracy(),
                accuracy -> true,
                accuracy -> {
                  Ball moment =
                      (accuracy == firstAccuracy() ? first.get() : sum(accuracy)).moment();
                  return digits.settles(moment)
                      ? Refinement.settled(digits.write(moment))
                      : Refinement.<IExpr>needs(firstAccuracy());
                })
            .orElseThrow(
                () ->
                    new RefusalException(
                        RefusalException.Kind.UNDECIDED,
                        "This waiting time cannot be told from zero. Rescale the model.")));
  }

  private int firstAccuracy() {
    return solver.precision().bits() + 12;
  }

  /**
   * Interpolation at m equally spaced nodes loses m bits, and m grows with the accuracy and the
   * particles.
   */
  private TimeSum sum(int accuracy) {
    int actors = wait.system().motion().actors();
    int kept = (accuracy / firstAccuracy() + 1) * accuracy + 64;
    int bits =
        wait.isConsensus() || wait.fillsRing()
            ? kept
            : LowCounts.bitsFor(
                kept + (wait.isExtinction() ? 2 : 4) * actors, wait.left(), wait.system());
    return new TimeSum(wait, Constants.ring(solver.job(), bits, new Indeterminates()), accuracy);
  }
}
