package org.ghostwalk.particles.formula;

import java.util.List;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The survivors' laws, with the ghosts summed out. Each is a Pfaffian or a coefficient of one; the
 * manual derives them.
 *
 * @param <E> the ring's elements
 */
public interface SurvivorLaws<E> {
  /** Returns the laws of a system, given its motion's transitions. */
  static <E> SurvivorLaws<E> of(ParticleSystem system, Transitions<E> transitions) {
    if (!system.starts().endless()) {
      return new FiniteLaws<>(system, transitions);
    }
    return transitions.isDensity()
        ? new ContinuumLaws<>(system, transitions.reader())
        : new InfiniteLaws<>(system, transitions);
  }

  /**
   * Returns the weight that there is one survivor for each position, and the i-th from the left is
   * at or in the i-th.
   */
  E weight(List<IExpr> survivors);

  /** Returns the weight of each of {@link ParticleSystem#counts}. */
  List<E> countLaw();

  /**
   * Returns the weights of 0, 1, … survivors in an interval.
   *
   * @param most how many the interval has room for
   * @param digits if there is no end to that, the weights run until the rest is below 10^−digits
   */
  List<E> windowLaw(IExpr window, int most, int digits);

  /** Returns the total of weight × ∏ g(survivor). */
  E product(SiteFunction g);

  /** Returns the weight that each of these distinct ascending points holds a survivor. */
  E correlation(List<IExpr> positions);
}
