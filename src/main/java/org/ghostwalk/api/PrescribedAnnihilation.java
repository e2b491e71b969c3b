package org.ghostwalk.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.paper.prescribed.PrescribedSystem;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Asks whether the weight of "this pair annihilates" is a linear combination of the n!
 * Karlin–McGregor products. The equations come from the dynamics; a certificate proves that it is
 * not.
 */
public final class PrescribedAnnihilation {
  private final List<List<IExpr>> tuples = new ArrayList<>();
  private final List<IRational> weights = new ArrayList<>();
  private final List<List<IRational>> matrix = new ArrayList<>();
  private final List<Integer> origins = new ArrayList<>();
  private final LinearSystem system;

  private PrescribedAnnihilation(List<PrescribedSystem> parts, Options options) {
    for (int i = 0; i < parts.size(); i++) {
      tuples.addAll(parts.get(i).tuples());
      weights.addAll(parts.get(i).weights());
      matrix.addAll(parts.get(i).matrix());
      origins.addAll(Collections.nCopies(parts.get(i).tuples().size(), i));
    }
    if (tuples.isEmpty()) {
      throw new RefusalException(
          "No tuple of distinct final positions has this pair annihilated in this order, so there"
              + " is no equation. Give the model more steps, or use IncludeZeroWeights->True.");
    }
    system = LinearSystem.solve(matrix, weights, options);
  }

  /**
   * Builds and solves the system.
   *
   * @param models one discrete model with rational weights, or several with the same n whose
   *     equations are pooled, such as one walk at several horizons
   * @param left the m of the pair (m, m+1), from 1, or nothing for any one pair
   * @param ghostRoles for each final position from left to right, whether a ghost is there
   * @param includeZeros whether tuples of weight zero give equations too
   * @param options the settings
   * @return the solved system, with its equations
   * @throws RefusalException if a weight is not rational, the pair or the roles do not fit, or
   *     there is no equation
   */
  public static PrescribedAnnihilation of(
      List<Model> models,
      OptionalInt left,
      List<Boolean> ghostRoles,
      boolean includeZeros,
      Options options) {
    int n = ghostRoles.size();
    List<Integer> ghosts = IntStream.range(0, n).filter(ghostRoles::get).boxed().toList();
    for (Model model : models) {
      if (model.particles() != n || ghosts.size() != 2) {
        throw new RefusalException(
            "The order has "
                + n
                + " roles, of which "
                + ghosts.size()
                + " are ghosts. Give one role for each of the "
                + model.particles()
                + " particles, with exactly two ghosts.");
      }
    }
    if (left.isPresent() && (left.getAsInt() < 1 || left.getAsInt() >= n)) {
      throw new RefusalException(
          "The pair m = "
              + left.getAsInt()
              + " is out of range. Give m from 1 to "
              + (n - 1)
              + " for the pair (m, m+1), or All.");
    }
    OptionalInt actor = left.stream().map(m -> m - 1).findFirst();
    return new PrescribedAnnihilation(
        options.run(
            "Use fewer particles or steps.",
            job ->
                models.stream()
                    .map(
                        model ->
                            PrescribedSystem.of(
                                options.withGhosts(model, job).discrete().graph(job),
                                actor,
                                ghosts,
                                includeZeros,
                                job))
                    .toList()),
        options);
  }

  /**
   * Returns each equation's final positions: strictly increasing, in lexicographic order by model.
   *
   * @return a list of n positions for each equation
   */
  public List<List<IExpr>> tuples() {
    return Collections.unmodifiableList(tuples);
  }

  /**
   * Returns, for each equation, the index of the model that it comes from.
   *
   * @return indices from 0
   */
  public List<Integer> origins() {
    return Collections.unmodifiableList(origins);
  }

  /**
   * Returns each tuple's weight of evolutions, in which either particle may be the left ghost.
   *
   * @return the right side
   */
  public List<IRational> weights() {
    return Collections.unmodifiableList(weights);
  }

  /**
   * Returns the products ∏ W(xᵢ → z_π(i)), with a column for each π in lexicographic order.
   *
   * @return a row for each equation
   */
  public List<List<IRational>> matrix() {
    return Collections.unmodifiableList(matrix);
  }

  /**
   * Returns the solved system.
   *
   * @return its ranks, and a solution or a certificate
   */
  public LinearSystem system() {
    return system;
  }

  /**
   * Says in a sentence what the system shows, and what it does not.
   *
   * @return the sentence
   */
  public String conclusion() {
    if (!system.isConsistent()) {
      return "No formula exists: the certificate proves the equations inconsistent.";
    }
    if (!system.isUnique()) {
      return "Too few equations: the solution is not unique, so it is no evidence of a formula.";
    }
    int spare = tuples.size() - system.rank();
    return spare == 0
        ? "Too few equations: the solution is unique, but no spare equation tests it."
        : "A candidate formula: the solution is unique, and "
            + spare
            + " spare equations agree with it.";
  }
}
