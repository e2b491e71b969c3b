package org.ghostwalk.algebra.ring.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The memory that one thread's kernels use again for each prime. New memory would not be in the
 * cache.
 */
public final class Workspace {
  private final List<double[]> rows = new ArrayList<>();
  private final Map<Integer, SkewElimination> eliminations = new HashMap<>();
  private int lent;

  /** Lends rows as {@link RowSums#zeros} makes them. */
  public double[][] zeros(int count, int length) {
    double[][] zeros = new double[count][];
    Arrays.setAll(zeros, i -> zeros(length));
    return zeros;
  }

  double[] zeros(int length) {
    if (lent == rows.size()) {
      rows.add(RowSums.zeros(length));
    } else if (rows.get(lent).length < length) {
      rows.set(lent, RowSums.zeros(length));
    } else {
      Arrays.fill(rows.get(lent), 0);
    }
    return rows.get(lent++);
  }

  /** Takes back all the rows that were lent. */
  public void reclaim() {
    lent = 0;
  }

  /** Returns the one elimination of this order. */
  public SkewElimination elimination(int order) {
    return eliminations.computeIfAbsent(order, SkewElimination::new);
  }
}
