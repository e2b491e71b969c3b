package org.ghostwalk.particles.question;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.ghostwalk.algebra.solve.Route;
import org.ghostwalk.particles.process.modes.ModeLaw;
import org.matheclipse.core.interfaces.IExpr;

/** The route through the modes of a finite space. */
record ModesRoute(Evaluation asked, Supplier<ModeLaw> modes) implements Route {
  /** It has no dry run, and any other route that applies is far cheaper. */
  private static final double STEPS = 2e10;

  static Optional<Route> of(Evaluation asked) {
    return asked
        .motion()
        .modes(asked.positions(), asked.solver().job())
        .map(modes -> new ModesRoute(asked, modes));
  }

  @Override
  public Gives gives() {
    return Gives.EXACT;
  }

  @Override
  public double cost(double toBeat) {
    return STEPS;
  }

  @Override
  public List<IExpr> answer(Fallback fallback) {
    ModeLaw law = modes.get();
    return asked.values(law.transitions()).stream()
        .map(law.writer())
        .map(asked.solver()::round)
        .toList();
  }
}
