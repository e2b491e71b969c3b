package org.ghostwalk.algebra.ring.modular;

import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.ghostwalk.algebra.ring.SkewMatrix;

/** The structure of an alternating matrix of even order that makes its Pfaffian cheaper. */
public final class SkewShape {
  /** Below this order the recursion saves nothing. */
  private static final int LEAST_TOEPLITZ = 8;

  private final int toeplitz;
  private final int[] ends;

  private SkewShape(int toeplitz, int[] ends) {
    this.toeplitz = toeplitz;
    this.ends = ends;
  }

  /** Finds the shape from the values of the entries. */
  public static <E> SkewShape of(
      SkewMatrix<E> matrix, Predicate<E> isZero, BiPredicate<E, E> same) {
    int order = matrix.order();
    int[] ends = ends(matrix, isZero);
    int toeplitz = matrix.toeplitzOrder(same) & ~1;
    SkewShape shape = new SkewShape(toeplitz, ends);
    return toeplitz >= Math.max(LEAST_TOEPLITZ, order / 2) && shape.steps() < shape.banded().steps()
        ? shape
        : shape.banded();
  }

  /** Finds the {@link #ends()} of a matrix. */
  private static <E> int[] ends(SkewMatrix<E> matrix, Predicate<E> isZero) {
    int order = matrix.order();
    int[] ends = new int[order];
    for (int i = 0; i < order; i++) {
      int least = Math.min(order, Math.max(i + 2, i == 0 ? 0 : ends[i - 1]));
      ends[i] = order;
      while (ends[i] > least && isZero.test(matrix.upper(i, ends[i] - 1))) {
        ends[i]--;
      }
    }
    return ends;
  }

  /** Returns a lower bound on the {@link #steps} of any shape that is not a narrow band. */
  public static double leastSteps(int order) {
    return recursionSteps(order, 0);
  }

  public int order() {
    return ends.length;
  }

  /** Returns the even order of a leading Toeplitz block that is worth using, or 0. */
  public int toeplitz() {
    return toeplitz;
  }

  /** Returns for each row the column from which it and all earlier rows are zero. */
  public int[] ends() {
    return ends.clone();
  }

  /** Returns the same shape with no use of a Toeplitz block. */
  public SkewShape banded() {
    return new SkewShape(0, ends);
  }

  /** Estimates the steps of one Pfaffian modulo one prime. */
  public double steps() {
    if (toeplitz > 0) {
      return recursionSteps(toeplitz, order() - toeplitz);
    }
    double steps = 0;
    for (int i = 0; i < ends.length; i++) {
      double width = ends[i] - i;
      steps += width * width / 300 + width / 3 + 4;
    }
    return steps;
  }

  private static double recursionSteps(double order, double border) {
    return order * (order * (1 + border) / 70 + 4 + border * border / 12)
        + Math.pow(border, 3) / 900;
  }
}
