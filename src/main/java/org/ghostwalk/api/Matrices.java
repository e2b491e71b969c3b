package org.ghostwalk.api;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.matrix.Alternation;
import org.ghostwalk.algebra.matrix.MatrixComputations;
import org.ghostwalk.algebra.matrix.ResidueClasses;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.exchange.files.MatrixFile;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.formula.Tau;
import org.matheclipse.core.interfaces.IExpr;

/** Pfaffians and determinants of matrices of numbers or polynomials, given as lists of rows. */
public final class Matrices {
  private static final String ADVICE =
      "Fewer indeterminates, or numbers with the option WorkingPrecision, are far cheaper.";

  private Matrices() {}

  /**
   * Reads a matrix, as the function {@code ReadMatrix} does.
   *
   * @param file CSV, TSV, what numpy or R write, rows in JSON, or Matrix Market
   * @param options whose listener is told of any names of rows and columns that were left out
   * @return the rows, in which decimals are reals and all else is exact
   * @throws RefusalException if the file cannot be read, or a cell is missing or malformed
   */
  public static List<List<IExpr>> read(Path file, Options options) {
    return options.run("Split the file.", job -> MatrixFile.read(file, job::notice));
  }

  /**
   * Returns the Pfaffian, expanded: 1 if the matrix is empty and 0 if its order is odd.
   *
   * @param matrix the rows, alternating after simplifying or up to rounding
   * @param options the precision, method and limits
   * @return the value, exact unless an entry is real or a precision is asked for
   * @throws RefusalException if the matrix is not shown to be alternating, or is too large
   */
  public static IExpr pfaffian(List<? extends List<? extends IExpr>> matrix, Options options) {
    return pfaffian(matrix, MatrixOptions.DEFAULT, options);
  }

  /**
   * Returns the Pfaffian with a tolerance, modulo a number, or factored.
   *
   * @param matrix the rows
   * @param settings the tolerance, modulus and form
   * @param options the precision, method and limits
   * @return the value
   * @throws RefusalException if the matrix is not shown to be alternating, an entry has no residue,
   *     or the work is too large
   */
  public static IExpr pfaffian(
      List<? extends List<? extends IExpr>> matrix, MatrixOptions settings, Options options) {
    return pfaffianMinors(matrix, matrix.size(), settings, options).get(0);
  }

  /**
   * Returns the Pfaffians of all principal submatrices of one order.
   *
   * @param matrix the rows
   * @param order the submatrices' order
   * @param settings the tolerance, modulus and form
   * @param options the precision, method and limits
   * @return one value for each set of so many indices, in lexicographic order
   * @throws RefusalException if the order is negative, or as {@link #pfaffian(List, MatrixOptions,
   *     Options)} does
   */
  public static List<IExpr> pfaffianMinors(
      List<? extends List<? extends IExpr>> matrix,
      int order,
      MatrixOptions settings,
      Options options) {
    if (order < 0) {
      throw new RefusalException("The order of the minors is " + order + ". Give 0 or more.");
    }
    return options.run(
        ADVICE,
        job -> {
          Alternation alternation = new Alternation(square(matrix, job), job);
          SkewMatrix<IExpr> upper =
              settings
                  .modulus()
                  .map(modulus -> alternation.modulo(new ResidueClasses(modulus, job)))
                  .orElseGet(() -> alternation.within(settings.tolerance()));
          return minors(upper, order, settings, options.solver(job, precision(matrix)));
        });
  }

  /**
   * Returns the exact Pfaffian in packed form. A real entry counts as the decimal that it shows,
   * and no relation between indeterminates is used.
   *
   * @param matrix the rows, alternating after simplifying or up to rounding
   * @param options the method and limits
   * @return the polynomial
   * @throws RefusalException if the matrix is not shown to be alternating, or is too large
   */
  public static Polynomial pfaffianPolynomial(
      List<? extends List<? extends IExpr>> matrix, Options options) {
    return options.run(
        ADVICE,
        job ->
            new Polynomial(
                options
                    .solver(job, Precision.EXACT)
                    .exact(
                        MatrixComputations.minors(
                            new Alternation(square(matrix, job), job)
                                .within(OptionalDouble.empty()),
                            matrix.size()))));
  }

