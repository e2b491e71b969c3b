package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.math.DoubleMath;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.job.Job;

/**
 * A polynomial matrix scaled to integer coefficients, with equal entries stored once: the matrices
 * of homogeneous models have few distinct ones.
 */
final class IntegerMatrix {
  /** The original Pfaffian is this one's times {@code numerator / denominator}. */
  final BigInteger numerator;

  final BigInteger denominator;

  final EntryTable table = new EntryTable();

  /** The number in {@link #table} of each entry above the diagonal. */
  final int[][] layout;

  private record Scaled(Polynomial entry, BigInteger multiplier, BigInteger divisor) {}

  /** Scales a matrix whose leading block of this order is to stay Toeplitz. */
  IntegerMatrix(Job job, SkewMatrix<Polynomial> matrix, int toeplitz) {
    int order = matrix.order();
    BigInteger[] rows = new BigInteger[order];
    Arrays.fill(rows, BigInteger.ONE);
    for (int i = 0; i < order; i++) {
      job.tick(order);
      for (int j = i == 0 ? 1 : Math.max(i + 1, toeplitz); j < order; j++) {
        rows[i] = Integers.lcm(rows[i], matrix.upper(i, j).denominator());
      }
    }
    // Row i and column i are multiplied by rows[i], or else every entry by one common multiple.
    long byRows =
        toeplitz > 0 ? Long.MAX_VALUE : Arrays.stream(rows).mapToLong(BigInteger::bitLength).sum();
    BigInteger common = BigInteger.ONE;
    for (int i = 0; i < order && (long) common.bitLength() * order / 2 <= byRows; i++) {
      common = Integers.lcm(common, rows[i]);
    }
    if ((long) common.bitLength() * order / 2 <= byRows) {
      Arrays.fill(rows, BigInteger.ONE);
    } else {
      common = BigInteger.ONE;
    }
    denominator = Arrays.stream(rows).reduce(common.pow(order / 2), BigInteger::multiply);
    BigInteger[] contents = borderContents(matrix, common, toeplitz);
    numerator = Arrays.stream(contents).reduce(BigInteger.ONE, BigInteger::multiply);
    layout = new int[order][order];
    Map<Scaled, Integer> seen = new HashMap<>();
    for (int i = 0; i < order; i++) {
      job.tick(10.0 * order);
      BigInteger scale = common.multiply(rows[i]);
      for (int j = i + 1; j < order; j++) {
        BigInteger multiplier = rows[j].equals(BigInteger.ONE) ? scale : scale.multiply(rows[j]);
        layout[i][j] =
            i > 0 && j < toeplitz
                ? layout[0][j - i]
                : seen.computeIfAbsent(
                    new Scaled(matrix.upper(i, j), multiplier, contents[j]), this::add);
      }
    }
  }

  /**
   * Returns, for each index whose row is zero above the diagonal, the factor by which the common
   * multiple overshoots its column. The borders of survivor Pfaffians are such columns.
   */
  private static BigInteger[] borderContents(
      SkewMatrix<Polynomial> matrix, BigInteger common, int first) {
    BigInteger[] contents = new BigInteger[matrix.order()];
    for (int j = 0; j < contents.length; j++) {
      int index = j;
      contents[j] = BigInteger.ONE;
      if (j >= first
          && !common.equals(BigInteger.ONE)
          && IntStream.range(j + 1, contents.length)
              .allMatch(k -> matrix.upper(index, k).terms() == 0)) {
        contents[j] =
            common.divide(
                IntStream.range(0, j)
                    .mapToObj(i -> matrix.upper(i, index).denominator())
                    .reduce(BigInteger.ONE, Integers::lcm));
      }
    }
    return contents;
  }

  private int add(Scaled scaled) {
    Polynomial entry = scaled.entry();
    BigInteger factor =
        Integers.exactQuotient(scaled.multiplier(), scaled.divisor().multiply(entry.denominator()));
    int[] terms = new int[entry.terms()];
    BigInteger[] numerators = new BigInteger[terms.length];
    for (int term = 0; term < terms.length; term++) {
      terms[term] = table.numberOf(entry.powers(term));
      numerators[term] = Integers.product(entry.numerator(term), factor);
    }
    // Entries that were computed apart are often equal, as on a ring.
    return table.numberOf(new EntryTable.Entry(terms, numerators));
  }

