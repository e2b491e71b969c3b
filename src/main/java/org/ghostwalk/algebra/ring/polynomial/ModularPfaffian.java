package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.ChineseRemainder;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.PencilPfaffian;
import org.ghostwalk.algebra.ring.modular.Residues;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.algebra.ring.modular.ToeplitzRecursion;
import org.ghostwalk.job.Job;

/**
 * The Pfaffian of a matrix of numbers, or of polynomials in few variables: evaluate on a grid,
 * eliminate modulo many primes, interpolate, and lift by Chinese remainders. The degree and
 * coefficient bounds are proven, and elimination pivots, so no prime and no point can be unlucky.
 *
 * <p>If the entries are linear in a variable, a whole line of the grid is one pencil.
 */
final class ModularPfaffian {
  private static final int MAX_VARIABLES = 24;
  private static final int MAX_DEGREE = 1 << 20;

  private static final int POINTS_PER_TASK = 256;

  private final Job job;
  private final IntegerMatrix matrix;
  private final InterpolationGrid grid;
  private final PfaffianAxes axes;
  private final long bits;

  /** Whether there is no variable, so that the coefficients are the entries, with their zeros. */
  private final boolean numeric;

  private final Residues coefficients;
  private final int[][] exponents;
  private final SkewShape shape;

  /** The points that one run of a kernel serves: a line along the first axis if it is a pencil. */
  private final int line;

  private ModularPfaffian(Job job, IntegerMatrix matrix, SkewShape shape, PfaffianAxes axes) {
    this.job = job;
    this.line = axes.line();
    this.matrix = matrix;
    this.grid = axes.grid();
    this.axes = axes;
    this.bits = matrix.coefficientBits();
    this.numeric = matrix.monomials.stream().allMatch(powers -> powers.length == 0);
    this.coefficients = new Residues(numeric ? matrix.numbers() : matrix.coefficients);
    this.exponents = grid.exponents(matrix.monomials);
    // A leading block that is singular at one point and prime is likely to be so at all of them.
    Modulus trial = Modulus.first();
    this.shape =
        shape.toeplitz() == 0
                || line > 1
                || recursion(
                        shape, entries(coefficients.modulo(trial), grid.points() - 1, trial), trial)
                    .isPresent()
            ? shape
            : shape.banded();
  }

  /** Plans the computation for a matrix of even order, unless the grid would be enormous. */
  static Optional<ModularPfaffian> plan(Job job, SkewMatrix<Polynomial> original) {
    Set<Integer> variables = new TreeSet<>();
    for (Polynomial entry : new HashSet<>(original.entries())) {
      for (int term = 0; term < entry.terms(); term++) {
        long[] powers = entry.powers(term);
        for (int i = 0; i < powers.length; i += 2) {
          variables.add((int) powers[i]);
        }
        if (variables.size() > MAX_VARIABLES || entry.degree(term) > MAX_DEGREE) {
          return Optional.empty();
        }
      }
    }
    PolynomialRing ring = new PolynomialRing(job);
    SkewShape shape = SkewShape.of(original, ring::isZero, (a, b) -> a.sameValue(b, ring));
    IntegerMatrix matrix = new IntegerMatrix(job, original, shape.toeplitz());
    return PfaffianAxes.of(matrix, variables, job)
        .map(axes -> new ModularPfaffian(job, matrix, shape, axes));
  }

  /** Estimates the steps for a result with so many coefficients of so many bits. */
  static double steps(double onePfaffian, double points, double bits, double inputLimbs) {
    double primes = bits / Modulus.BITS + 2;
    double perPoint = onePfaffian + Math.min(points, 1e4) / 15;
    return primes * (points * perPoint + inputLimbs / 15 + 200)
        + points * 3 * Integers.productSteps(bits, bits);
  }

  double steps() {
    double limbs = matrix.coefficients.stream().mapToDouble(c -> c.bitLength() / 27.0 + 1).sum();
    double perPoint = matrix.coefficients.size() + grid.interpolationWork();
    return steps(
        line > 1 ? PencilPfaffian.steps(shape.order()) / line : shape.steps(),
        grid.points(),
        (double) bits,
        limbs + grid.points() * perPoint / line);
  }

