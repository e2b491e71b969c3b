package org.ghostwalk.algebra.matrix;

import java.util.List;
import java.util.function.UnaryOperator;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.algebra.ring.relation.PowerBasis;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The Pfaffians of a matrix of expressions, as work that can run in any ring. */
public final class MatrixComputations {
  /** What the exact route takes to read an entry and bring it to the common denominator. */
  private static final double STEPS_PER_ENTRY = 200;

  private MatrixComputations() {}

  /** Returns the value of one expression. */
  public static Computation valueOf(IExpr expression) {
    return new Computation() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        return List.of(reader.read(expression));
      }
    };
  }

  /**
   * Returns the Pfaffians of one order, written as shortly as the relations between entries allow.
   */
  public static Computation minors(SkewMatrix<IExpr> matrix, int order) {
    return new Computation() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        SkewMatrix<E> entries = matrix.map(reader::read);
        return order == matrix.order()
            ? List.of(reader.ring().pfaffian(entries))
            : Minors.of(reader.ring(), entries, order);
      }

      @Override
      public List<Size> estimate(SizeRing ring, ExpressionReader<Size> reader) {
        ring.charge(STEPS_PER_ENTRY * matrix.entries().size(), 0);
        return run(reader);
      }

      @Override
      public IExpr write(Polynomial value, Indeterminates indeterminates, Job job) {
        return Computation.super.write(
            new Relations(indeterminates, job).shorten(value), indeterminates, job);
      }
    };
  }

  /** Returns a matrix whose Pfaffian is the determinant: a zero one, bordered by the rows. */
  public static SkewMatrix<IExpr> forDeterminant(List<List<IExpr>> rows) {
    return new SkewMatrix<IExpr>(rows.size(), (i, j) -> F.C0).bordered(rows, (a, b) -> F.C0);
  }

  /**
   * Returns an equal matrix whose related powers share an indeterminate, and whose reals are
   * fractions.
   */
  public static SkewMatrix<IExpr> prepared(SkewMatrix<IExpr> matrix) {
    UnaryOperator<IExpr> sharing = PowerBasis.sharing(matrix.entries());
    return matrix.map(entry -> entry.isNumber() ? Symja.exact(entry) : sharing.apply(entry));
  }

  /**
   * Returns the Pfaffians of one order as reduced and factored fractions, at the solver's
   * precision.
   */
  public static List<IExpr> factored(SkewMatrix<IExpr> matrix, int order, Solver solver) {
    Solver.Exact exact = solver.exact(minors(matrix, order));
    Indeterminates indeterminates = exact.indeterminates();
    ExpressionReader<Polynomial> reader = indeterminates.reader(new PolynomialRing(solver.job()));
    List<Polynomial> entries = matrix.entries().stream().map(reader::read).distinct().toList();
    return exact.values().stream()
        .map(
            value ->
                solver.round(new Relations(indeterminates, solver.job()).factor(value, entries)))
        .toList();
  }
}
