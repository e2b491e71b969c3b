package org.ghostwalk.algebra.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.Refinement;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The route through balls, whose precision is raised until every digit is settled.
 *
 * @param vanishes proves that the value with this index is exactly zero, if it is
 * @param signed whether terms may cancel to a zero that cannot be proven; the search then ends
 *     sooner
 * @param loss how many bits are expected to cancel, which saves the attempts that would fail
 * @param steps a nominal cost, since balls have no dry run. They guard their own size
 */
public record BallRoute(
    Solver solver,
    Function<ExpressionReader<Ball>, List<Ball>> computation,
    IntPredicate vanishes,
    boolean signed,
    int loss,
    double steps)
    implements Route {
  /** Below this many steps, exact arithmetic is the quickest way to right digits. */
  public static final double NOMINAL_STEPS = 2e7;

  /**
   * Balls that have not settled with so many bits to spare may hide a zero, which no precision can
   * prove.
   */
  private static final int SPARE_BITS = 1 << 12;

  /** Balls get no further attempt once another route costs less than so many times their steps. */
  private static final double PATIENCE = 10;

  private static final int GUARD_BITS = 96;

  /** Returns the route for values of which nothing is known in advance. */
  public static BallRoute of(
      Solver solver, Function<ExpressionReader<Ball>, List<Ball>> computation) {
    return new BallRoute(solver, computation, i -> false, false, 0, NOMINAL_STEPS);
  }

  /** Returns the bits of a first attempt, where nothing is expected to cancel. */
  public static int firstBits(Precision precision) {
    return precision.bits() + GUARD_BITS;
  }

  @Override
  public Gives gives() {
    return Gives.DIGITS;
  }

  @Override
  public double cost(double toBeat) {
    return steps;
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    Job job = solver.job();
    long start = job.stepsDone();
    int wanted = solver.precision().bits();
    int enough = 2 * (wanted + loss) + SPARE_BITS;
    IntPredicate isWorthwhile =
        bits ->
            bits > enough
                ? !signed && !fallback.costsLessThan(Double.POSITIVE_INFINITY)
                : !fallback.costsLessThan(PATIENCE * (job.stepsDone() - start));
    try {
      return Refinement.search(
              Math.min(Refinement.MOST_BITS, firstBits(solver.precision()) + loss),
              isWorthwhile,
              this::attempt)
          .orElseThrow(
              () ->
                  new RefusalException(
                      RefusalException.Kind.UNDECIDED,
                      "The answer cannot be told from zero within the limit on the working"
                          + " precision. It may be exactly zero; if it is only tiny, rescale the"
                          + " input or raise WorkingPrecision."));
    } catch (Constants.NotConstant e) {
      throw Digits.unprovable(e);
    }
  }

  private Refinement.Outcome<List<IExpr>> attempt(int bits) {
    Digits digits = new Digits(solver.job(), solver.precision());
    Indeterminates indeterminates = new Indeterminates();
    List<Ball> balls =
        new ArrayList<>(
            computation.apply(
                indeterminates.reader(Constants.ring(solver.job(), bits, indeterminates))));
    for (int i = 0; i < balls.size(); i++) {
      if (balls.get(i).containsZero() && vanishes.test(i)) {
        balls.set(i, Ball.ZERO);
      }
    }
    List<Ball> writable = balls.stream().filter(ball -> !ball.hasUnderflowed()).toList();
    if (writable.isEmpty() && !balls.isEmpty()) {
      throw Ball.outOfRange();
    }
    if (writable.stream().allMatch(digits::settles)) {
      return Refinement.settled(
          balls.stream()
              .map(ball -> ball.hasUnderflowed() ? digits.underflow() : digits.write(ball))
              .toList());
    }
    long accuracy = writable.stream().mapToLong(Ball::accuracy).min().orElseThrow();
    // With a few right bits the loss is known. With none, the precision is doubled.
    return Refinement.needs(
        accuracy > 2 ? solver.precision().bits() - accuracy + 64 + bits / 16 : bits);
  }
}
