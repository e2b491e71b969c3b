package org.ghostwalk.algebra.ring.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.MomentLift;
import org.ghostwalk.algebra.ring.modular.PencilDeterminant;
import org.ghostwalk.algebra.ring.modular.PencilPfaffian;
import org.ghostwalk.algebra.ring.modular.ResiduePencil;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.algebra.ring.modular.Workspace;
import org.ghostwalk.job.Job;

/**
 * The kernel for a matrix that is a pencil A + u·B along the grid's first axis. One run gives the
 * coefficients of a whole line. If the second axis is a corner, the last two columns are a border,
 * which adds a term of rank two, and one run gives two lines.
 *
 * <p>Particles that stand symmetrically give a matrix that is its own mirror image: M[i,j] =
 * M[n−1−j,n−1−i]. Its Pfaffian is the determinant of M[i,j] + M[i,n−1−j] for i and j below n/2, as
 * in Gordon's identity.
 */
final class PencilKernel implements PfaffianImages.Kernel {
  /**
   * One matrix of the pencil, with the number of the distinct entry on either side of the diagonal.
   */
  @SuppressWarnings("ArrayRecordComponent") // Parts are never compared.
  private record Part(EntryTable table, EntryValues values, int[][] places) {}

  private final Job job;
  private final int line;
  private final boolean bordered;

  /** The order without the border. */
  private final int order;

  private final Part constant;
  private final Part slope;
  private final boolean symmetric;

  /** Whether A is {@linkplain ResiduePencil#isFlat flat}. */
  private final boolean flat;

  PencilKernel(Job job, IntegerMatrix matrix, PfaffianAxes axes) {
    this.job = job;
    this.line = axes.line();
    this.bordered = axes.hasCorner();
    this.order = matrix.layout.length - (bordered ? 2 : 0);
    this.constant = part(matrix, axes, 0);
    this.slope = part(matrix, axes, 1);
    boolean mirrored = !bordered;
    boolean same = true;
    for (int i = 0; i < order; i++) {
      for (int j = i + 1; j < order; j++) {
        mirrored &= matrix.layout[i][j] == matrix.layout[order - 1 - j][order - 1 - i];
        same &= constant.places[i][j] == constant.places[0][j + 1 < order ? 1 : j];
      }
    }
    this.symmetric = mirrored;
    this.flat = same;
  }

  /** Returns the coefficient of a power of u, with the corner's variable set to 1. */
  private static Part part(IntegerMatrix matrix, PfaffianAxes axes, int power) {
    EntryTable table = new EntryTable();
    int[][] exponents = axes.grid().exponents(matrix.table.monomials);
    int[] monomials = new int[exponents.length];
    Arrays.setAll(
        monomials,
        m ->
            exponents[m][0] != power
                ? -1
                : table.numberOf(
                    axes.grid().without(axes.hasCorner() ? 2 : 1, matrix.table.monomials.get(m))));
    int[] numbers = new int[matrix.table.entries.size()];
    Arrays.setAll(numbers, e -> table.numberOf(matrix.table.entries.get(e).renumbered(monomials)));
    int[][] places = new int[matrix.layout.length][matrix.layout.length];
    for (int i = 0; i < places.length; i++) {
      for (int j = i + 1; j < places.length; j++) {
        places[i][j] = numbers[matrix.layout[i][j]];
        places[j][i] = places[i][j];
      }
    }
    return new Part(table, new EntryValues(table, axes.grid()), places);
  }

  /**
   * In a term of the Pfaffian, each entry that is not from B is the flat one, but for one in the
   * last column, and one for a border.
   */
  @Override
  public Optional<MomentLift> lift() {
    EntryTable.Entry entry = constant.table.entries.get(constant.places[0][1]);
    int others =
        (bordered ? 1 : 0) + (constant.places[0][order - 1] == constant.places[0][1] ? 0 : 1);
    return flat && entry.terms().length == 1
        ? Optional.of(new MomentLift(job, entry.coefficients()[0].abs(), order / 2 - others, line))
        : Optional.empty();
  }

  @Override
  public int points() {
    return bordered ? 2 * line : line;
  }

  @Override
  public double steps() {
    return PencilPfaffian.steps(order, flat, symmetric);
  }

  @Override
  public PfaffianImages.Run modulo(Modulus modulus) {
    IntFunction<double[]> constants = constant.values.modulo(modulus);
    IntFunction<double[]> slopes = slope.values.modulo(modulus);
    return (point, workspace) ->
        lines(constants.apply(point), slopes.apply(point), modulus, workspace);
  }

  /** Takes the distinct entries of A and of B. */
  private double[] lines(
      double[] constants, double[] slopes, Modulus modulus, Workspace workspace) {
    workspace.reclaim();
    BiFunction<Integer, Boolean, ResiduePencil> pencil =
        (size, firstRowOnly) ->
            new ResiduePencil(
                rows(constant, constants, firstRowOnly ? 1 : size, size, workspace),
                rows(slope, slopes, size, size, workspace),
                line - 1,
                modulus,
                workspace,
                job);
    boolean isFlat =
        flat
            && constants[constant.places[0][1]] != 0
            && constants[constant.places[0][order - 1]] != 0;
    double[][] wedge = workspace.zeros(bordered ? 2 : 0, order);
    for (int v = 0; v < wedge.length; v++) {
      // The last column is x, and the one before it y.
      RowSums.gather(wedge[v], constants, constant.places[order + 1 - v], 0, order);
    }
    List<double[]> found =
        symmetric
            ? PencilDeterminant.of(pencil.apply(order / 2, isFlat))
            : PencilPfaffian.of(pencil.apply(order, isFlat), wedge);
    double[] values = new double[points()];
    if (found.size() > 1) {
      // The whole Pfaffian is what x∧y adds, plus the corner times the Pfaffian inside the border.
      double corner = constants[constant.places[order][order + 1]];
      for (int k = 0; k < line; k++) {
        values[k] = found.get(1)[k];
        values[line + k] = modulus.reduce(values[k] + corner * found.get(0)[k]);
      }
      return values;
    }
    if (bordered) {
      // The Pfaffian inside the border is 0, so the corner has no effect.
      found = PencilPfaffian.of(pencil.apply(order + 2, false), new double[0][]);
    }
    for (int start = 0; start < values.length && !found.isEmpty(); start += line) {
      System.arraycopy(found.get(0), 0, values, start, line);
    }
    return values;
  }

  /** Returns the first rows of a part, folded to half the order if it is symmetric. */
  private double[][] rows(Part part, double[] entries, int count, int width, Workspace workspace) {
    double[][] rows = workspace.zeros(count, width);
    for (int i = 0; i < count; i++) {
      double[] row = rows[i];
      int[] places = part.places[i];
      for (int j = 0; j < i; j++) {
        row[j] = -entries[places[j]];
      }
      RowSums.gather(row, entries, places, i + 1, width);
      // M[i,n−1−j] is M[j,n−1−i].
      int[] mirrored = part.places[symmetric ? order - 1 - i : 0];
      for (int j = 0; symmetric && j < width; j++) {
        row[j] += entries[mirrored[j]];
      }
    }
    return rows;
  }
}
