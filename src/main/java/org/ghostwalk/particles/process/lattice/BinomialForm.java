package org.ghostwalk.particles.process.lattice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.particles.process.closed.FiniteSums;
import org.ghostwalk.particles.process.closed.SymmetricGap;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Homogeneous ±1 walks with a symbolic number of steps or symbolic starts, in binomial
 * coefficients.
 *
 * <p>Half a gap has the step generating function (p−q)² + pq(√x + 1/√x)². So it moves as the gap of
 * fair walks does in j steps, with the weight C(T,j) (4pq)^j (p−q)^(2T−2j). Every biased form is
 * that mixture of a fair one, and its terms are positive.
 */
final class BinomialForm implements ClosedForm {
  /** Farther displacements are left as binomial coefficients of their own. */
  private static final int MOST_COLLECTED = 60;

  /** The gap of fair walks, whose change is a binomial law of 2T trials. */
  private record FairGap(IExpr greatest, BinomialBasis basis, FiniteSums sums)
      implements SymmetricGap {
    @Override
    public IExpr at(IExpr m) {
      return basis.gap(m);
    }

    @Override
    public IExpr meeting(IExpr d) {
      IExpr row = Symja.expand(Symja.plus(F.Times(F.C2, greatest), F.C1));
      return F.Subtract(
          F.C1,
          d.isInteger()
              ? sums.of(F.C1, d, m -> Symja.plus(at(m), at(m.dec())))
              : F.Times(
                  Symja.evaluate(F.Power(F.C4, F.Negate(greatest))),
                  sums.of(F.C1, d, m -> F.Binomial(row, Symja.plus(greatest, m)))));
    }
  }

  private final IExpr time;
  private final IExpr right;
  private final IExpr left;
  private final Job job;
  private final List<IExpr> inputs;
  private final FiniteSums sums;
  private final long widestGap;
  private final long widestDisplacement;
  private final BinomialBasis basis;
  private final List<IExpr> standIns;

  BinomialForm(
      LatticeWalks walks, LatticeWalks.Homogeneous weights, List<IExpr> positions, Job job) {
    walks.requirePlanar(job);
    List<IExpr> sources = walks.sources();
    this.time = walks.time();
    this.right = weights.right();
    this.left = weights.left();
    this.job = job;
    this.inputs =
        Stream.of(sources, positions, List.of(time, right, left)).flatMap(List::stream).toList();
    this.sums = new FiniteSums(inputs, job);
    List<IExpr> starts = new ArrayList<>(sources);
    for (Wall wall : walks.boundary().walls()) {
      sources.forEach(x -> starts.add(Symja.expand(F.Subtract(F.Times(F.C2, wall.at()), x))));
    }
    List<IExpr> ends =
        positions.stream().flatMap(y -> Line.ends(y).stream()).filter(IExpr::isRational).toList();
    this.widestGap =
        sources.isEmpty() ? Math.min(MOST_COLLECTED, width(ends) / 2 + 2) : width(starts) / 2;
    long width = width(Stream.concat(starts.stream(), ends.stream()).toList()) + 1;
    boolean alone = starts.size() == 1 || right.isZero() || left.isZero();
    this.widestDisplacement = alone || width > MOST_COLLECTED ? -1 : width;
    this.basis = new BinomialBasis(time, widestGap, Math.max(0, widestDisplacement), job);
    this.standIns = List.of(basis.standIn(right), basis.standIn(left));
  }

  @Override
  public IExpr odds(IExpr displacement) {
    return new LatticeWalks.Homogeneous(right, left).odds(displacement);
  }

  @Override
  public Space space() {
    return Space.ONE_PARITY;
  }

  @Override
  public IExpr total() {
    return ClosedForm.power(Symja.evaluate(Symja.plus(right, left)), time);
  }

  @Override
  public IExpr weight(IExpr x, IExpr position) {
    if (position.isInterval()) {
      return overSites(x, position, sums);
    }
    IExpr displacement = Symja.expand(F.Subtract(position, x));
    if (displacement.isInteger() && Math.abs(displacement.evalf()) <= widestDisplacement) {
      int m = displacement.toIntDefault();
      // All displacements of one parity share the steps that are not counted here.
      long counted = widestDisplacement + Math.floorMod(widestDisplacement + m, 2);
      IExpr shared = Symja.expand(F.Times(F.C1D2, F.Subtract(time, F.ZZ(counted))));
      return F.Times(
          basis.paths(m),
          right.equals(left)
              ? ClosedForm.power(right, time)
              : Symja.product(
                  List.of(
                      F.Power(right, shared),
                      F.Power(left, shared),
                      F.Power(standIns.get(0), F.ZZ((counted + m) / 2)),
                      F.Power(standIns.get(1), F.ZZ((counted - m) / 2)))));
    }
    IExpr twice = Symja.expand(Symja.plus(time, displacement));
    return Symja.evaluate(
        F.Times(BinomialBasis.ifEven(twice), withRightSteps(Symja.expand(F.Times(F.C1D2, twice)))));
  }

