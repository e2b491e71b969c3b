package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.job.Job;

/**
 * The change of a variable x for s = x² + b·x, where b is an integer. The weights that biased
 * walkers meet depend only on p(1−p), so in s they have half the degree and shorter coefficients.
 * The new variable takes the place of the old.
 */
record Quadratic(int variable, BigInteger b) {
  /** The change takes the square of the degree, also for a polynomial of few terms. */
  private static final int MAX_DEGREE = 1 << 12;

  /** Returns the only change that the first entry with this variable could allow. */
  static Optional<Quadratic> suggested(SkewMatrix<Polynomial> matrix, int variable) {
    return matrix.entries().stream()
        .filter(entry -> entry.variables().get(variable))
        .findFirst()
        .filter(entry -> isShort(entry, variable))
        .flatMap(
            entry ->
                lines(entry, variable).values().stream()
                    .filter(line -> line.size() > 1)
                    .findFirst())
        .filter(line -> line.size() % 2 == 1)
        .map(
            line -> {
              // s^d starts with x^2d + d·b·x^(2d−1).
              BigInteger top =
                  line.get(line.size() - 1).multiply(BigInteger.valueOf(line.size() / 2));
              return new Quadratic(variable, line.get(line.size() - 2).divide(top));
            });
  }

  /** Returns a matrix in s, if every entry is a polynomial in it. */
  Optional<SkewMatrix<Polynomial>> apply(SkewMatrix<Polynomial> matrix, Job job) {
    Map<Polynomial, Polynomial> changed = new HashMap<>();
    for (Polynomial entry : matrix.entries()) {
      if (!changed.containsKey(entry)) {
        if (!isShort(entry, variable)) {
          return Optional.empty();
        }
        Map<List<Long>, List<BigInteger>> lines = lines(entry, variable);
        if (!lines.values().stream().allMatch(line -> divideOut(line, job))) {
          return Optional.empty();
        }
        changed.put(entry, polynomial(lines, entry.denominator()));
      }
    }
    return Optional.of(matrix.map(changed::get));
  }

  /**
   * Estimates what {@link #undo} takes for each coefficient, which grows by a bit for each degree.
   */
  double stepsToUndo(double degree, double bits) {
    return 20 + (b.signum() == 0 ? 0 : degree * (5 + (bits + degree) / 200));
  }

  /** Writes a polynomial in s as one in x. */
  Polynomial undo(Polynomial value, Job job) {
    Map<List<Long>, List<BigInteger>> lines = lines(value, variable);
    List<List<BigInteger>> all = List.copyOf(lines.values());
    job.map(all.size(), i -> multiplyOut(all.get(i), job));
    return polynomial(lines, value.denominator());
  }

  /**
   * Replaces the coefficients in x by those in s, by dividing by s again and again. It fails if a
   * remainder is not a constant.
   */
  private boolean divideOut(List<BigInteger> line, Job job) {
    for (int low = 1; low < line.size(); low++) {
      // From this place on stands the quotient by x. Dividing it by x + b must leave nothing.
      for (int k = line.size() - 2; b.signum() != 0 && k >= low; k--) {
        line.set(k, line.get(k).subtract(b.multiply(line.get(k + 1))));
      }
      if (line.remove(low).signum() != 0) {
        return false;
      }
      job.tick(0);
    }
    return true;
  }

  /** Takes the steps of {@link #divideOut} backwards. */
  private boolean multiplyOut(List<BigInteger> line, Job job) {
    for (int low = line.size() - 1; low >= 1; low--) {
      line.add(low, BigInteger.ZERO);
      for (int k = low; b.signum() != 0 && k < line.size() - 1; k++) {
        line.set(k, line.get(k).add(b.multiply(line.get(k + 1))));
      }
      job.tick(0);
    }
    return true;
  }

  private static boolean isShort(Polynomial entry, int variable) {
    return InterpolationGrid.exponent(entry.monomials.union(), variable) < MAX_DEGREE;
  }

  /**
   * Returns the numerators of the powers of a variable, from the constant up, for each monomial in
   * the other variables.
   */
  private static Map<List<Long>, List<BigInteger>> lines(Polynomial polynomial, int variable) {
    Map<List<Long>, List<BigInteger>> lines = new LinkedHashMap<>();
    for (int term = 0; term < polynomial.terms(); term++) {
      long[] powers = polynomial.powers(term);
      List<Long> others = new ArrayList<>();
      for (int i = 0; i < powers.length; i += 2) {
        if (powers[i] != variable) {
          others.addAll(List.of(powers[i], powers[i + 1]));
        }
      }
      int exponent = (int) InterpolationGrid.exponent(powers, variable);
      List<BigInteger> line = lines.computeIfAbsent(others, key -> new ArrayList<>());
      while (line.size() <= exponent) {
        line.add(BigInteger.ZERO);
      }
      line.set(exponent, polynomial.numerator(term));
    }
    return lines;
  }

  private Polynomial polynomial(Map<List<Long>, List<BigInteger>> lines, BigInteger denominator) {
    List<long[]> monomials = new ArrayList<>();
    List<BigInteger> numerators = new ArrayList<>();
    lines.forEach(
        (others, line) -> {
          for (int k = 0; k < line.size(); k++) {
            if (line.get(k).signum() != 0) {
              // Packing does not need the variables in order.
              monomials.add(
                  Longs.concat(
                      Longs.toArray(others), k == 0 ? new long[0] : new long[] {variable, k}));
              numerators.add(line.get(k));
            }
          }
        });
    return Polynomial.of(monomials, numerators, denominator);
  }
}
