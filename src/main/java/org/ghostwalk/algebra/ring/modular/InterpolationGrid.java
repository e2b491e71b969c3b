package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.Newton;
import org.ghostwalk.job.Job;

/**
 * The points at which a polynomial of known degrees is evaluated: each variable runs through 0, 1,
 * …, its degree. The same numbering indexes the coefficients after interpolation.
 */
public final class InterpolationGrid {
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

  public static long exponent(long[] powers, int variable) {
    for (int i = 0; i < powers.length; i += 2) {
      if (powers[i] == variable) {
        return powers[i + 1];
      }
    }
    return 0;
  }

  /** Returns the values of monomials, given by {@link #exponents}, at a point. */
  public long[] evaluate(int[][] exponents, int point, Modulus modulus) {
    long[] values = new long[exponents.length];
    Arrays.fill(values, 1);
    int rest = point;
    for (int axis = 0; axis < sizes.length; axis++) {
      int highest = 0;
      for (int[] monomial : exponents) {
        highest = Math.max(highest, monomial[axis]);
      }
      long[] powers = new long[highest + 1];
      powers[0] = 1;
      long coordinate = rest % sizes[axis];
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
  public void interpolate(int[] values, int done, Modulus modulus, Job job) {
    int stride = Arrays.stream(sizes, 0, done).reduce(1, Math::multiplyExact);
    for (int size : Arrays.copyOfRange(sizes, done, sizes.length)) {
      long[] inverseFactorials = new long[size];
      Arrays.setAll(
          inverseFactorials,
          i -> i == 0 ? 1 : modulus.multiply(inverseFactorials[i - 1], modulus.inverse(i)));
      for (int block = 0; block < values.length; block += stride * size) {
        for (int start = block; start < block + stride; start++) {
          Line line = new Line(values, start, stride, inverseFactorials, modulus, job);
          Newton.differences(line);
          Newton.coefficients(line);
        }
      }
      stride *= size;
    }
  }

  /** The values along one axis, in place. */
  private static final class Line implements Newton.Row {
    /** How many entries are updated between two checks for an interruption. */
    private static final int ENTRIES_PER_TICK = 1024;

    private final int[] values;
    private final int start;
    private final int stride;
    private final long[] inverseFactorials;
    private final Modulus modulus;
    private final Job job;

    Line(int[] values, int start, int stride, long[] inverseFactorials, Modulus modulus, Job job) {
      this.values = values;
      this.start = start;
      this.stride = stride;
      this.inverseFactorials = inverseFactorials;
      this.modulus = modulus;
      this.job = job;
    }

    @Override
    public int size() {
      return inverseFactorials.length;
    }

    @Override
    public void subtract(int to, int from, int factor) {
      values[start + to * stride] =
          (int)
              modulus.reduce(
                  values[start + to * stride] - (long) factor * values[start + from * stride]);
      if (to % ENTRIES_PER_TICK == ENTRIES_PER_TICK - 1) {
        job.tick(0);
      }
    }

    @Override
    public void divideByFactorial(int k) {
      values[start + k * stride] =
          (int) modulus.multiply(values[start + k * stride], inverseFactorials[k]);
    }
  }
}
