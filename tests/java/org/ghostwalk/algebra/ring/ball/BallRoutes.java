package org.ghostwalk.algebra.ring.ball;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Reachability;
import org.ghostwalk.particles.process.Routes;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.space.Boundary;
import org.matheclipse.core.interfaces.IExpr;

/** Takes from a motion the transitions that it would answer by, in a ring of the test's choice. */
final class BallRoutes implements Routes {
  private final List<IExpr> positions;
  private final List<Function<ExpressionReader<Ball>, Transitions<Ball>>> chosen =
      new ArrayList<>();

  private BallRoutes(List<IExpr> positions) {
    this.positions = positions;
  }

  static Transitions<Ball> transitions(Motion motion, List<IExpr> positions, BallRing ring) {
    BallRoutes routes = new BallRoutes(positions);
    motion.answer(routes);
    return routes.chosen.get(0).apply(ring.reader());
  }

  @Override
  public Job job() {
    return Job.standard();
  }

  @Override
  public List<IExpr> positions() {
    return positions;
  }

  @Override
  public boolean reference() {
    return false;
  }

  @Override
  public boolean wantsDigits() {
    return true;
  }

  @Override
  public List<IExpr> inAnyRing(TransitionSource source) {
    return inBalls(source::in, Reachability.within(Boundary.NONE), 0);
  }

  @Override
  public List<IExpr> inClosedForm(ClosedForm form, TransitionSource source) {
    return inAnyRing(source);
  }

  @Override
  public List<IExpr> inBallsOrClosedForm(
      ClosedForm form, TransitionSource source, Reachability reachability) {
    return inBalls(source::in, reachability, 0);
  }

  @Override
  public List<IExpr> inBalls(
      Function<ExpressionReader<Ball>, Transitions<Ball>> transitions,
      Reachability reachability,
      double spread) {
    chosen.add(transitions);
    return List.of();
  }
}
