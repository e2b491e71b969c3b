package org.ghostwalk.motion.closed;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.transition.EndlessLine;
import org.ghostwalk.motion.transition.TransitionSource;
import org.ghostwalk.motion.transition.Transitions;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.ghostwalk.space.Boundary;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One particle's law as Symja expressions. Its special functions enter a ring as indeterminates.
 */
public interface ClosedForm extends TransitionSource {
  List<IExpr> sources();

  /** Returns W(x → position), for a point or an interval. */
  IExpr weight(IExpr x, IExpr position);

  /** Returns the weight of ending strictly to the left of a point. */
  IExpr below(IExpr x, IExpr position);

  /** Returns A for two sources, from left to right. */
  IExpr meeting(IExpr x, IExpr y);

  /** Returns the weight of all paths from a source that no wall removes. */
  default IExpr total(IExpr x) {
    return F.C1;
  }

  default Boundary boundary() {
    return Boundary.NONE;
  }

  /** Tells whether the weight at a point is a density. */
  default boolean isDensity() {
    return false;
  }

  /**
   * Returns Q for two sources and an interval of one piece. Only a density needs it, since sites
   * can be summed.
   */
  default IExpr apart(IExpr x, IExpr y, IExpr interval) {
    throw none("A window");
  }

  /** Returns what {@code Transitions.endless} needs. */
  default EndlessLine<IExpr> endless(IExpr loss) {
    throw none("An infinite start");
  }

  /** Writes a value for the user. */
  default IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    return new PolynomialWriter(indeterminates, job).write(value);
  }

  @Override
  default <E> Transitions<E> in(ExpressionReader<E> reader) {
    return new ClosedTransitions<>(this, reader);
  }

  /** Returns the refusal of something that has no closed form. */
  static RefusalException none(String what) {
    return new RefusalException(
        what
            + " has no closed form for this model. Give numbers for all parameters, and for"
            + " continuous time the option WorkingPrecision.");
  }

  /** Returns a power whose value is still right if the base is 0 and the exponent becomes 0. */
  static IExpr power(IExpr base, IExpr exponent) {
    return Symja.evaluate(base.equals(F.C0) ? F.KroneckerDelta(exponent) : F.Power(base, exponent));
  }
}
