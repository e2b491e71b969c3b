package org.ghostwalk.algebra.ring.ball;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.Limbs;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.job.Job;

/**
 * Encloses a Pfaffian by eliminating on the midpoints and bounding the error afterwards, in n³/6
 * products of fixed-point numbers. About 100 bits are lost, and the logarithm of the condition
 * number; elimination on balls loses some bits at every step.
 *
 * <p>Rook pivoting gives A = L·D·Lᵀ + Δ, where L is unit triangular with no entry much above 1, D
 * has the blocks [[0,d],[−d,0]], and Δ holds the radii and all roundings. So Pf A = Pf(D + E), with
 * ‖E‖₂ ≤ ε = ‖L⁻¹‖₂² ‖Δ‖₂. Expand that Pfaffian in the d: their coefficients are Pfaffians of
 * principal submatrices of E, which are at most ε^k at order 2k. Hence |Pf A − ∏d| ≤ ∏(|d| + ε) −
 * ∏|d|.
 */
final class FixedPointElimination {
  /** The bits by which entries may grow. */
  static final int HEADROOM = 12;

  /**
   * About 4,000 digits. A product costs the square of this, so longer numbers are left to balls.
   */
  static final int MAX_LIMBS = 600;

  /** The bits after the point that are kept of the lengths of the columns of L. */
  private static final int LENGTH_BITS = 10;

  private final BallRing ring;
  private final int order;
  private final int limbs;

  /** Row and column i are multiplied by 2^scales[i], which leaves every entry below 1. */
  private final long[] scales;

  /** A unit in the last place is 2^−point. */
  private final int point;

  private final FixedPointMatrix rest;

  /** The entries of L below the diagonal, each to 2^−52. */
  private final double[][] lower;

  /**
   * Bounds what the input's radii and all roundings change in one entry (Δ), in units of the last
   * place.
   */
  private BigInteger error = BigInteger.ZERO;

  private boolean graded;
  private boolean negated;

  FixedPointElimination(BallRing ring, SkewMatrix<Ball> matrix, int headroom) {
    this(ring, matrix, scales(matrix, ring.job()), headroom);
  }

  private FixedPointElimination(
      BallRing ring, SkewMatrix<Ball> matrix, long[] scales, int headroom) {
    this.ring = ring;
    this.order = matrix.order();
    this.limbs = Ints.constrainToRange(limbs(ring), FixedPointRow.LIMBS_PER_DOUBLE, MAX_LIMBS);
    this.scales = scales;
    this.point = Limbs.BITS * limbs - 1 - headroom;
    this.lower = new double[order][order];
    this.rest =
        new FixedPointMatrix(
            order,
            limbs,
            (i, j) -> fixed(matrix.upper(i, j).scale(scales[i] + scales[j])),
            ring.job());
    // Two truncations on reading. Each of the n/2 steps then adds its dropped products, and half
    // the errors of two quotients and of a pivot row: below 3(limbs + 2)·2^22 in all.
    error = error.add(BigInteger.valueOf(2 + order / 2 * ((3 * (limbs + 2L)) << (Limbs.BITS - 1))));
  }

  static int limbs(BallRing ring) {
    return ring.bits() / Limbs.BITS + 1;
  }

  /**
   * Tells whether some entry is zero, or so much smaller than its row that floats may do better.
   */
  boolean isGraded() {
    return graded;
  }

  /** Returns the enclosure, unless the entries outgrow their room. */
  Optional<Ball> pfaffian() {
    return pivots().map(this::enclose);
  }

  /**
   * Writes a matrix with entries below 1 as a sum of terms c·x∧y with unit vectors x and y, and
   * returns a bound on each |c|. The pivots give terms that fall about as fast as the singular
   * values. Any matrix is a sum of n/2 terms that are at most its norm, and so is Δ.
   */
  static List<Ball> termSizes(BallRing ring, SkewMatrix<Ball> matrix) {
    int order = matrix.order();
    FixedPointElimination fixed =
        new FixedPointElimination(ring, matrix, new long[order], HEADROOM);
    Optional<List<BigInteger>> pivots = fixed.pivots();
    if (pivots.isEmpty()) {
      return Collections.nCopies(order / 2, ring.integer(order));
    }
    List<BigInteger> sizes =
        new ArrayList<>(
            Collections.nCopies(order / 2, fixed.error.multiply(BigInteger.valueOf(order))));
    for (int k = 0; k < order; k += 2) {
      // The product of two columns' lengths, in units of 2^−LENGTH_BITS, is rounded well up.
      long lengths =
          (long) Math.scalb(fixed.columnLength(k) * fixed.columnLength(k + 1), LENGTH_BITS) + 2;
      sizes.add(
          pivots
              .get()
              .get(k / 2)
              .abs()
              .multiply(BigInteger.valueOf(lengths))
              .shiftRight(LENGTH_BITS)
              .add(BigInteger.ONE));
    }
    return sizes.stream().map(size -> ring.integer(size).scale(-fixed.point)).toList();
  }

  private double columnLength(int column) {
    return Math.sqrt(1 + Arrays.stream(lower).mapToDouble(row -> row[column] * row[column]).sum());
  }

