package org.ghostwalk.algebra.ring.polynomial;

import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.algebra.ring.modular.SkewElimination;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.algebra.ring.modular.ToeplitzRecursion;
import org.ghostwalk.algebra.ring.modular.Workspace;
import org.ghostwalk.job.Job;

/** The kernel that takes the grid point by point, by the method that suits the matrix's shape. */
final class PointKernel implements PfaffianImages.Kernel {
  private final Job job;
  private final int[][] layout;
  private final EntryValues values;
  private final SkewShape shape;

  PointKernel(Job job, IntegerMatrix matrix, SkewShape shape, InterpolationGrid grid) {
    this.job = job;
    this.layout = matrix.layout;
    this.values = new EntryValues(matrix.table, grid);
    // A leading block that is singular at one point and prime is likely to be so at all of them.
    Modulus trial = Modulus.first();
    this.shape =
        shape.toeplitz() == 0
                || recursion(shape, values.modulo(trial).apply(grid.points() - 1), trial)
                    .isPresent()
            ? shape
            : shape.banded();
  }

  @Override
  public int points() {
    return 1;
  }

  @Override
  public double steps() {
    return shape.steps();
  }

  @Override
  public PfaffianImages.Run modulo(Modulus modulus) {
    IntFunction<double[]> entries = values.modulo(modulus);
    return (point, workspace) -> new double[] {pfaffian(entries.apply(point), workspace, modulus)};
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
      RowSums.gather(elimination.rowToFill(i, ends[i]), entries, layout[i], i + 1, ends[i]);
    }
    return elimination.pfaffian(modulus, job);
  }

  private OptionalDouble recursion(SkewShape toeplitz, double[] entries, Modulus modulus) {
    double[] first = new double[toeplitz.toeplitz()];
    RowSums.gather(first, entries, layout[0], 1, first.length);
    double[][] border = new double[toeplitz.order() - first.length][];
    for (int j = first.length; j < toeplitz.order(); j++) {
      double[] column = new double[j];
      for (int i = 0; i < j; i++) {
        column[i] = entries[layout[i][j]];
      }
      border[j - first.length] = column;
    }
    return ToeplitzRecursion.pfaffian(first, border, modulus, job);
  }
}