  Polynomial evaluate() {
    double steps = steps();
    job.require(steps, grid.points() * (bits / 7.0 + 16));
    ChineseRemainder remainders = new ChineseRemainder(job, bits, modulus -> true);
    List<Modulus> moduli = remainders.moduli();
    double stepsPerPoint = steps / moduli.size() / grid.points();
    ThreadLocal<long[][]> workspaces =
        ThreadLocal.withInitial(() -> new long[matrix.layout.length][matrix.layout.length]);
    int perTask = line * Math.max(1, POINTS_PER_TASK / line);
    List<int[]> images;
    try {
      images =
          job.map(
              moduli.size(),
              i -> {
                Modulus modulus = moduli.get(i);
                long[] residues = coefficients.modulo(modulus);
                int[] values = new int[grid.points()];
                job.map(
                    (values.length - 1) / perTask + 1,
                    task -> {
                      for (int point = task * perTask;
                          point < Math.min(values.length, (task + 1) * perTask);
                          point += line) {
                        if (line > 1) {
                          pencil(residues, point, values, modulus);
                        } else {
                          values[point] =
                              (int)
                                  pfaffian(entries(residues, point, modulus), workspaces, modulus);
                        }
                        job.tick(stepsPerPoint * line);
                      }
                      return task;
                    });
                grid.interpolate(values, line > 1 ? 1 : 0, modulus, job);
                return values;
              });
    } finally {
      workspaces.remove();
    }
    return assemble(
        job.map(
            grid.points(),
            point -> {
              job.tick(0);
              return remainders.rebuild(images, point);
            }));
  }

  /** Returns the distinct entries at a point. */
  private long[] entries(long[] residues, int point, Modulus modulus) {
    if (numeric) {
      return residues;
    }
    long[] monomials = grid.evaluate(exponents, point, modulus);
    long[] entries = new long[matrix.entries.size()];
    int next = 0;
    for (int e = 0; e < entries.length; e++) {
      int[] terms = matrix.entries.get(e);
      long sum = 0;
      for (int t = 0; t < terms.length; t++) {
        sum += residues[next++] * monomials[terms[t]];
        if ((t & 255) == 255) {
          sum = modulus.reduce(sum);
        }
      }
      entries[e] = modulus.reduce(sum);
    }
    return entries;
  }

  private long pfaffian(long[] entries, ThreadLocal<long[][]> workspaces, Modulus modulus) {
    OptionalLong quick =
        shape.toeplitz() == 0 ? OptionalLong.empty() : recursion(shape, entries, modulus);
    if (quick.isPresent()) {
      return quick.getAsLong();
    }
    long[][] workspace = workspaces.get();
    int[] ends = shape.ends();
    for (int i = 0; i < workspace.length; i++) {
      fill(workspace[i], entries, matrix.layout[i], i + 1, ends[i]);
    }
    return SkewElimination.pfaffian(workspace, ends, modulus, job);
  }

  /** Writes the coefficients along the line that starts at a point. */
  private void pencil(long[] residues, int point, int[] values, Modulus modulus) {
    long[] constant = entries(residues, point, modulus);
    long[] sum = entries(residues, point + 1, modulus);
    long[] slope = new long[sum.length];
    Arrays.setAll(slope, e -> modulus.reduce(sum[e] - constant[e]));
    long[] powers =
        PencilPfaffian.coefficients(laidOut(sum), laidOut(slope), line - 1, modulus, job);
    for (int k = 0; k < line; k++) {
      values[point + k] = (int) powers[k];
    }
  }

  private long[][] laidOut(long[] entries) {
    long[][] upper = new long[shape.order()][shape.order()];
    for (int i = 0; i < upper.length; i++) {
      fill(upper[i], entries, matrix.layout[i], i + 1, upper.length);
    }
    return upper;
  }

  private OptionalLong recursion(SkewShape toeplitz, long[] entries, Modulus modulus) {
    long[] first = new long[toeplitz.toeplitz()];
    fill(first, entries, matrix.layout[0], 1, first.length);
    long[][] border = new long[toeplitz.order() - first.length][];
    for (int j = first.length; j < toeplitz.order(); j++) {
      long[] column = new long[j];
      for (int i = 0; i < j; i++) {
        column[i] = entries[matrix.layout[i][j]];
      }
      border[j - first.length] = column;
    }
    return ToeplitzRecursion.pfaffian(first, border, modulus, job);
  }

  private static void fill(long[] row, long[] entries, int[] layout, int from, int to) {
    for (int j = from; j < to; j++) {
      row[j] = entries[layout[j]];
    }
  }

  private Polynomial assemble(List<BigInteger> values) {
    List<long[]> powerLists = new ArrayList<>();
    List<BigInteger> numerators = new ArrayList<>();
    for (int point = 0; point < values.size(); point++) {
      if (values.get(point).signum() != 0) {
        powerLists.add(axes.monomial(point));
        numerators.add(values.get(point));
      }
    }
    BigInteger shared = Integers.gcd(matrix.numerator, matrix.denominator);
    BigInteger factor = matrix.numerator.divide(shared);
    return Polynomial.of(
        powerLists,
        Lists.transform(numerators, factor::multiply),
        matrix.denominator.divide(shared));
  }
}
