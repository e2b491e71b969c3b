package org.ghostwalk.particles.chain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.linear.ChainEquations;
import org.ghostwalk.algebra.linear.Elimination;
import org.ghostwalk.algebra.linear.IntegerSystem;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.algebra.matrix.MatrixComputations;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** A small chain's equations, solved exactly. The weights may hold symbols. */
final class ExactEquations implements ChainEquations<IExpr> {
  private static final double SYMBOLIC_STEPS = 1000;

  /** What each entry of the matrix costs for each solve, at the least. */
  private static final double STEPS_AN_ENTRY = 100;

  private final SparseChain chain;
  private final Job job;
  private final int[] open;
  private final List<List<IExpr>> matrix;

  ExactEquations(SparseChain chain, Job job) {
    this.chain = chain;
    this.job = job;
    this.open = chain.open();
    this.matrix = Arrays.stream(open).mapToObj(this::equation).toList();
  }

  /** Estimates the work without what long numbers add to it. */
  static double leastSteps(double states, int order) {
    return order * states * states * (STEPS_AN_ENTRY + states);
  }

  /**
   * Estimates the work of so many solves, each of which takes the last as its right side. The r-th
   * solution has the r-th power of the determinant below it, and each sum of such fractions takes a
   * gcd. With symbols the length is a degree, in each of them.
   */
  double steps(int order, boolean inSteps) {
    double size = open.length;
    double moves = Arrays.stream(open).map(state -> chain.row(state).length()).sum();
    double sums = moves * (inSteps ? order * order / 2.0 : order);
    int symbols = Variables.of(Symja.list(chain.weights())).size();
    double length =
        matrix.stream()
            .mapToDouble(
                row ->
                    row.stream()
                        .mapToDouble(
                            entry ->
                                symbols > 0
                                    ? entry.leafCount() / 8.0
                                    : entry instanceof IRational number
                                        ? number.toBigDenominator().bitLength()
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

  @Override
  public SparseChain chain() {
    return chain;
  }

  @Override
  public IExpr valueOf(IExpr number) {
    return number;
  }

  @Override
  public IExpr weight(int number) {
    return chain.weights().get(number);
  }

  @Override
  public IExpr add(IExpr a, IExpr b) {
    return a.plus(b);
  }

  @Override
  public IExpr multiply(IExpr a, IExpr b) {
    return a.times(b);
  }

  @Override
  public List<List<IExpr>> solve(List<List<IExpr>> sides) {
    List<List<IExpr>> right =
        Arrays.stream(open)
            .mapToObj(state -> sides.stream().map(side -> side.get(state)).toList())
            .toList();
    boolean isRational =
        Stream.concat(matrix.stream(), right.stream())
            .flatMap(List::stream)
            .allMatch(IExpr::isRational);
    List<? extends List<? extends IExpr>> solutions =
        isRational && open.length > 0
            ? Elimination.of(IntegerSystem.of(matrix, right, sides.size()), job)
                .solutions()
                .orElseThrow()
            : sides.stream().map(this::byCramersRule).toList();
    return solutions.stream().map(this::onAllStates).toList();
  }

  private List<IExpr> onAllStates(List<? extends IExpr> solution) {
    List<IExpr> values = new ArrayList<>(Collections.nCopies(chain.size(), F.C0));
    IntStream.range(0, open.length).forEach(i -> values.set(open[i], solution.get(i)));
    return values;
  }

  private List<IExpr> equation(int state) {
    SparseChain.Row row = chain.row(state);
    List<IExpr> entries = new ArrayList<>(Collections.nCopies(open.length, F.C0));
    IExpr leaving = F.C0;
    for (int k = 0; k < row.length(); k++) {
      IExpr weight = weight(row.weights().get(k));
      int column = Arrays.binarySearch(open, row.targets().get(k));
      leaving = row.targets().get(k) == state ? leaving : leaving.plus(weight);
      if (column >= 0) {
        entries.set(column, Line.difference(F.C0, weight));
      }
    }
    entries.set(Arrays.binarySearch(open, state), Line.difference(leaving, F.C0));
    return entries;
  }

  /** The rational solver takes no symbols. */
  private List<IExpr> byCramersRule(List<IExpr> side) {
    Relations relations = new Relations(new Indeterminates(), job);
    IExpr whole = determinant(matrix);
    return IntStream.range(0, open.length)
        .mapToObj(
            j ->
                determinant(
                    IntStream.range(0, open.length)
                        .mapToObj(i -> replaced(matrix.get(i), j, side.get(open[i])))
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
