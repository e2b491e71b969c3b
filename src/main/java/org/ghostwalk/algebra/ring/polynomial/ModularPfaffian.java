package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.ChineseRemainder;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Limbs;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.Residues;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.algebra.ring.modular.ToeplitzRecursion;
import org.ghostwalk.algebra.ring.modular.Workspace;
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

  /** The changes of variable that the matrix has had. */
  private final List<Quadratic> changes;

  /** Whether there is no variable, so that the coefficients are the entries, with their zeros. */
  private final boolean numeric;

  private final Residues coefficients;
  private final int[][] exponents;
  private final SkewShape shape;

  /** The points that one pencil serves: a line along the first axis. It is 1 if there is none. */
  private final int line;

  private final Supplier<PencilLayout> pencil;

  private ModularPfaffian(
      Job job, IntegerMatrix matrix, SkewShape shape, PfaffianAxes axes, List<Quadratic> changes) {
    this.changes = changes;
    this.job = job;
    this.line = axes.line();
    this.matrix = matrix;
    this.pencil = Suppliers.memoize(() -> new PencilLayout(matrix.layout));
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
    List<Quadratic> changes = new ArrayList<>();
    SkewMatrix<Polynomial> changed = original;
    for (int variable : variables) {
      Optional<Quadratic> change = Quadratic.suggested(changed, variable);
      Optional<SkewMatrix<Polynomial>> halved =
          change.isEmpty() ? Optional.empty() : change.get().apply(changed, job);
      if (halved.isPresent()) {
        changes.add(change.orElseThrow());
        changed = halved.get();
      }
    }
    PolynomialRing ring = new PolynomialRing(job);
    SkewShape shape = SkewShape.of(changed, ring::isZero, (a, b) -> a.sameValue(b, ring));
    IntegerMatrix matrix = new IntegerMatrix(job, changed, shape.toeplitz());
    return PfaffianAxes.of(matrix, variables, job)
        .map(axes -> new ModularPfaffian(job, matrix, shape, axes, changes));
  }

  /** Estimates the steps for a result with so many coefficients of so many bits. */
  static double steps(double onePfaffian, double points, double bits, double inputLimbs) {
    double primes = bits / Modulus.BITS + 2;
    double perPoint = onePfaffian + Math.min(points, 1e4) / 25;
    return primes * (points * perPoint + inputLimbs / 25 + 150)
        + points * 3 * Integers.productSteps(bits, bits);
  }

  /** Estimates the memory for such a result. */
  static double bytes(double points, double bits) {
    return points * (bits / 6 + 32);
  }

  double steps() {
    double limbs =
        matrix.coefficients.stream().mapToDouble(c -> c.bitLength() / Limbs.BITS + 1).sum();
    double perPoint = matrix.coefficients.size() + grid.interpolationWork();
    double undoing = changes.size() * grid.points() * grid.interpolationWork() * (5 + bits / 200.0);
    return undoing
        + steps(
            line > 1 ? pencil.get().steps() / pointsPerRun() : shape.steps(),
            grid.points(),
            (double) bits,
            limbs + grid.points() * perPoint / line);
  }

  /** Returns how many points one run of a kernel serves. */
  private int pointsPerRun() {
    return axes.hasCorner() ? 2 * line : line;
  }

  Polynomial evaluate() {
    double steps = steps();
    job.require(steps, bytes(grid.points(), (double) bits));
    ChineseRemainder remainders = new ChineseRemainder(job, bits, modulus -> true);
    List<Modulus> moduli = remainders.moduli();
    double stepsPerRun = steps / moduli.size() / grid.points() * pointsPerRun();
    ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);
    List<int[]> images;
    try {
      images = job.map(moduli.size(), i -> image(moduli.get(i), workspaces, stepsPerRun));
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

  /** Returns the Pfaffian's coefficients modulo a prime. */
  private int[] image(Modulus modulus, ThreadLocal<Workspace> workspaces, double stepsPerRun) {
    double[] residues = coefficients.modulo(modulus);
    double[] values = new double[grid.points()];
    int perTask = pointsPerRun() * Math.max(1, POINTS_PER_TASK / pointsPerRun());
    job.map(
        (values.length - 1) / perTask + 1,
        task -> {
          int end = Math.min(values.length, (task + 1) * perTask);
          for (int point = task * perTask; point < end; point += pointsPerRun()) {
            if (line > 1) {
              pencils(residues, point, values, workspaces.get(), modulus);
            } else {
              values[point] =
                  pfaffian(entries(residues, point, modulus), workspaces.get(), modulus);
            }
            job.tick(stepsPerRun);
          }
          return task;
        });
    grid.interpolate(values, line > 1 ? 1 : 0, modulus, job);
    int[] image = new int[values.length];
    Arrays.setAll(image, point -> (int) values[point]);
    return image;
  }

  /** Returns the distinct entries at a point. */
  private double[] entries(double[] residues, int point, Modulus modulus) {
    if (numeric) {
      return residues;
    }
    double[] monomials = grid.evaluate(exponents, point, modulus);
    double[] entries = new double[matrix.entries.size()];
    int next = 0;
    for (int e = 0; e < entries.length; e++) {
      double sum = 0;
      int room = modulus.lazyProducts();
      for (int monomial : matrix.entries.get(e)) {
        if (room-- == 0) {
          sum = modulus.reduce(sum);
          room += modulus.lazyProducts();
        }
        sum += residues[next++] * monomials[monomial];
      }
      entries[e] = sum;
    }
    modulus.reduce(entries, 0, entries.length);
    return entries;
  }

  private double pfaffian(double[] entries, Workspace workspace, Modulus modulus) {
    OptionalDouble quick =
        shape.toeplitz() == 0 ? OptionalDouble.empty() : recursion(shape, entries, modulus);
    if (quick.isPresent()) {
      return quick.getAsDouble();
    }
    SkewElimination elimination = workspace.elimination(shape.order());
    int[] ends = shape.ends();
    for (int i = 0; i < ends.length; i++) {
      fill(elimination.rowToFill(i, ends[i]), entries, matrix.layout[i], i + 1, ends[i]);
    }
    return elimination.pfaffian(modulus, job);
  }

  /**
   * Writes the coefficients along the line that starts at a point. With a corner it starts from the
   * next line, where the last entry is not 0: taking that entry away takes away its minor.
   */
  private void pencils(
      double[] residues, int point, double[] values, Workspace workspace, Modulus modulus) {
    for (int start = point + pointsPerRun() - line; start >= point; start -= line) {
      double[] slope = entries(residues, start, modulus);
      double[] sum = entries(residues, start + 1, modulus);
      RowSums.add(slope, -1, sum, 0, sum.length);
      modulus.multiply(slope, -1, 0, sum.length);
      List<double[]> found =
          pencil.get().pfaffian(sum, slope, line - 1, start > point, modulus, workspace, job);
      System.arraycopy(found.get(0), 0, values, start, line);
      if (found.size() > 1) {
        double corner = sum[matrix.layout[shape.order() - 2][shape.order() - 1]];
        for (int k = 0; k < line; k++) {
          values[point + k] = modulus.reduce(found.get(0)[k] - corner * found.get(1)[k]);
        }
        return;
      }
    }
  }

  private OptionalDouble recursion(SkewShape toeplitz, double[] entries, Modulus modulus) {
    double[] first = new double[toeplitz.toeplitz()];
    fill(first, entries, matrix.layout[0], 1, first.length);
    double[][] border = new double[toeplitz.order() - first.length][];
    for (int j = first.length; j < toeplitz.order(); j++) {
      double[] column = new double[j];
      for (int i = 0; i < j; i++) {
        column[i] = entries[matrix.layout[i][j]];
      }
      border[j - first.length] = column;
    }
    return ToeplitzRecursion.pfaffian(first, border, modulus, job);
  }

  static void fill(double[] row, double[] entries, int[] layout, int from, int to) {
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
    Polynomial pfaffian =
        Polynomial.of(
            powerLists,
            Lists.transform(numerators, factor::multiply),
            matrix.denominator.divide(shared));
    for (Quadratic change : changes) {
      pfaffian = change.undo(pfaffian, job);
    }
    return pfaffian;
  }
}
