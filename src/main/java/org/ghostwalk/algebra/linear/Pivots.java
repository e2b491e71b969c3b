package org.ghostwalk.algebra.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.RowSums;
import org.ghostwalk.job.Job;

/**
 * The rows and columns in which Gaussian elimination modulo a prime, from left to right, pivots.
 */
record Pivots(List<Integer> rows, List<Integer> columns) {
  /** Takes residues row by row, and pivots only among the first {@code candidates} columns. */
  static Pivots of(
      double[] entries, int height, int width, int candidates, Modulus modulus, Job job) {
    double[][] rows = new double[height][];
    Arrays.setAll(rows, i -> Arrays.copyOfRange(entries, i * width, i * width + candidates));
    List<Integer> origin = new ArrayList<>(IntStream.range(0, height).boxed().toList());
    List<Integer> columns = new ArrayList<>();
    for (int column = 0; column < candidates && columns.size() < height; column++) {
      int rank = columns.size();
      int found = rank;
      while (found < height && modulus.reduce(rows[found][column]) == 0) {
        found++;
      }
      if (found < height) {
        Collections.swap(Arrays.asList(rows), rank, found);
        Collections.swap(origin, rank, found);
        columns.add(column);
        clearBelow(rows, rank, column, modulus);
        job.tick((double) height * (candidates - column) / 50);
      }
    }
    return new Pivots(origin.subList(0, columns.size()), columns);
  }

  private static void clearBelow(double[][] rows, int rank, int column, Modulus modulus) {
    double[] pivot = rows[rank];
    modulus.reduce(pivot, column, pivot.length);
    modulus.multiply(pivot, modulus.inverse(pivot[column]), column, pivot.length);
    for (int i = rank + 1; i < rows.length; i++) {
      double factor = modulus.reduce(rows[i][column]);
      RowSums.add(rows[i], -factor, pivot, column, pivot.length);
      if ((rank + 1) % modulus.lazyProducts() == 0) {
        modulus.reduce(rows[i], column, pivot.length);
      }
    }
  }
}
