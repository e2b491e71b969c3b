package org.ghostwalk.particles.waiting;

import com.google.common.collect.Iterables;
import com.google.common.math.BigIntegerMath;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.linear.Elimination;
import org.ghostwalk.algebra.linear.IntegerSystem;
import org.ghostwalk.algebra.matrix.MatrixComputations;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The moments of a chain's time to end, by one linear system each. With steps, (1 − P)m_r = 1 + Σ
 * C(r,j) P m_j over 0 &lt; j &lt; r; with rates, −Q m_r = r·m_(r−1).
 */
record ChainMoments(ParticleChain chain, boolean inSteps, Job job) {
  private static final double SYMBOLIC_STEPS = 1000;

  /** What each entry of the matrix costs for each moment, at the least. */
  private static final double STEPS_AN_ENTRY = 100;

  /** Estimates the work without what long numbers add to it. */
  static double leastSteps(double states, int order) {
    return order * states * states * (STEPS_AN_ENTRY + 2 * states);
  }

  double steps(int order) {
    return steps(matrix(), order);
  }

  IExpr moment(int order) {
    if (!chain.surelyEnds()) {
      return F.CInfinity;
    }
    List<List<Long>> states = List.copyOf(chain.rows().keySet());

    List<List<IExpr>> matrix = matrix();
    job.require(steps(matrix, order), 0);
    List<Map<List<Long>, IExpr>> moments = new ArrayList<>();
    for (int r = 1; r <= order && !states.isEmpty(); r++) {
      List<IExpr> values =
          solve(matrix, states.stream().map(state -> known(state, moments)).toList());
      Map<List<Long>, IExpr> moment = new HashMap<>();
      IntStream.range(0, states.size()).forEach(i -> moment.put(states.get(i), values.get(i)));
      moments.add(moment);
    }
    IExpr mean = mean(chain.start(), Iterables.getLast(moments, Map.of()));
    return mean.isRational() ? mean : new Relations(new Indeterminates(), job).factor(mean);
  }

  /**
   * Estimates the work. The r-th moments have the r-th power of the determinant below them, and
   * each sum of such fractions takes a gcd. With symbols the length is a degree, in each of them.
   */
  private double steps(List<List<IExpr>> matrix, int order) {
    double size = matrix.size();
    double moves = chain.rows().values().stream().mapToInt(Map::size).sum();
    double sums = moves * (inSteps ? order * order / 2.0 : order);
    int symbols = NormalForms.variables(Symja.list(matrix, Symja::list)).size();
    double length =
        matrix.stream()
            .mapToDouble(
                row ->
                    row.stream()
                        .mapToDouble(
                            entry ->
                                symbols > 0
                                    ? entry.leafCount() / 8.0
                                    : entry.isRational()
                                        ? ((IRational) entry).toBigDenominator().bitLength()
                                        : 8)
                        .max()
                        .orElse(0))
            .sum();
    if (symbols > 0) {
      return SYMBOLIC_STEPS
          * (size * order + sums / 10)
          * Math.pow(1 + length * order, symbols + 1.0);
    }
    double words = 1 + length * order / Long.SIZE;
    return leastSteps(size, order)
        + order * size * size * words * words / 100
        + sums * (100 + words * words / 5);
  }

  private List<List<IExpr>> matrix() {
    List<List<Long>> states = List.copyOf(chain.rows().keySet());
    return states.stream().map(state -> equation(state, states)).toList();
  }

  private List<IExpr> equation(List<Long> state, List<List<Long>> states) {
    Map<List<Long>, IExpr> row = row(state);
    IExpr leaving = row.values().stream().reduce(F.C0, IExpr::plus);
    return states.stream()
        .map(to -> Line.difference(to.equals(state) ? leaving : F.C0, row.getOrDefault(to, F.C0)))
        .toList();
  }

  /** Returns the right side for the next moment, from the lower ones. */
  private IExpr known(List<Long> state, List<Map<List<Long>, IExpr>> lower) {
    int order = lower.size() + 1;
    if (!inSteps && order > 1) {
      return Iterables.getLast(lower).getOrDefault(state, F.C0).times(F.ZZ(order));
    }
    return IntStream.range(1, order)
        .mapToObj(
            j -> mean(row(state), lower.get(j - 1)).times(F.ZZ(BigIntegerMath.binomial(order, j))))
        .reduce(F.C1, IExpr::plus);
  }

  private Map<List<Long>, IExpr> row(List<Long> state) {
    return chain.rows().getOrDefault(state, Map.of());
  }

  private static IExpr mean(Map<List<Long>, IExpr> law, Map<List<Long>, IExpr> values) {
    return law.entrySet().stream()
        .map(term -> term.getValue().times(values.getOrDefault(term.getKey(), F.C0)))
        .reduce(F.C0, IExpr::plus);
  }

  private List<IExpr> solve(List<List<IExpr>> matrix, List<IExpr> right) {
    if (Stream.concat(matrix.stream(), Stream.of(right))
        .flatMap(List::stream)
        .allMatch(IExpr::isRational)) {
      return List.copyOf(
          Elimination.of(IntegerSystem.of(matrix, right), job).solutions().orElseThrow().get(0));
    }
    // Cramer's rule, since the rational solver takes no symbols.
    Relations relations = new Relations(new Indeterminates(), job);
    IExpr whole = determinant(matrix);
    return IntStream.range(0, right.size())
        .mapToObj(
            j ->
                determinant(
                    IntStream.range(0, right.size())
                        .mapToObj(i -> replaced(matrix.get(i), j, right.get(i)))
                        .toList()))
        .map(
            numerator ->
                numerator.isZero() ? numerator : relations.factor(F.Divide(numerator, whole)))
        .toList();
  }

  private static List<IExpr> replaced(List<IExpr> row, int place, IExpr value) {
    List<IExpr> copy = new ArrayList<>(row);
    copy.set(place, value);
    return copy;
  }

  private IExpr determinant(List<List<IExpr>> rows) {
    SkewMatrix<IExpr> skew = MatrixComputations.forDeterminant(rows);
    return new Solver(job, Precision.EXACT, false)
        .solve(MatrixComputations.minors(skew, skew.order()))
        .get(0);
  }
}
