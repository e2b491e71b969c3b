package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.List;
import java.util.function.IntFunction;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.Residues;

/** Evaluates the distinct entries of a matrix at the points of a grid, modulo primes. */
final class EntryValues {
  private final List<EntryTable.Entry> entries;
  private final InterpolationGrid grid;
  private final int[][] exponents;

  /** Whether there is no variable, so that the coefficients are the entries, with their zeros. */
  private final boolean numeric;

  private final Residues coefficients;

  EntryValues(EntryTable table, InterpolationGrid grid) {
    this.entries = table.entries;
    this.grid = grid;
    this.exponents = grid.exponents(table.monomials);
    this.numeric = table.monomials.stream().allMatch(powers -> powers.length == 0);
    this.coefficients =
        new Residues(
            numeric
                ? Lists.transform(
                    entries,
                    entry -> entry.terms().length == 0 ? BigInteger.ZERO : entry.coefficients()[0])
                : table.coefficients());
  }

  /**
   * Reduces the coefficients, and returns what gives the entries at a point. Those must not be
   * changed.
   */
  IntFunction<double[]> modulo(Modulus modulus) {
    double[] residues = coefficients.modulo(modulus);
    return point -> numeric ? residues : at(point, residues, modulus);
  }

  private double[] at(int point, double[] residues, Modulus modulus) {
    double[] monomials = grid.evaluate(exponents, point, modulus);
    double[] values = new double[entries.size()];
    int next = 0;
    for (int e = 0; e < values.length; e++) {
      double sum = 0;
      int room = modulus.lazyProducts();
      for (int monomial : entries.get(e).terms()) {
        if (room-- == 0) {
          sum = modulus.reduce(sum);
          room += modulus.lazyProducts();
        }
        sum += residues[next++] * monomials[monomial];
      }
      values[e] = sum;
    }
    modulus.reduce(values, 0, values.length);
    return values;
  }
}
