package org.ghostwalk.algebra.ring.modular;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.function.Supplier;
import org.ghostwalk.job.Job;

/**
 * The polynomial Pf(A + u·B) modulo a prime, in at most 4n³/3 multiplications.
 *
 * <p>Take a point s at which M = A + s·B is invertible, and let H = M⁻¹B. Every M·Hᵏ is
 * alternating, so the vectors x, Hx, H²x, … span a space V on which both forms vanish. Its
 * dimension is at most n/2, and in a basis that starts with V the matrices are block triangular.
 * Hence Pf(M + t·B)/Pf M is det(1 + t·H on V), times the same Pfaffian on the vectors orthogonal to
 * V, modulo V. The first factor is read off the first dependency between the vectors. The second is
 * 1 if V has the full dimension, and else is found in the same way, so no pencil is an exception.
 */
public final class PencilPfaffian {
  private final int order;
  private final MatrixProduct slope;
  private final Supplier<MatrixProduct> base;
  private final SkewFactors factors;
  private final Modulus modulus;
  private final Job job;

  /**
   * The space V found so far. Each row carries a tail of extra entries: the coefficients of the
   * polynomial p for which the row is p(H)·x, where x is the current starting vector. That holds
   * modulo the rows from earlier starting vectors, whose tails are cleared.
   */
  private final RowSpace span;

  /**
   * Linear conditions on the next starting vector: its product with each of these rows must be 0.
   * They make it orthogonal to V under M, and 0 at V's pivots.
   */
  private final RowSpace conditions;

  private PencilPfaffian(
      long[][] base, long[][] slope, SkewFactors factors, Modulus modulus, Job job) {
    this.order = base.length;
    this.base = Suppliers.memoize(() -> new MatrixProduct(base, modulus));
    this.slope = new MatrixProduct(slope, modulus);
    this.factors = factors;
    this.modulus = modulus;
    this.job = job;
    this.span = new RowSpace(order, modulus);
    this.conditions = new RowSpace(order, modulus);
  }

  /** Estimates the steps for one prime. */
  public static double steps(double order) {
    return order * order * (order / 64 + 2) + 40 * order;
  }

  /**
   * Returns the coefficients, from the constant up to n/2. It consumes its arguments.
   *
   * @param sum the upper triangle of A + B, as residues, with a zero diagonal
   * @param slope that of B
   * @param degree a bound on the polynomial's degree
   */
  public static long[] coefficients(
      long[][] sum, long[][] slope, int degree, Modulus modulus, Job job) {
    takeDifferences(sum, modulus);
    takeDifferences(slope, modulus);
    for (int point = 1; point <= degree + 1; point++) {
      SkewFactors factors = new SkewFactors(sum, modulus, job);
      if (factors.pfaffian() != 0) {
        return new PencilPfaffian(sum, slope, factors, modulus, job).coefficientsFrom(point);
      }
      for (int i = 0; i < sum.length; i++) {
        long[] row = sum[i];
        long[] step = slope[i];
        Arrays.setAll(row, j -> modulus.reduce(row[j] + step[j]));
      }
      job.tick(0);
    }
    // The polynomial has more zeros than its degree.
    return new long[sum.length / 2 + 1];
  }

  /**
   * Subtracts from each row and column the next, and fills in the lower triangle. That keeps the
   * Pfaffian, and makes a narrow band of a count law's A + B, which is constant above the diagonal.
   */
  private static void takeDifferences(long[][] a, Modulus modulus) {
    int order = a.length;

    for (int i = 0; i + 1 < order; i++) {
      long[] row = a[i];
      long[] next = a[i + 1];
      for (int j = i + 1; j < order; j++) {
        row[j] -= next[j];
      }
      for (int j = i + 1; j < order; j++) {
        row[j] = modulus.reduce(j + 1 < order ? row[j] - row[j + 1] : row[j]);
        a[j][i] = -row[j];
      }
    }
  }

  /** Finds the polynomial in powers of t = u − point, and rewrites it in powers of u. */
  private long[] coefficientsFrom(int point) {
    long[] polynomial = new long[order / 2 + 1];
    polynomial[0] = factors.pfaffian();
    while (span.size() < order / 2) {
      polynomial = product(polynomial, nextFactor());
    }
    // From the powers of t = u − point to those of u.
    for (int low = 0; low < polynomial.length; low++) {
      for (int k = polynomial.length - 2; k >= low; k--) {
        polynomial[k] = modulus.reduce(polynomial[k] - point * polynomial[k + 1]);
      }
    }
    return polynomial;
  }

  /** Enlarges V from a new starting vector, and returns det(1 + t·H) on the part that is added. */
  private long[] nextFactor() {
    int before = span.size();
    long[] vector = startingVector();
    vector[order] = 1;
    int degree = 0;
    while (span.add(vector, order + degree + 1)) {
      long[] next = slope.combine(vector);
      factors.solve(next);
      System.arraycopy(vector, order, next, order + 1, ++degree);
      vector = next;
      job.tick(0);
    }
    for (int i = before; i < span.size(); i++) {
      Arrays.fill(span.row(i), order, vector.length, 0);
    }
    // The last vector depends on the others, so its tail is a characteristic polynomial. It is that
    // of −H, because combining the rows of B multiplies by its transpose, −B. Reversed, and scaled
    // to start with 1, it is det(1 + t·H).
    long[] factor = new long[degree + 1];
    long inverse = modulus.inverse(vector[order + degree]);
    for (int k = 0; k <= degree; k++) {
      factor[k] = modulus.multiply(vector[order + degree - k], inverse);
    }
    return factor;
  }

  /** Returns a vector that is orthogonal to V; it is outside V, being 0 at all of V's pivots. */
  private long[] startingVector() {
    for (int i = conditions.size() / 2; i < span.size(); i++) {
      long[] unit = new long[order];
      unit[span.pivot(i)] = 1;
      conditions.add(unit, order);
      conditions.add(base.get().combine(span.row(i)), order);
      job.tick(0);
    }
    return conditions.annihilator(order + order / 2 + 1);
  }

  /** Multiplies two polynomials, in the length of the first. */
  private long[] product(long[] a, long[] b) {
    long[] product = new long[a.length];
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; a[i] != 0 && j < b.length; j++) {
        product[i + j] = modulus.reduce(product[i + j] + a[i] * b[j]);
      }
    }
    return product;
  }
}
