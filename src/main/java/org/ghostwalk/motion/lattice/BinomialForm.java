package org.ghostwalk.motion.lattice;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.ClosedForm;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/** Homogeneous ±1 walks for a symbolic number of steps, in binomial coefficients. */
public final class BinomialForm implements ClosedForm {
  private final List<IExpr> sources;
  private final IExpr time;
  private final IExpr right;
  private final IExpr left;
  private final IExpr either;
  private final ISymbol index;
  private final Supplier<FairForm> fair;

  public BinomialForm(LatticeWalks walks, LatticeWalks.Homogeneous weights, Job job) {
    walks.requirePlanar(job);
    this.sources = walks.sources();
    this.time = walks.time();
    this.right = Symja.evaluate(Symja.exact(weights.right()));
    this.left = Symja.evaluate(Symja.exact(weights.left()));
    this.either = Symja.evaluate(Symja.plus(right, left));
    // The summation index must not capture, or print like, a symbol of the user's.
    IAST inputs = F.List(time, right, left);
    this.index =
        F.Dummy(
            Stream.iterate("j", name -> name + "j")
                .filter(
                    name ->
                        inputs.isFree(
                            part -> part.isSymbol() && part.toString().equals(name), true))
                .findFirst()
                .orElseThrow());
    long span =
        sources.isEmpty() ? 0 : walks.starts().get(sources.size() - 1) - walks.starts().get(0);
    this.fair = Suppliers.memoize(() -> new FairForm(time, span / 2, job));
  }

  @Override
  public List<IExpr> sources() {
    return sources;
  }

  @Override
  public IExpr total() {
    return ClosedForm.power(either, time);
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    if (position.isInterval()) {
      throw ClosedForm.none("An interval");
    }
    IExpr twice = Symja.evaluate(F.Expand(F.Plus(time, position, F.Negate(x))));
    IExpr rightSteps = Symja.evaluate(F.Expand(F.Times(F.C1D2, twice)));
    IExpr powers =
        right.equals(left)
            ? ClosedForm.power(right, time)
            : F.Times(
                ClosedForm.power(right, rightSteps),
                ClosedForm.power(left, F.Expand(F.Subtract(time, rightSteps))));
    return Symja.evaluate(F.Times(ifEven(twice), F.Binomial(time, rightSteps), powers));
  }

  @Override
  public IExpr meeting(IExpr gap) {
    long half = gap.toLongDefault() / 2;
    if (half == 0 || right.equals(left)) {
      return F.Times(F.Sqr(total()), half == 0 ? F.C1 : fair.get().meeting(half));
    }
    if (right.equals(F.C0) || left.equals(F.C0)) {
      return F.C0;
    }
    IExpr h = F.ZZ(half);
    // The index starts at 0, because Symja tries every summand there and would divide by zero.
    IExpr k = Symja.plus(index, h);
    IExpr term =
        F.Times(
            F.Power(F.CN1, index),
            F.Binomial(F.Expand(F.Times(F.C2, k)), index),
            F.Binomial(time, k),
            F.Power(F.Times(right, left), k),
            ClosedForm.power(either, F.Times(F.C2, F.Subtract(time, k))),
            F.Power(k, F.CN1));
    return F.Times(
        h, Symja.evaluate(F.Sum(Symja.evaluate(term), F.List(index, F.C0, F.Subtract(time, h)))));
  }

  @Override
  public IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    IExpr written =
        FairForm.occursIn(indeterminates)
            ? fair.get().present(value, indeterminates)
            : new PolynomialWriter(indeterminates, job).write(value);
    // A parity factor is 0 or 1, so its powers are itself.
    return Symja.evaluate(
        written
            .replaceAll(
                part ->
                    part.isPower()
                            && isParity(part.base())
                            && part.exponent().isInteger()
                            && part.exponent().isPositive()
                        ? part.base()
                        : F.NIL)
            .orElse(written));
  }

  private static boolean isParity(IExpr expression) {
    return expression.isAST(S.Mod, 3) && expression.second().equals(F.C2);
  }

  /** Returns 1 where a sum is even and 0 where it is odd. Its symbols stand for integers. */
  private static IExpr ifEven(IExpr sum) {
    IASTAppendable reduced = F.PlusAlloc(2);
    long constant = 1;
    for (IExpr term : sum.isPlus() ? Symja.arguments(sum) : List.of(sum)) {
      if (term instanceof IInteger number) {
        constant += number.isEven() ? 0 : 1;
      } else if (term.isTimes()
          && term.first() instanceof IInteger factor
          && term.size() == 3
          && term.second().isSymbol()) {
        reduced.append(factor.isEven() ? F.C0 : term.second());
      } else {
        reduced.append(term);
      }
    }
    reduced.append(F.ZZ(constant % 2));
    return Symja.mod(reduced, F.C2);
  }
}
