package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.Residues;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.algebra.ring.modular.ToeplitzRecursion;
import org.ghostwalk.algebra.ring.modular.Workspace;
import org.ghostwalk.job.Job;

/**
 * The coefficients of a Pfaffian modulo primes. It evaluates the matrix on the grid, runs the
 * kernel that suits its shape, and interpolates. If the entries are linear in a variable, a whole
 * line of the grid is one pencil.
 */
final class PfaffianImages {
  private static final int POINTS_PER_TASK = 256;

  private final Job job;
  private final IntegerMatrix matrix;
  private final InterpolationGrid grid;
  private final PfaffianAxes axes;

  /** Whether there is no variable, so that the coefficients are the entries, with their zeros. */
  private final boolean numeric;

  private final Residues coefficients;
  private final int[][] exponents;
  private final SkewShape shape;

  /** The points that one pencil serves: a line along the first axis. It is 1 if there is none. */
  private final int line;

  private final Supplier<PencilLayout> pencil;

  PfaffianImages(Job job, IntegerMatrix matrix, SkewShape shape, PfaffianAxes axes) {
    this.job = job;
    this.matrix = matrix;
    this.axes = axes;
    this.grid = axes.grid();
    this.line = axes.line();
    this.pencil = Suppliers.memoize(() -> new PencilLayout(matrix.layout));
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

  /** Estimates the kernel's steps for one point and one prime. */
  double stepsPerPoint() {
    return line > 1 ? pencil.get().steps() / pointsPerRun() : shape.steps();
  }

  /** Returns the coefficients for each prime, and records so many steps in all as it goes. */
  List<int[]> modulo(List<Modulus> moduli, double steps) {
    double stepsPerRun = steps / moduli.size() / grid.points() * pointsPerRun();
    ThreadLocal<Workspace> workspaces = ThreadLocal.withInitial(Workspace::new);
    try {
      return job.map(moduli.size(), i -> image(moduli.get(i), workspaces, stepsPerRun));
    } finally {
      workspaces.remove();
    }
  }

  /** Returns how many points one run of a kernel serves. */
  private int pointsPerRun() {
    return axes.hasCorner() ? 2 * line : line;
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
      RowSums.gather(elimination.rowToFill(i, ends[i]), entries, matrix.layout[i], i + 1, ends[i]);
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
    RowSums.gather(first, entries, matrix.layout[0], 1, first.length);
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
}
