package org.ghostwalk.particles.process;

import java.util.List;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.matheclipse.core.interfaces.IExpr;

/** The ways in which one question can be answered. A motion picks the one that suits it. */
public interface Routes {
  Job job();

  /** Returns the checked positions that are asked about. */
  List<IExpr> positions();

  /** Tells whether the plain graph is wanted, with no shortcut. */
  boolean reference();

  /** Tells whether digits are wanted, and the question holds no symbol. */
  boolean wantsDigits();

  /** Answers exactly, or by balls if digits are wanted and those are cheaper. */
  List<IExpr> inAnyRing(TransitionSource source);

  /** Answers in special functions, and rounds the result if digits are wanted. */
  List<IExpr> inClosedForm(ClosedForm form, TransitionSource source);

  /**
   * Answers by balls.
   *
   * @param reachability proves the zeros, which no precision can
   * @param spread log₂ of how many times farther the particles move than they start apart; it tells
   *     how much will cancel
   */
  List<IExpr> inBalls(
      Function<ExpressionReader<Ball>, Transitions<Ball>> transitions,
      Reachability reachability,
      double spread);

  /** Answers by balls, or from a closed form if too much cancels for them. */
  List<IExpr> inBallsOrClosedForm(
      ClosedForm form, TransitionSource source, Reachability reachability);
}