  private Optional<List<BigInteger>> pivots() {
    List<BigInteger> pivots = new ArrayList<>(Collections.nCopies(order / 2, BigInteger.ZERO));
    for (int k = 0; k < order; k += 2) {
      Optional<List<FixedPointRow>> rows = pivotRows(k);
      if (rows.isEmpty()) {
        break;
      }
      FixedPointRow u = rows.get().get(0);
      FixedPointRow v = rows.get().get(1);
      BigInteger pivot = u.at(k + 1);
      if (pivot.abs().bitLength() >= Limbs.BITS * limbs) {
        return Optional.empty();
      }
      pivots.set(k / 2, pivot);
      FixedPointRow mu = u.over(pivot, k + 2);
      FixedPointRow nu = v.over(pivot, k + 2);
      for (int i = k + 2, end = nu.end(mu.end(i)); i < end; i++) {
        lower[i][k] = -nu.quotient(i);
        lower[i][k + 1] = mu.quotient(i);
      }
      rest.update(k + 2, u, v, mu, nu);
    }
    return Optional.of(pivots);
  }

  private Ball enclose(List<BigInteger> pivots) {
    BigInteger epsilon =
        error
            .multiply(BigInteger.valueOf(order))
            .shiftLeft(logSquaredNormOfInverse(lower, ring.job()));
    Ball product = ring.product(pivots.stream().map(ring::integer).toList());
    Ball widened =
        ring.product(pivots.stream().map(d -> ring.integer(d.abs().add(epsilon))).toList());
    Ball bound = ring.subtract(widened, product.mid().signum() < 0 ? product.negate() : product);
    return ring.add(negated ? product.negate() : product, Ball.error(bound.magnitude()))
        .scale(-(long) point * pivots.size() - Arrays.stream(scales).sum());
  }

  /**
   * Moves to (k, k+1) an entry that is largest in its row and column, and returns those two rows.
   */
  private Optional<List<FixedPointRow>> pivotRows(int k) {
    for (int start = k; start < order; start++) {
      int p = start;
      FixedPointRow u = rest.row(p, k);
      int q = u.largest(k);
      if (u.at(q).signum() != 0) {
        FixedPointRow v = rest.row(q, k);
        for (int r = v.largest(k); v.at(r).abs().compareTo(u.at(q).abs()) > 0; r = v.largest(k)) {
          p = q;
          q = r;
          u = v;
          v = rest.row(q, k);
        }
        List<FixedPointRow> rows = List.of(u, v);
        exchange(k, k, p, rows);
        exchange(k, k + 1, q == k ? p : q, rows);
        return Optional.of(rows);
      }
    }
    return Optional.empty();
  }

  private void exchange(int k, int q, int p, List<FixedPointRow> rows) {
    if (q != p) {
      rest.exchange(k, q, p);
      Collections.swap(Arrays.asList(lower), q, p);
      rows.forEach(row -> row.exchange(q, p));
      negated = !negated;
    }
  }

  private BigInteger fixed(Ball entry) {
    graded |= entry.magnitude() < -point / 2;
    if (entry.magnitude() < -point) {
      return BigInteger.ZERO;
    }
    int shift = Math.toIntExact(entry.exponent() + point);
    error = error.max(entry.radius().shiftLeft(shift));
    return entry.mid().shiftLeft(shift);
  }

  /**
   * Returns b with ‖L⁻¹‖₂² ≤ 2^b. Forward substitution in doubles gives X with |L·X − I| ≤ γₙ|L||X|
   * (Higham, Accuracy and Stability of Numerical Algorithms, Theorem 8.5). With L's own rounding,
   * ‖L·X − I‖₂ ≤ δ = n(n+2)·2^−52·‖X‖_F, and ‖L⁻¹‖₂ ≤ ‖X‖_F/(1 − δ). In any case it is below 2ⁿ.
   */
  static int logSquaredNormOfInverse(double[][] lower, Job job) {
    int n = lower.length;
    double[][] inverse = new double[n][];
    double squares = 0;
    for (int i = 0; i < n; i++) {
      double[] row = new double[i + 1];
      row[i] = 1;
      for (int t = 0; t < i; t++) {
        RowSums.add(row, -lower[i][t], inverse[t], 0, t + 1);
      }
      inverse[i] = row;
      squares += Arrays.stream(row).map(x -> x * x).sum();
      job.tick((double) i * i / 100);
    }
    return Math.scalb(n * (n + 2.0) * Math.sqrt(squares), -52) < 0.25
        ? Math.getExponent(squares) + 2
        : 2 * n;
  }

  /** Brings each row's largest entry close to 1, by Ruiz's iteration on the exponents. */
  static long[] scales(SkewMatrix<Ball> matrix, Job job) {
    long[] scales = new long[matrix.order()];
    for (boolean changed = true; changed; ) {
      long[] largest = new long[scales.length];
      Arrays.fill(largest, Long.MIN_VALUE);
      for (int i = 0; i < scales.length; i++) {
        for (int j = i + 1; j < scales.length; j++) {
          if (!matrix.upper(i, j).isExactZero()) {
            long magnitude = matrix.upper(i, j).magnitude() + scales[i] + scales[j];
            largest[i] = Math.max(largest[i], magnitude);
            largest[j] = Math.max(largest[j], magnitude);
          }
        }
        job.tick(scales.length);
      }
      changed = false;
      for (int i = 0; i < scales.length; i++) {
        long step = largest[i] == Long.MIN_VALUE ? 0 : Math.floorDiv(-largest[i], 2);
        scales[i] += step;
        changed |= step != 0;
      }
    }
    return scales;
  }
}