  /**
   * Returns b such that no coefficient of the Pfaffian exceeds 2^b. A coefficient is at most the
   * Pfaffian's maximum on the unit torus, where an entry is at most its norm; and Pf⁴ = det² is at
   * most the product of the rows' squared lengths, by Hadamard's inequality.
   */
  long coefficientBits() {
    List<BigInteger> norms = table.entries.stream().map(EntryTable.Entry::norm).toList();
    // Each norm is rounded up to 32 bits, so that its square can be held as a double and a power of
    // two.
    int[] shifts = norms.stream().mapToInt(norm -> Math.max(0, norm.bitLength() - 32)).toArray();
    double[] tops =
        IntStream.range(0, shifts.length)
            .mapToDouble(
                e -> norms.get(e).shiftRight(shifts[e]).doubleValue() + Math.min(1, shifts[e]))
            .toArray();
    double bits = 0;
    for (int i = 0; i < layout.length; i++) {
      int highest = 0;
      for (int j = 0; j < layout.length; j++) {
        highest = i == j ? highest : Math.max(highest, shifts[entry(i, j)]);
      }
      double length = 0;
      for (int j = 0; j < layout.length; j++) {
        if (i != j) {
          int e = entry(i, j);
          length += tops[e] * tops[e] / (1L << (2 * Math.min(31, highest - shifts[e])));
        }
      }
      bits += 2.0 * highest + DoubleMath.log2(Math.max(1, length));
    }
    // The second bit covers the rounding of the doubles.
    return (long) (bits / 4) + 2;
  }

  /** Returns the variable of which the last entry is a multiple, if it stands nowhere else. */
  Optional<Integer> cornerVariable() {
    int order = layout.length;
    int[] corner = order < 2 ? new int[0] : table.entries.get(layout[order - 2][order - 1]).terms();
    long[] powers = corner.length == 1 ? table.monomials.get(corner[0]) : new long[0];
    return powers.length == 2 && powers[1] == 1 && !occurs((int) powers[0], 0)
        ? Optional.of((int) powers[0])
        : Optional.empty();
  }

  /** Tells whether a variable stands in some column from this one on, but for the last entry. */
  boolean occurs(int variable, int firstColumn) {
    long[] degrees = ofEntries(powers -> InterpolationGrid.exponent(powers, variable));
    for (int i = 0; i < layout.length - 2; i++) {
      for (int j = Math.max(i + 1, firstColumn); j < layout.length; j++) {
        if (degrees[layout[i][j]] > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** Returns for each distinct entry the greatest measure of its monomials. */
  private long[] ofEntries(ToLongFunction<long[]> measure) {
    long[] measures = table.monomials.stream().mapToLong(measure).toArray();
    long[] greatest = new long[table.entries.size()];
    Arrays.fill(greatest, Assignment.FORBIDDEN);
    for (int e = 0; e < greatest.length; e++) {
      for (int monomial : table.entries.get(e).terms()) {
        greatest[e] = Math.max(greatest[e], measures[monomial]);
      }
    }
    return greatest;
  }

  private int entry(int i, int j) {
    return layout[Math.min(i, j)][Math.max(i, j)];
  }

  /**
   * Returns the greatest value that an additive measure of monomials can take on a term of the
   * Pfaffian, or nothing if the zeros force the Pfaffian to vanish. A matching taken in both
   * directions is a permutation, so half of the best assignment is a bound.
   */
  OptionalLong greatest(ToLongFunction<long[]> measure, Job job) {
    long[] best = ofEntries(measure);
    long[][] weights = new long[layout.length][layout.length];
    for (int i = 0; i < layout.length; i++) {
      int row = i;
      Arrays.setAll(weights[i], j -> row == j ? Assignment.FORBIDDEN : best[entry(row, j)]);
    }
    return Assignment.maximum(weights, job).stream()
        .map(total -> Math.floorDiv(total, 2))
        .findFirst();
  }
}