  @Override
  public IExpr below(IExpr x, IExpr position) {
    IExpr bound = Symja.expand(F.Subtract(position, x));
    return right.equals(left) && bound.isInteger()
        ? symmetricBelow(Symja.integer(bound, "A distance"), sums)
        : sums.of(F.C0, F.Floor(F.Times(F.C1D2, F.Plus(time, bound, F.CN1))), this::withRightSteps);
  }

  @Override
  public IExpr meeting(IExpr x, IExpr y) {
    IExpr half = Symja.expand(F.Times(F.C1D2, F.Subtract(y, x)));
    // A walker cannot close a gap of h sites in fewer than h steps.
    return half.isZero() ? F.Sqr(total()) : mixed(gap -> gap.meeting(half), half, inputs);
  }

  @Override
  public EndlessLine<IExpr> endless(IExpr loss) {
    IExpr s = Symja.expand(F.Subtract(F.C1, loss));
    List<IExpr> all = List.of(Symja.list(inputs), s);
    return EndlessLine.byDistance(
        2,
        y -> BinomialBasis.ifEven(Symja.expand(Symja.plus(time, y))),
        d -> d.isZero() ? F.C1 : mixed(gap -> gap.parity(d, s, gap.sums()), F.C0, all));
  }

  @Override
  public IExpr present(Polynomial value, Indeterminates indeterminates, Job job) {
    return basis.present(value, indeterminates);
  }

  /**
   * Returns what a function of the gap's law is for these weights, given that it vanishes for fewer
   * than so many steps.
   */
  private IExpr mixed(Function<FairGap, IExpr> value, IExpr fewest, List<IExpr> context) {
    FiniteSums outer = context.equals(inputs) ? sums : new FiniteSums(context, job);
    if (right.equals(left)) {
      return F.Times(F.Sqr(total()), value.apply(new FairGap(time, basis, outer)));
    }
    BinomialBasis inner = new BinomialBasis(outer.index(), widestGap, 0, job);
    Indeterminates indeterminates = new Indeterminates();
    IExpr fair =
        inner.present(
            indeterminates
                .reader(new PolynomialRing(job))
                .read(
                    value.apply(
                        new FairGap(
                            outer.index(),
                            inner,
                            new FiniteSums(List.of(Symja.list(context), outer.index()), job)))),
            indeterminates);
    UnaryOperator<IExpr> at =
        steps -> Symja.evaluate(Symja.substitute(fair, Map.of(outer.index(), steps)));
    IExpr moving = Symja.evaluate(F.Times(F.C4, right, left));
    IExpr resting = Symja.evaluate(F.Subtract(right, left));
    if (moving.isZero()) {
      return F.Times(F.Sqr(total()), at.apply(F.C0));
    }
    // The last term stands apart, because it would be 0^0 at p = q.
    IExpr last = Symja.evaluate(F.Times(F.Power(moving, time), at.apply(time)));
    return Symja.plus(
        basis.standIn(last),
        outer.of(
            fewest,
            Symja.plus(time, F.CN1),
            j ->
                F.Times(
                    F.Binomial(time, j),
                    F.Power(moving, j),
                    F.Power(resting, Symja.expand(F.Times(F.C2, F.Subtract(time, j)))),
                    at.apply(j))));
  }

  private IExpr withRightSteps(IExpr steps) {
    return F.Times(
        F.Binomial(time, steps),
        right.equals(left)
            ? ClosedForm.power(right, time)
            : F.Times(
                ClosedForm.power(right, steps),
                ClosedForm.power(left, Symja.expand(F.Subtract(time, steps)))));
  }

  /** Returns the greatest distance between two points that is a number. */
  private static long width(List<IExpr> points) {
    return Stream.of(
            points.stream().filter(IExpr::isRational).toList(),
            points.stream()
                .map(y -> Symja.expand(F.Subtract(y, points.get(0))))
                .filter(IExpr::isRational)
                .toList())
        .map(known -> known.stream().mapToDouble(IExpr::evalf).summaryStatistics())
        .mapToLong(all -> all.getCount() == 0 ? 0 : (long) Math.ceil(all.getMax() - all.getMin()))
        .max()
        .orElseThrow();
  }
}
