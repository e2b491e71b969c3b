package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.math.DoubleMath;
import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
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

  /** The distinct monomials, as power lists. */
  final List<long[]> monomials = new ArrayList<>();

  /** The coefficients of all distinct entries, one entry after another. */
  final List<BigInteger> coefficients = new ArrayList<>();

  /** For each distinct entry, the index in {@link #monomials} of each of its terms. */
  final List<int[]> entries = new ArrayList<>();

  /** The index in {@link #entries} of each entry above the diagonal. */
  final int[][] layout;

  private final List<BigInteger> norms = new ArrayList<>();
  private final Map<List<Long>, Integer> monomialIndex = new HashMap<>();

  private final Map<List<List<? extends Number>>, Integer> entryIndex = new HashMap<>();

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
    List<BigInteger> numerators = new ArrayList<>();
    for (int term = 0; term < terms.length; term++) {
      long[] powers = entry.powers(term);
      terms[term] =
          monomialIndex.computeIfAbsent(
              Longs.asList(powers),
              key -> {
                monomials.add(powers);
                return monomials.size() - 1;
              });
      numerators.add(entry.numerator(term).multiply(factor));
    }
    // Entries that were computed apart are often equal, as on a ring.
    return entryIndex.computeIfAbsent(
        List.of(Ints.asList(terms), numerators),
        key -> {
          entries.add(terms);
          coefficients.addAll(numerators);
          norms.add(entry.norm().multiply(factor));
          return entries.size() - 1;
        });
  }

  /**
   * Returns b such that no coefficient of the Pfaffian exceeds 2^b. A coefficient is at most the
   * Pfaffian's maximum on the unit torus, where an entry is at most its norm; and Pf⁴ = det² is at
   * most the product of the rows' squared lengths, by Hadamard's inequality.
   */
  long coefficientBits() {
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

  /** Returns the distinct entries of a matrix with no variable. */
  List<BigInteger> numbers() {
    Iterator<BigInteger> next = coefficients.iterator();
    List<BigInteger> numbers = new ArrayList<>();
    entries.forEach(terms -> numbers.add(terms.length == 0 ? BigInteger.ZERO : next.next()));
    return numbers;
  }

  /** Returns the variable of which the last entry is a multiple, if it stands nowhere else. */
  Optional<Integer> cornerVariable() {
    int order = layout.length;
    int[] corner = order < 2 ? new int[0] : entries.get(layout[order - 2][order - 1]);
    long[] powers = corner.length == 1 ? monomials.get(corner[0]) : new long[0];
    if (powers.length != 2 || powers[1] != 1) {
      return Optional.empty();
    }
    int variable = (int) powers[0];
    BitSet holders = new BitSet();
    for (int e = 0; e < entries.size(); e++) {
      for (int m : entries.get(e)) {
        holders.set(
            e, holders.get(e) || InterpolationGrid.exponent(monomials.get(m), variable) > 0);
      }
    }
    boolean elsewhere =
        IntStream.range(0, order - 2)
            .anyMatch(i -> Arrays.stream(layout[i], i + 1, order).anyMatch(holders::get));
    return elsewhere ? Optional.empty() : Optional.of(variable);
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
    long[] best =
        entries.stream()
            .mapToLong(
                terms ->
                    Arrays.stream(terms)
                        .mapToLong(m -> measure.applyAsLong(monomials.get(m)))
                        .max()
                        .orElse(Assignment.FORBIDDEN))
            .toArray();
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
