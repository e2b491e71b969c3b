package org.ghostwalk.algebra.ring;

/**
 * Interpolation at 0, 1, …, d in O(d²) operations, by Newton's forward differences: f(x) = Σ Δᵏf(0)
 * · x(x−1)⋯(x−k+1) / k!.
 */
public final class Newton {
  /** A row of values, changed in place. */
  public interface Row {
    int size();

    /**
     * Subtracts from each value between two places a multiple of what its neighbour was.
     *
     * @param side 1 for the next value, or −1 for the one before
     */
    void subtractNeighbours(int factor, int side, int from, int to);

    /** Divides the value at k by k!. */
    void divideByFactorial(int k);
  }

  private Newton() {}

  /** Replaces the values by their leading differences Δᵏf(0). The k-th depends on values 0 to k. */
  public static void differences(Row row) {
    for (int k = 1; k < row.size(); k++) {
      row.subtractNeighbours(1, -1, k, row.size());
    }
  }

  /**
   * Replaces the leading differences by the coefficients, by Horner's rule on the falling
   * factorials.
   */
  public static void coefficients(Row row) {
    for (int k = 2; k < row.size(); k++) {
      row.divideByFactorial(k);
    }
    for (int k = row.size() - 2; k > 0; k--) {
      row.subtractNeighbours(k, 1, k, row.size() - 1);
    }
  }
}