  /**
   * Returns the determinant, expanded and with no denominators introduced; 1 if the matrix is
   * empty.
   *
   * @param matrix the rows
   * @param options the precision, method and limits
   * @return the value, exact unless an entry is real or a precision is asked for
   * @throws RefusalException if the matrix is not square, or is too large
   */
  public static IExpr determinant(List<? extends List<? extends IExpr>> matrix, Options options) {
    return determinant(matrix, MatrixOptions.DEFAULT, options);
  }

  /**
   * Returns the determinant modulo a number, or factored.
   *
   * @param matrix the rows
   * @param settings the modulus and form; a tolerance has no effect
   * @param options the precision, method and limits
   * @return the value
   * @throws RefusalException if the matrix is not square, an entry has no residue, or the work is
   *     too large
   */
  public static IExpr determinant(
      List<? extends List<? extends IExpr>> matrix, MatrixOptions settings, Options options) {
    return options.run(
        ADVICE,
        job -> {
          SkewMatrix<IExpr> bordered = MatrixComputations.forDeterminant(square(matrix, job));
          return minors(
                  settings
                      .modulus()
                      .map(modulus -> bordered.map(new ResidueClasses(modulus, job)::reduce))
                      .orElse(bordered),
                  bordered.order(),
                  settings,
                  options.solver(job, precision(matrix)))
              .get(0);
        });
  }

  /**
   * Applies the τ rule.
   *
   * @param polynomial a polynomial in {@code TauPlus} and {@code TauMinus}
   * @param signs each ghost pair's sign, 1 or −1
   * @param options the precision, method and limits
   * @return the reduced polynomial
   * @throws RefusalException if a sign is neither, or the polynomial is too large
   */
  public static IExpr tauReduce(IExpr polynomial, List<Integer> signs, Options options) {
    return options.run(
        "Use GhostDeterminant.",
        job -> {
          Solver solver = options.solver(job, Precision.of(List.of(polynomial)));
          Solver.Exact exact = solver.exact(MatrixComputations.valueOf(polynomial));
          Indeterminates indeterminates = exact.indeterminates();
          return solver.round(
              new PolynomialWriter(indeterminates, job)
                  .write(
                      Tau.reduce(
                          exact.values().get(0), indeterminates, FinalState.checked(signs), job)));
        });
  }

  private static List<IExpr> minors(
      SkewMatrix<IExpr> upper, int order, MatrixOptions settings, Solver solver) {
    SkewMatrix<IExpr> matrix = MatrixComputations.prepared(upper);
    if (settings.modulus().isPresent()) {
      ResidueClasses classes = new ResidueClasses(settings.modulus().get(), solver.job());
      Solver.Exact exact = solver.exact(MatrixComputations.minors(matrix, order));
      return exact.values().stream()
          .map(value -> solver.round(classes.write(value, exact.indeterminates())))
          .toList();
    }
    return settings.factored()
        ? MatrixComputations.factored(matrix, order, solver)
        : solver.solve(MatrixComputations.minors(matrix, order));
  }

  /** Refuses a matrix that is too large to read, as a sparse one of a huge order can be. */
  static List<? extends List<? extends IExpr>> readable(
      List<? extends List<? extends IExpr>> matrix, Job job) {
    double entries = matrix.isEmpty() ? 0 : (double) matrix.size() * matrix.get(0).size();
    job.require(10 * entries, 16 * entries);
    return matrix;
  }

  private static List<List<IExpr>> square(List<? extends List<? extends IExpr>> matrix, Job job) {
    readable(matrix, job);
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
    return matrix.stream().map(List::<IExpr>copyOf).toList();
  }

  private static Precision precision(List<? extends List<? extends IExpr>> matrix) {
    return matrix.stream().map(Precision::of).reduce(Precision.EXACT, Precision::with);
  }
}
