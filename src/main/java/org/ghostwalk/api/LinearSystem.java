package org.ghostwalk.api;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.linear.Elimination;
import org.ghostwalk.linear.IntegerSystem;
import org.ghostwalk.linear.SubsystemSearch;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The equations m·x = b over the rationals, solved. Every vector has been checked by
 * multiplication.
 */
public final class LinearSystem {
  private final Elimination elimination;

  private LinearSystem(Elimination elimination) {
    this.elimination = elimination;
  }

  /** Solves a system whose entries are exact rationals. */
  public static LinearSystem solve(
      List<? extends List<? extends IExpr>> matrix, List<? extends IExpr> right, Options options) {
    return options.run(
        "Use fewer unknowns.",
        job -> new LinearSystem(Elimination.of(IntegerSystem.of(matrix, right), job)));
  }

  /**
   * Returns every inconsistent set of rows of the least size, as row numbers from 1; none if
   * consistent.
   */
  public static List<List<Integer>> smallestInconsistentSubsystems(
      List<? extends List<? extends IExpr>> matrix, List<? extends IExpr> right, Options options) {
    return options.run(
        "The subsystem search tries every set of rows; the non-zero entries of RationalSolve's"
            + " certificate show one inconsistent set.",
        job -> List.copyOf(SubsystemSearch.smallest(IntegerSystem.of(matrix, right), job)));
  }

  /** Tells whether there is a solution. */
  public boolean isConsistent() {
    return elimination.solution().isPresent();
  }

  /** Tells whether there is exactly one solution. */
  public boolean isUnique() {
    return isConsistent() && nullSpace().isEmpty();
  }

  /** Returns the rank of m. */
  public int rank() {
    return elimination.rank();
  }

  /** Returns the rank of m with b as one more column. */
  public int augmentedRank() {
    return rank() + (isConsistent() ? 0 : 1);
  }

  /** Returns a basis of the vectors x with m·x = 0, as primitive integer vectors. */
  public List<List<BigInteger>> nullSpace() {
    return elimination.nullSpace();
  }

  /** Returns a solution, with any free unknowns at zero, if there is one. */
  public Optional<List<IRational>> solution() {
    return elimination.solution().map(List::copyOf);
  }

  /** Returns a primitive integer y with y·m = 0 and y·b &gt; 0, if there is no solution. */
  public Optional<List<BigInteger>> certificate() {
    return elimination.certificate();
  }
}
