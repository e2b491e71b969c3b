package org.ghostwalk.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.linear.Elimination;
import org.ghostwalk.algebra.linear.IntegerSystem;
import org.ghostwalk.algebra.linear.SubsystemSearch;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The equations m·x = b over the rationals, solved. A real number counts as the decimal that it
 * shows. Every vector has been checked by multiplication.
 */
public final class LinearSystem {
  private static final String ADVICE = "Use fewer unknowns.";

  private final Elimination elimination;

  private LinearSystem(Elimination elimination) {
    this.elimination = elimination;
  }

  /**
   * Solves a system with one right side.
   *
   * @param matrix the rows of m
   * @param right b, with one entry for each row
   * @param options the limits
   * @return the solved system
   * @throws RefusalException if the shapes differ, an entry is not rational, or the system is too
   *     large
   */
  public static LinearSystem solve(
      List<? extends List<? extends IExpr>> matrix, List<? extends IExpr> right, Options options) {
    return options.run(
        ADVICE,
        job ->
            new LinearSystem(
                Elimination.of(IntegerSystem.of(Matrices.readable(matrix, job), right), job)));
  }

  /**
   * Solves a system whose right sides are the columns of a matrix. It is consistent if each has a
   * solution.
   *
   * @param matrix the rows of m
   * @param right the rows of b
   * @param options the limits
   * @return the solved system
   * @throws RefusalException if the shapes differ, an entry is not rational, or the system is too
   *     large
   */
  public static LinearSystem solveAll(
      List<? extends List<? extends IExpr>> matrix,
      List<? extends List<? extends IExpr>> right,
      Options options) {
    if (right.isEmpty() || right.get(0).isEmpty()) {
      throw new RefusalException("The right side has no columns. Give at least one.");
    }
    return options.run(
        ADVICE,
        job ->
            new LinearSystem(
                Elimination.of(
                    IntegerSystem.of(
                        Matrices.readable(matrix, job),
                        Matrices.readable(right, job),
                        right.get(0).size()),
                    job)));
  }

  /**
   * Finds every inconsistent set of rows of the least size.
   *
   * @param matrix the rows of m
   * @param right b, with one entry for each row
   * @param options the limits
   * @return the sets, as row numbers from 1; none if the system is consistent
   * @throws RefusalException if the shapes differ, an entry is not rational, or there are too many
   *     sets to try
   */
  public static List<List<Integer>> smallestInconsistentSubsystems(
      List<? extends List<? extends IExpr>> matrix, List<? extends IExpr> right, Options options) {
    return options.run(
        "The subsystem search tries every set of rows; the non-zero entries of RationalSolve's"
            + " certificate show one inconsistent set.",
        job ->
            List.copyOf(
                SubsystemSearch.smallest(
                    IntegerSystem.of(Matrices.readable(matrix, job), right), job)));
  }

  /**
   * Tells whether there is a solution.
   *
   * @return whether every right side has one
   */
  public boolean isConsistent() {
    return elimination.solutions().isPresent();
  }

  /**
   * Tells whether there is exactly one solution.
   *
   * @return whether the system is consistent and the null space is zero
   */
  public boolean isUnique() {
    return isConsistent() && nullSpace().isEmpty();
  }

  /**
   * Returns the rank.
   *
   * @return the rank of m
   */
  public int rank() {
    return elimination.rank();
  }

  /**
   * Returns the augmented rank.
   *
   * @return the rank of m with the right sides as further columns
   */
  public int augmentedRank() {
    return elimination.augmentedRank();
  }

  /**
   * Returns the null space.
   *
   * @return a basis of the vectors x with m·x = 0, as primitive integer vectors
   */
  public List<List<BigInteger>> nullSpace() {
    return elimination.nullSpace();
  }

  /**
   * Returns a solution for the first right side.
   *
   * @return x, with any free unknowns at zero, if the system is consistent
   */
  public Optional<List<IRational>> solution() {
    return solutions().map(all -> all.get(0));
  }

  /**
   * Returns a solution for each right side.
   *
   * @return the columns of x, with any free unknowns at zero, if the system is consistent
   */
  public Optional<List<List<IRational>>> solutions() {
    return elimination.solutions().map(all -> all.stream().map(List::copyOf).toList());
  }

  /**
   * Returns the proof that there is no solution.
   *
   * @return a primitive integer y with y·m = 0, and y·b &gt; 0 for the first right side b that has
   *     no solution; or nothing
   */
  public Optional<List<BigInteger>> certificate() {
    return elimination.certificate();
  }
}
