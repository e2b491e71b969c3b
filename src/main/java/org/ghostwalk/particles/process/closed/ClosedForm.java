package org.ghostwalk.particles.process.closed;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.process.boundary.BoundedLaw;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One free particle's law as Symja expressions; {@link FreeLaw} says what each method means. Its
 * special functions enter a ring as indeterminates.
 */
public interface ClosedForm extends ExactLaw {
  Space space();

  IExpr weight(IExpr x, IExpr place);

  IExpr below(IExpr x, IExpr point);

  IExpr meeting(IExpr x, IExpr y);

  IExpr odds(IExpr displacement);

  /** Only a walk on the integers has it. */
  default EndlessLine<IExpr> endless(IExpr loss) {
    throw FreeLaw.noClosedForm("An infinite start");
  }

  default IExpr total() {
    return F.C1;
  }

  /** Only a density has it. */
  default IExpr apart(IExpr x, IExpr y, IExpr interval, Comparator<IExpr> order) {
    throw FreeLaw.noClosedForm("A window");
  }

  /**
   * Returns the displacements that matter once this form is read into a ring, if they are known.
   */
  default <E> Optional<FreeLaw.Span<E>> span(FreeLaw<E> law) {
    return Optional.empty();
  }

  @Override
  default TransitionSource from(List<IExpr> sources, Boundary boundary) {
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return BoundedLaw.of(new ClosedLaw<>(ClosedForm.this, reader), sources, boundary);
      }
    };
  }

  /**
   * Returns the weight of a displacement less than a bound, for a symmetric walk: half the total,
   * up to finitely many terms.
   */
  default IExpr symmetricBelow(long bound, FiniteSums sums) {
    IExpr middle =
        Symja.plus(
            F.Times(F.C1D2, weight(F.C0, F.C0)),
            sums.of(1, bound > 0 ? bound - 1 : -bound, m -> weight(F.C0, F.ZZ(m))));
    return Symja.plus(F.Times(F.C1D2, total()), bound > 0 ? middle : F.Negate(middle));
  }

  /** Returns the weight of an interval of the integers, from those of sites and of half-lines. */
  default IExpr overSites(IExpr x, IExpr interval, FiniteSums sums) {
    IASTAppendable sum = F.PlusAlloc(2);
    for (Sites.Range range : Sites.of(interval).ranges()) {
      sum.append(
          range.low() > -Sites.FAR && range.high() < Sites.FAR
              ? sums.of(range.low(), range.high(), y -> weight(x, F.ZZ(y)))
              : F.Subtract(
                  range.high() == Sites.FAR ? total() : below(x, F.ZZ(range.high() + 1)),
                  range.low() == -Sites.FAR ? F.C0 : below(x, F.ZZ(range.low()))));
    }
    return sum.oneIdentity0();
  }

  /** Returns a power whose value is still right if the base is 0 and the exponent becomes 0. */
  static IExpr power(IExpr base, IExpr exponent) {
    return Symja.evaluate(base.equals(F.C0) ? F.KroneckerDelta(exponent) : F.Power(base, exponent));
  }
}
