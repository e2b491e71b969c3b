package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Newton;
import org.ghostwalk.job.Job;

/**
 * The points at which a polynomial of known degrees is evaluated: each variable runs through 0, 1,
 * …, its degree. The same numbering indexes the coefficients after interpolation.
 */
public final class InterpolationGrid {
  /** Up to this degree every coordinate is a residue, and no two are equal modulo a prime. */
  public static final int MAX_DEGREE = 1 << (Modulus.BITS - 1);

  private final int[] variables;
  private final int[] sizes;

  public InterpolationGrid(int[] variables, int[] degrees) {
    this.variables = variables.clone();
    this.sizes = Arrays.stream(degrees).map(degree -> degree + 1).toArray();
  }

  public int points() {
    return Arrays.stream(sizes).reduce(1, Math::multiplyExact);
  }

  /** Returns the multiplications per point that interpolation takes. */
  public double interpolationWork() {
    return Arrays.stream(sizes).sum();
  }

  /** Returns the monomial whose exponents are a point's coordinates. */
  public SortedMap<Integer, Long> monomial(int point) {
    SortedMap<Integer, Long> powers = new TreeMap<>();
    int rest = point;
    for (int axis = 0; axis < sizes.length; axis++) {
      powers.put(variables[axis], (long) (rest % sizes[axis]));
      rest /= sizes[axis];
    }
    return powers;
  }

  /** Returns each monomial's exponents along the axes. Any other variable is set to 1. */
  public int[][] exponents(List<long[]> monomials) {
    return monomials.stream()
        .map(
            powers ->
                Arrays.stream(variables)
                    .map(variable -> (int) exponent(powers, variable))
                    .toArray())
        .toArray(int[][]::new);
  }

  /** Returns a monomial without the variables of so many first axes. */
  public long[] without(int axes, long[] powers) {
    return IntStream.range(0, powers.length)
        .filter(
            i ->
                Arrays.stream(variables, 0, axes).noneMatch(variable -> variable == powers[i & ~1]))
        .mapToLong(i -> powers[i])
        .toArray();
  }

  public static long exponent(long[] powers, int variable) {
    for (int i = 0; i < powers.length; i += 2) {
      if (powers[i] == variable) {
        return powers[i + 1];
      }
    }
    return 0;
  }

  /** Returns the values of monomials, given by {@link #exponents}, at a point. */
  public double[] evaluate(int[][] exponents, int point, Modulus modulus) {
    double[] values = new double[exponents.length];
    Arrays.fill(values, 1);
    int rest = point;
    for (int axis = 0; axis < sizes.length; axis++) {
      int highest = 0;
      for (int[] monomial : exponents) {
        highest = Math.max(highest, monomial[axis]);
      }
      double[] powers = new double[highest + 1];
      powers[0] = 1;
      int coordinate = rest % sizes[axis];
      for (int e = 1; e <= highest; e++) {
        powers[e] = modulus.multiply(powers[e - 1], coordinate);
      }
      for (int m = 0; m < values.length; m++) {
        values[m] = modulus.multiply(values[m], powers[exponents[m][axis]]);
      }
      rest /= sizes[axis];
    }
    return values;
  }

  /**
   * Replaces the values at all points by the coefficients, one axis after another.
   *
   * @param done the number of first axes along which they are coefficients already
   */
  public void interpolate(double[] values, int done, Modulus modulus, Job job) {
    int stride = Arrays.stream(sizes, 0, done).reduce(1, Math::multiplyExact);
    double[] spare = new double[done < sizes.length ? values.length : 0];
    for (int size : Arrays.copyOfRange(sizes, done, sizes.length)) {
      double[] inverses = inverseFactorials(size, modulus);
      for (int start = 0; start < values.length; start += stride * size) {
        Lines lines = new Lines(values, spare, start, stride, inverses, modulus, job);
        Newton.differences(lines);
        Newton.coefficients(lines);
      }
      stride *= size;
    }
  }

  private static double[] inverseFactorials(int count, Modulus modulus) {
    double factorial = 1;
    for (int k = 2; k < count; k++) {
      factorial = modulus.multiply(factorial, k);
    }
    double[] inverses = new double[count];
    inverses[count - 1] = modulus.inverse(factorial);
    for (int k = count - 1; k > 0; k--) {
      inverses[k - 1] = modulus.multiply(inverses[k], k);
    }
    return inverses;
  }

  /** The values along one axis, in place. As many lines as the stride lie side by side. */
  @SuppressWarnings("ArrayRecordComponent") // Lines are never compared.
  private record Lines(
      double[] values,
      double[] spare,
      int start,
      int stride,
      double[] inverseFactorials,
      Modulus modulus,
      Job job)
      implements Newton.Row {
    @Override
    public int size() {
      return inverseFactorials.length;
    }

    @Override
    public void subtractNeighbours(int factor, int side, int from, int to) {
      modulus.subtractShifted(values, factor, side * stride, at(from), at(to), spare);
      job.tick(0);
    }

    @Override
    public void divideByFactorial(int k) {
      modulus.multiply(values, inverseFactorials[k], at(k), at(k + 1));
    }

    private int at(int place) {
      return start + place * stride;
    }
  }
}
