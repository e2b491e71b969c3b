package org.ghostwalk.particles.process.jump;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.closed.FiniteSums;
import org.ghostwalk.particles.process.closed.SymmetricGap;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Continuous-time walks, in modified Bessel functions: W(m) = e^(−(r+l)t) (r/l)^(m/2) I_m(2t√(rl)).
 * A gap is a symmetric walk at twice the total rate, and reflection gives its chance to vanish.
 */
final class BesselForm implements ClosedForm {
  private final ContinuousWalks walks;
  private final Job job;
  private final List<IExpr> inputs;
  private final FiniteSums sums;
  private final IExpr rate;

  /** A window of n sites needs some n² terms, but only n different ones. */
  private final Map<IExpr, IExpr> gapLaw = new HashMap<>();

  private final SymmetricGap gap =
      new SymmetricGap() {
        @Override
        public IExpr at(IExpr m) {
          return gapLaw.computeIfAbsent(m.isInteger() ? m.abs() : m, key -> step(rate, rate, key));
        }

        @Override
        public IExpr meeting(IExpr d) {
          return F.Subtract(
              F.C1,
              sums.of(F.C1, d, m -> Symja.plus(at(Symja.evaluate(Symja.plus(m, F.CN1))), at(m))));
        }

        @Override
        public IExpr greatest() {
          return F.CInfinity;
        }
      };

  BesselForm(ContinuousWalks walks, List<IExpr> positions, Job job) {
    this.walks = walks;
    this.job = job;
    this.inputs =
        Stream.of(walks.sources(), positions, List.of(walks.time(), walks.right(), walks.left()))
            .flatMap(List::stream)
            .toList();
    this.sums = new FiniteSums(inputs, job);
    this.rate = Symja.evaluate(Symja.plus(walks.right(), walks.left()));
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return walks.odds(displacement);
  }

  @Override
  public Space space() {
    return Space.INTEGERS;
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    return position.isInterval()
        ? overSites(x, position, sums)
        : step(walks.right(), walks.left(), Line.difference(position, x));
  }

  @Override
  public IExpr below(IExpr x, IExpr position) {
    if (!walks.isDeterministic() && !walks.right().equals(walks.left())) {
      throw FreeLaw.noClosedForm("A half-line under unequal rates");
    }
    return symmetricBelow(
        Symja.integer(
            Symja.expand(F.Subtract(position, x)), "The distance from a start to a position"),
        sums);
  }

  @Override
  public IExpr meeting(IExpr x, IExpr y) {
    return gap.meeting(Symja.expand(F.Subtract(y, x)));
  }

  @Override
  public EndlessLine<IExpr> endless(IExpr loss) {
    IExpr s = Symja.expand(F.Subtract(F.C1, loss));
    FiniteSums fresh = new FiniteSums(List.of(Symja.list(inputs), s), job);
    return EndlessLine.byDistance(
        1,
        y -> F.C1,
        d -> walks.isDeterministic() ? ClosedForm.power(s, d) : gap.parity(d, s, fresh));
  }

  /** Only walkers that stand still have finitely many displacements. */
  @Override
  public <E> Optional<FreeLaw.Span<E>> span(FreeLaw<E> law) {
    E none = law.reader().ring().zero();
    return walks.isDeterministic()
        ? Optional.of(new FreeLaw.Span<>(law, F.C0, F.C0, x -> none, none))
        : Optional.empty();
  }

  /** Collects the terms by their exponential factor. */
  @Override
  public IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    IExpr written = new PolynomialWriter(indeterminates, job).write(value);
    Map<IExpr, List<IExpr>> groups = new LinkedHashMap<>();
    for (IExpr term : written.isPlus() ? Symja.arguments(written) : List.of(written)) {
      Map<Boolean, List<IExpr>> factors =
          (term.isTimes() ? Symja.arguments(term) : List.of(term))
              .stream()
                  .collect(
                      Collectors.partitioningBy(
                          f -> f.isPower() && f.base().isE() && !Symja.isConstant(f)));
      groups
          .computeIfAbsent(
              Symja.expand(Symja.product(factors.getOrDefault(true, List.of()))),
              key -> new ArrayList<>())
          .add(Symja.product(factors.getOrDefault(false, List.of())));
    }
    IASTAppendable sum = F.PlusAlloc(groups.size());
    groups.forEach(
        (exponential, terms) -> {
          IExpr sign =
              terms.stream().allMatch(term -> term.isTimes() && term.first().isNegative())
                  ? F.CN1
                  : F.C1;
          sum.append(
              F.Times(
                  sign,
                  exponential,
                  F.ast(
                      terms.stream().map(term -> F.Times(sign, term)).toArray(IExpr[]::new),
                      S.Plus)));
        });
    return Symja.evaluate(sum);
  }

  private IExpr step(IExpr right, IExpr left, IExpr displacement) {
    IExpr time = walks.time();
    IExpr stay = F.Exp(F.Times(F.CN1, Symja.plus(right, left), time));
    if (walks.isDeterministic()) {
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
