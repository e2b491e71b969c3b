package org.ghostwalk.api;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.formula.Tau;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.ring.polynomial.PolynomialWriter;
import org.ghostwalk.solve.Computation;
import org.ghostwalk.solve.Solver;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Pfaffians and determinants of matrices of numbers or polynomials, given as lists of rows. */
public final class Matrices {
  private static final String ADVICE =
      "Fewer indeterminates, or numbers with the option WorkingPrecision, are far cheaper.";

  private Matrices() {}

  /**
   * Returns the Pfaffian: 1 if the matrix is empty and 0 if its order is odd. It must be
   * alternating.
   */
  public static IExpr pfaffian(List<? extends List<? extends IExpr>> matrix, Options options) {
    return options.run(
        ADVICE,
        job ->
            options
                .solver(job, precision(matrix))
                .solve(pfaffianOf(alternating(matrix, job)))
                .get(0));
  }

  /**
   * Returns the exact Pfaffian in packed form. A real entry counts as the decimal that it shows.
   */
  public static Polynomial pfaffianPolynomial(
      List<? extends List<? extends IExpr>> matrix, Options options) {
    return options.run(
        ADVICE,
        job ->
            new Polynomial(
                options.solver(job, Precision.EXACT).exact(pfaffianOf(alternating(matrix, job)))));
  }

  /**
   * Returns the determinant, expanded and with no denominators introduced; 1 if the matrix is
   * empty.
   */
  public static IExpr determinant(List<? extends List<? extends IExpr>> matrix, Options options) {
    requireSquare(matrix);
    // A zero matrix bordered by the rows has their determinant as its Pfaffian.
    SkewMatrix<IExpr> bordered =
        new SkewMatrix<IExpr>(matrix.size(), (i, j) -> F.C0)
            .bordered(matrix.stream().map(List::<IExpr>copyOf).toList(), (a, b) -> F.C0);
    return options.run(
        ADVICE, job -> options.solver(job, precision(matrix)).solve(pfaffianOf(bordered)).get(0));
  }

  /**
   * Applies the τ rule to a polynomial in {@code TauPlus} and {@code TauMinus}, for these ghost
   * signs.
   */
  public static IExpr tauReduce(IExpr polynomial, List<Integer> signs, Options options) {
    return options.run(
        "Use GhostDeterminant.",
        job -> {
          Solver solver = options.solver(job, Precision.of(List.of(polynomial)));
          Solver.Exact exact = solver.exact(valueOf(polynomial));
          Indeterminates indeterminates = exact.indeterminates();
          return solver.round(
              new PolynomialWriter(indeterminates, job)
                  .write(
                      Tau.reduce(
                          exact.values().get(0), indeterminates, FinalState.checked(signs), job)));
        });
  }

  private static Computation pfaffianOf(SkewMatrix<IExpr> matrix) {
    return new Computation() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        return List.of(reader.ring().pfaffian(matrix.map(reader::read)));
      }
    };
  }

  private static Computation valueOf(IExpr expression) {
    return new Computation() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        return List.of(reader.read(expression));
      }
    };
  }

  private static SkewMatrix<IExpr> alternating(
      List<? extends List<? extends IExpr>> matrix, Job job) {
    requireSquare(matrix);
    Solver exact = new Solver(job, Precision.EXACT, false);
    for (int i = 0; i < matrix.size(); i++) {
      for (int j = i; j < matrix.size(); j++) {
        IExpr above = matrix.get(i).get(j);
        IExpr below = matrix.get(j).get(i);
        boolean evident =
            above instanceof IRational number
                ? number.negate().equals(below)
                : F.Times(F.CN1, above).equals(below);
        if (!evident && !exact.solve(valueOf(F.Plus(above, below))).get(0).equals(F.C0)) {
          throw new RefusalException(
              "The matrix is not alternating: entry {"
                  + (i + 1)
                  + ","
                  + (j + 1)
                  + "} is "
                  + Symja.show(above)
                  + (i == j
                      ? ". The diagonal must be 0."
                      : " and entry {"
                          + (j + 1)
                          + ","
                          + (i + 1)
                          + "} is "
                          + Symja.show(below)
                          + ". Each must be the negative of the other."));
        }
      }
    }
    return new SkewMatrix<>(matrix.size(), (i, j) -> matrix.get(i).get(j));
  }

  private static void requireSquare(List<? extends List<? extends IExpr>> matrix) {
    for (int i = 0; i < matrix.size(); i++) {
      if (matrix.get(i).size() != matrix.size()) {
        throw new RefusalException(
            "The matrix is ragged or not square: it has "
                + matrix.size()
                + " rows, and row "
                + (i + 1)
                + " has "
                + matrix.get(i).size()
                + " entries. Give every row "
                + matrix.size()
                + ".");
      }
    }
  }

  private static Precision precision(List<? extends List<? extends IExpr>> matrix) {
    return matrix.stream().map(Precision::of).reduce(Precision.EXACT, Precision::with);
  }
}
