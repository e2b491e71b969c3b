package org.ghostwalk.particles.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/** The formal variables of the ghost matrix, as Symja expressions, and their literal evaluation. */
public final class Tau {
  private static final ISymbol PLUS = SymjaInternals.symbol("TauPlus");
  private static final ISymbol MINUS = SymjaInternals.symbol("TauMinus");

  private Tau() {}

  /**
   * Returns the formal variable of a particle in a ghost's column. Ghosts and actors count from 0.
   */
  public static IExpr variable(int ghost, int actor) {
    return F.binaryAST2(ghost % 2 == 0 ? PLUS : MINUS, F.ZZ(ghost / 2 + 1), F.ZZ(actor + 1));
  }

  /**
   * Returns the columns of M from those of W: each entry in a ghost's column is multiplied by its
   * τ.
   *
   * @param times multiplies a τ and a weight
   */
  public static <T> List<List<T>> columns(
      int survivors, List<List<T>> weights, BiFunction<IExpr, T, T> times) {
    return IntStream.range(0, weights.size())
        .mapToObj(
            role ->
                role < survivors
                    ? weights.get(role)
                    : IntStream.range(0, weights.size())
                        .mapToObj(
                            actor ->
                                times.apply(
                                    variable(role - survivors, actor),
                                    weights.get(role).get(actor)))
                        .toList())
        .toList();
  }

  /** Applies the paper's τ rule to a polynomial that a user has written. */
  public static Polynomial reduce(
      Polynomial polynomial, Indeterminates indeterminates, List<Integer> signs, Job job) {
    for (int variable = 0; variable < indeterminates.count(); variable++) {
      check(indeterminates.get(variable), signs.size());
    }
    return reduce(new PolynomialRing(job), polynomial, indeterminates, signs, TauRule.PAPER);
  }

  /** Applies a τ rule to every term. A τ whose partner is missing from a term stays. */
  public static <E> E reduce(
      ExactRing<E> ring,
      E polynomial,
      Indeterminates indeterminates,
      List<Integer> signs,
      TauRule rule) {
    return ring.rewrite(
        polynomial,
        powers -> {
          int factor = 1;
          for (int pair = 1; pair <= signs.size(); pair++) {
            List<Integer> plus = find(powers, PLUS, pair, indeterminates);
            List<Integer> minus = find(powers, MINUS, pair, indeterminates);
            if (!plus.isEmpty() && !minus.isEmpty()) {
              int i = indeterminates.get((int) powers[plus.get(0)]).second().toIntDefault();
              int j = indeterminates.get((int) powers[minus.get(0)]).second().toIntDefault();
              if (plus.size() + minus.size() > 2
                  || powers[plus.get(0) + 1] > 1
                  || powers[minus.get(0) + 1] > 1
                  || i == j) {
                throw new RefusalException(
                    "A term holds TauPlus["
                        + pair
                        + ","
                        + i
                        + "] and TauMinus["
                        + pair
                        + ","
                        + j
                        + "] in a way that no determinant does. The rule needs one of each, for two"
                        + " different particles.");
              }
              factor *= rule.value(signs.get(pair - 1), i, j);
              powers[plus.get(0) + 1] = 0;
              powers[minus.get(0) + 1] = 0;
            }
          }
          return factor;
        });
  }

  private static List<Integer> find(
      long[] powers, ISymbol head, int pair, Indeterminates indeterminates) {
    List<Integer> found = new ArrayList<>(1);
    for (int i = 0; i < powers.length; i += 2) {
      IExpr variable = indeterminates.get((int) powers[i]);
      if (variable.isAST(head) && variable.first().toIntDefault() == pair) {
        found.add(i);
      }
    }
    return found;
  }

  private static void check(IExpr variable, int pairs) {
    if (variable.isAST(PLUS) || variable.isAST(MINUS)) {
      int pair = variable.isAST2() ? variable.first().toIntDefault() : 0;
      if (pair < 1 || pair > pairs || variable.second().toIntDefault() < 1) {
        throw new RefusalException(
            Symja.show(variable)
                + " does not name a ghost pair from 1 to "
                + pairs
                + " and a particle. Give one sign for each pair.");
      }
    } else if (!variable.isFree(part -> part.equals(PLUS) || part.equals(MINUS), true)) {
      throw new RefusalException(
          Symja.show(variable)
              + " is not a polynomial in TauPlus and TauMinus. Reduce its parts first.");
    }
  }
}
