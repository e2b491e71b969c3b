package org.ghostwalk.particles.process.transition;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.LongFunction;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The law of one particle on the whole line, in a ring. It is all that a homogeneous motion has to
 * give: every boundary is a transformation of it.
 *
 * @param <E> the ring's elements
 */
public interface FreeLaw<E> {
  /**
   * The displacements that matter at the ring's precision.
   *
   * @param law the same law, prepared for them
   * @param reach how far from the centre they lie at most
   * @param rest gives, for a start, an error that holds the weight of all others. It is 0 if there
   *     are none
   * @param peak an error that holds the weight or density of any single other one
   */
  record Span<E>(FreeLaw<E> law, IExpr centre, IExpr reach, LongFunction<E> rest, E peak) {}

  ExpressionReader<E> reader();

  Space space();

  /** Returns the weight of going from x to a point, or into an interval: W(x → place). */
  E weight(IExpr x, IExpr place);

  /** Returns the weight of ending strictly to the left of a point. */
  E below(IExpr x, IExpr point);

  /** Returns the weight of all paths from one start. */
  default E total() {
    return reader().ring().one();
  }

  /** Returns the weight that particles from x ≤ y meet (A). */
  default E meeting(IExpr x, IExpr y) {
    throw noClosedForm("The weight of meeting");
  }

  /** Tells the ring of the cost of a Pfaffian of meeting weights, before they are computed. */
  default void expectMeetings(int particles) {
    reader().ring().expectPfaffians(1, particles, reader().ring().one());
  }

  /**
   * Returns the weight that particles from x and y end in an interval in that order, less that of
   * the other order (Q). Only a density needs it, since sites can be summed.
   *
   * @param order compares the starts and the interval's ends, which may be symbolic
   */
  default E apart(IExpr x, IExpr y, IExpr interval, Comparator<IExpr> order) {
    throw noClosedForm("A window");
  }

  /**
   * Returns how many times likelier a displacement is than its opposite: 1 without drift, and
   * Infinity if the opposite is impossible.
   */
  default IExpr odds(IExpr displacement) {
    throw noClosedForm("A wall");
  }

  /**
   * Returns the displacements that matter, if they are known.
   *
   * @param g a function by which the weights will be multiplied
   * @param least the reach that is needed in any case, if some weight is left out
   */
  Optional<Span<E>> span(Optional<SiteFunction> g, long least);

  /** Tells whether a particle can reach only finitely many sites, and a table of them is cheap. */
  default boolean isFinite() {
    return false;
  }

  /**
   * Tells whether a table of the sites should be avoided, as in a closed form or at a long time.
   */
  default boolean avoidsTables() {
    return false;
  }

  /** Returns what {@link Transitions#endless} does. */
  default EndlessLine<E> endless(IExpr loss) {
    throw noClosedForm("An infinite start");
  }

  /** Returns the refusal of something that only has digits. The evaluation adds the advice. */
  static RefusalException noClosedForm(String what) {
    return new RefusalException(
        RefusalException.Kind.NEEDS_DIGITS,
        what + " is beyond Ghostwalk's closed forms for this model.");
  }
}
