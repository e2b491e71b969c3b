package org.ghostwalk.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.job.Job;

/**
 * Gaussian elimination modulo a prime: which rows and columns hold pivots, and the reduced rows.
 * Columns are taken from left to right.
 */
final class Echelon {
  private final long[][] rows;
  private final List<Integer> pivotRows = new ArrayList<>();
  private final List<Integer> pivotColumns = new ArrayList<>();
  private long determinant = 1;

  /** Eliminates, taking pivots only among the first {@code candidates} columns. */
  Echelon(long[] entries, int height, int width, int candidates, Modulus modulus, Job job) {
    rows = new long[height][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * width, (i + 1) * width));
    List<Integer> origin = new ArrayList<>(IntStream.range(0, height).boxed().toList());
    for (int column = 0; column < candidates && pivotRows.size() < height; column++) {
      int rank = pivotRows.size();
      int found = rank;
      while (found < height && modulus.reduce(rows[found][column]) == 0) {
        found++;
      }
      if (found < height) {
        Collections.swap(Arrays.asList(rows), rank, found);
        Collections.swap(origin, rank, found);
        pivotRows.add(origin.get(rank));
        pivotColumns.add(column);
        determinant =
            modulus.multiply(
                found == rank ? determinant : -determinant, modulus.reduce(rows[rank][column]));
        clear(rank, column, modulus);
        job.tick((double) height * (width - column) / 20);
      }
    }
    for (long[] row : rows) {
      Arrays.setAll(row, j -> modulus.reduce(row[j]));
    }
  }

  private void clear(int rank, int column, Modulus modulus) {
    long[] pivot = rows[rank];
    long inverse = modulus.inverse(modulus.reduce(pivot[column]));
    for (int j = column; j < pivot.length; j++) {
      pivot[j] = modulus.multiply(modulus.reduce(pivot[j]), inverse);
    }
    for (int i = 0; i < rows.length; i++) {
      long[] row = rows[i];
      long factor = i == rank ? 0 : modulus.reduce(row[column]);
      for (int j = column; factor != 0 && j < row.length; j++) {
        row[j] -= factor * pivot[j];
      }
      if ((rank + 1) % Modulus.LAZY_PRODUCTS == 0) {
        Arrays.setAll(row, j -> modulus.reduce(row[j]));
      }
    }
  }

  List<Integer> pivotRows() {
    return pivotRows;
  }

  List<Integer> pivotColumns() {
    return pivotColumns;
  }

  /** Returns the determinant of the candidate columns, if they are square and independent. */
  long determinant() {
    return determinant;
  }

  long reduced(int row, int column) {
    return rows[row][column];
  }
}
