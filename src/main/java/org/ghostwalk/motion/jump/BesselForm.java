package org.ghostwalk.motion.jump;

import java.util.List;
import java.util.stream.LongStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.ClosedForm;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/** Continuous-time walks, in modified Bessel functions. */
public record BesselForm(ContinuousWalks walks, Job job) implements ClosedForm {
  /** The cost of one term of a sum that Symja evaluates. */
  private static final double STEPS_PER_TERM = 1e6;

  @Override
  public List<IExpr> sources() {
    return walks.sources();
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    if (!position.isInterval()) {
      return step(walks.right(), walks.left(), Symja.evaluate(F.Subtract(position, x)));
    }
    long start = Line.integer(x, "A source");
    IASTAppendable sum = F.PlusAlloc(2);
    for (Sites.Range range : Sites.of(position).ranges()) {
      boolean fromFar = range.low() == -Sites.FAR;
      if (range.high() == Sites.FAR) {
        sum.append(fromFar ? F.C1 : F.Subtract(F.C1, atMost(range.low() - 1 - start)));
      } else {
        sum.append(
            fromFar
                ? atMost(range.high() - start)
                : steps(walks.right(), walks.left(), range.low() - start, range.high() - start));
      }
    }
    return sum.oneIdentity0();
  }

  @Override
  public IExpr below(IExpr x, IExpr position) {
    return atMost(Line.integer(position, "A position") - 1 - Line.integer(x, "A source"));
  }

  /**
   * The gap is a symmetric walk at twice the total rate, and reflection gives its chance to vanish.
   */
  @Override
  public IExpr meeting(IExpr gap) {
    long d = gap.toLongDefault();
    IExpr rate = Symja.evaluate(Symja.plus(walks.right(), walks.left()));
    return d == 0
        ? F.C1
        : F.Subtract(F.C1, Symja.plus(steps(rate, rate, 0, d - 1), steps(rate, rate, 1, d)));
  }

  private IExpr atMost(long displacement) {
    IExpr rate = walks.right();
    if (!rate.equals(walks.left())) {
      throw ClosedForm.none("A half-line under unequal rates");
    }
    IExpr inner =
        Symja.plus(
            F.Times(F.C1D2, step(rate, rate, F.C0)),
            steps(rate, rate, 1, displacement < 0 ? -displacement - 1 : displacement));
    return Symja.plus(F.C1D2, displacement < 0 ? F.Negate(inner) : inner);
  }

  private IExpr steps(IExpr right, IExpr left, long from, long to) {
    job.require(STEPS_PER_TERM * (to - from + 1.0), 0);
    IASTAppendable sum = F.PlusAlloc(2);
    LongStream.rangeClosed(from, to).forEach(m -> sum.append(step(right, left, F.ZZ(m))));
    return sum.oneIdentity0();
  }

  private IExpr step(IExpr right, IExpr left, IExpr displacement) {
    IExpr time = walks.time();
    IExpr stay = F.Exp(F.Times(F.CN1, Symja.plus(right, left), time));
    if (time.equals(F.C0) || (right.equals(F.C0) && left.equals(F.C0))) {
      return Symja.evaluate(F.KroneckerDelta(displacement));
    }
    if (right.equals(F.C0) || left.equals(F.C0)) {
      IExpr jumps = Symja.evaluate(left.equals(F.C0) ? displacement : F.Negate(displacement));
      job.require(Math.pow(Math.max(0, (double) jumps.toLongDefault()), 2), 0);
      return jumps.isInteger() && jumps.isNegative()
          ? F.C0
          : Symja.evaluate(
              F.Divide(
                  F.Times(stay, F.Power(F.Times(Symja.plus(right, left), time), jumps)),
                  F.Factorial(jumps)));
    }
    boolean symmetric = right.equals(left);
    if (!symmetric && displacement.isInteger()) {
      job.require(Math.pow((double) displacement.toLongDefault(), 2), 0);
    }
    IExpr order = displacement.isInteger() ? displacement.abs() : displacement;
    IExpr bessel =
        F.BesselI(order, F.Times(F.C2, time, symmetric ? right : F.Sqrt(F.Times(right, left))));
    return Symja.evaluate(
        F.Times(
            stay,
            symmetric ? F.C1 : F.Power(F.Divide(right, left), F.Times(F.C1D2, displacement)),
            bessel));
  }
}
