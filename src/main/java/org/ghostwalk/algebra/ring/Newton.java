package org.ghostwalk.algebra.ring;

/**
 * Interpolation at 0, 1, …, d in O(d²) operations, by Newton's forward differences: f(x) = Σ Δᵏf(0)
 * · x(x−1)⋯(x−k+1) / k!.
 */
public final class Newton {
  /** A row of values, changed in place. */
  public interface Row {
    int size();

    /** Subtracts {@code factor} times the value at {@code from} from the one at {@code to}. */
    void subtract(int to, int from, int factor);

    /** Divides the value at k by k!. */
    void divideByFactorial(int k);
  }

  private Newton() {}

  /** Replaces the values by their leading differences Δᵏf(0). The k-th depends on values 0 to k. */
  public static void differences(Row row) {
    for (int k = 1; k < row.size(); k++) {
      for (int i = row.size() - 1; i >= k; i--) {
        row.subtract(i, i - 1, 1);
      }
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
      for (int i = k; i < row.size() - 1; i++) {
        row.subtract(i, i + 1, k);
      }
    }
  }
}
