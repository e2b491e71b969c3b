package org.ghostwalk.algebra.ring.modular;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A matrix of residues, ready for many products with vectors. */
final class MatrixProduct {
  private static final int GROUP = 4;

  private final int height;
  private final int width;

  /** The rows, with zero rows added to fill the last group. */
  private final double[][] rows;

  /** For each group of rows, the columns outside which it is zero. */
  private final int[] starts;

  private final int[] ends;

  /** Takes rows of at least this width, which must not change afterwards. */
  MatrixProduct(double[][] matrix, int width) {
    this.height = matrix.length;
    this.width = width;
    this.rows = Arrays.copyOf(matrix, (height + GROUP - 1) / GROUP * GROUP);
    Arrays.fill(rows, height, rows.length, new double[width]);
    this.starts = new int[rows.length / GROUP];
    this.ends = new int[rows.length / GROUP];
    Arrays.fill(starts, width);
    for (int i = 0; i < height; i++) {
      int start = 0;
      int end = width;
      while (start < end && rows[i][start] == 0) {
        start++;
      }
      while (start < end && rows[i][end - 1] == 0) {
        end--;
      }
      starts[i / GROUP] = Math.min(starts[i / GROUP], start);
      ends[i / GROUP] = Math.max(ends[i / GROUP], start < end ? end : 0);
    }
  }

  /** Returns how many entries lie in the columns that a product visits. */
  double area() {
    return IntStream.range(0, starts.length)
        .mapToDouble(g -> GROUP * Math.max(0, ends[g] - starts[g]))
        .sum();
  }

  /** Adds to a row of zeros the rows times some residues, one for each, and returns it. */
  double[] combine(double[] residues, double[] sum, Modulus modulus) {
    double[] factors =
        residues.length < rows.length ? Arrays.copyOf(residues, rows.length) : residues;
    int held = 0;
    for (int group = 0; group < starts.length; group++) {
      held = modulus.makeRoom(sum, 0, width, held, GROUP);
      RowSums.addFour(sum, factors, rows, group * GROUP, starts[group], ends[group]);
    }
    modulus.reduce(sum, 0, width);
    return sum;
  }
}
