package org.ghostwalk.particles.question;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.algebra.solve.ExactRoute;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.ghostwalk.particles.process.BallLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.closed.ExactLaw;
import org.ghostwalk.particles.space.Boundary;
import org.matheclipse.core.interfaces.IExpr;

/** The route through special functions, which enter an exact ring as indeterminates. */
record ClosedFormRoute(Evaluation asked, Supplier<ExactLaw> form) implements Route {
  /**
   * Digits of a closed form take all the special functions that balls take, and Symja's writing
   * besides, which no dry run sees. So they are only for where balls fail.
   */
  private static final double WRITING_STEPS = 1e10;

  static Optional<Route> of(Evaluation asked) {
    return asked
        .motion()
        .closedForm(asked.positions(), asked.solver().job())
        .map(form -> new ClosedFormRoute(asked, form));
  }

  @Override
  public Gives gives() {
    return Gives.EXACT;
  }

  @Override
  public double cost(double toBeat) {
    // On sites it sums the same terms as balls do, so nothing that defeats those cancels here.
    if (!asked.motion().space().isContinuous() && asked.ballLaw().isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    return toBeat <= WRITING_STEPS ? WRITING_STEPS : WRITING_STEPS + exact().cost(toBeat);
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    Optional<BallLaw> law =
        asked.solver().precision().isExact() ? Optional.empty() : asked.ballLaw();
    if (law.isEmpty()) {
      return exact().answer(fallback);
    }
    // The large terms that defeated the balls have now cancelled exactly, before any rounding.
    List<IExpr> values = exact().exactly();
    return asked.digitsOf(reader -> reader.read(values), law.get()).answer(fallback);
  }

  private ExactRoute exact() {
    Motion motion = asked.motion();
    ExactLaw closed = form.get();
    Boundary felt =
        motion.isDeterministic() && motion.actors() > 0 ? Boundary.NONE : motion.boundary();
    return asked.exact(
        closed.from(motion.sources(), felt),
        (value, indeterminates) -> closed.present(value, indeterminates, asked.solver().job()));
  }
}
