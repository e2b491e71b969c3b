package org.ghostwalk.algebra.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The equations m·x = b, each multiplied by the least positive integer that clears its
 * denominators.
 *
 * @param rows the augmented rows: the coefficients, then the right sides
 * @param scales what each equation was multiplied by
 */
public record IntegerSystem(
    int unknowns, int sides, List<List<BigInteger>> rows, List<BigInteger> scales) {
  /** Reads a system with one right side. */
  public static IntegerSystem of(
      List<? extends List<? extends IExpr>> matrix, List<? extends IExpr> right) {
    return of(matrix, right.stream().map(List::of).toList(), 1);
  }

  /**
   * Checks the shape and the entries, and clears the denominators. A real is the decimal that it
   * shows.
   */
  public static IntegerSystem of(
      List<? extends List<? extends IExpr>> matrix,
      List<? extends List<? extends IExpr>> right,
      int sides) {
    if (matrix.size() != right.size()) {
      throw new RefusalException(
          "The matrix has "
              + matrix.size()
              + " rows but the right side has "
              + right.size()
              + " entries. Give one entry for each row.");
    }
    int unknowns = matrix.isEmpty() ? 0 : matrix.get(0).size();
    List<List<BigInteger>> rows = new ArrayList<>();
    List<BigInteger> scales = new ArrayList<>();
    for (int i = 0; i < matrix.size(); i++) {
      requireLength("The matrix", i, matrix.get(i), unknowns);
      requireLength("The right side", i, right.get(i), sides);
      List<IRational> row = new ArrayList<>();
      for (int j = 0; j < unknowns + sides; j++) {
        IExpr entry = j < unknowns ? matrix.get(i).get(j) : right.get(i).get(j - unknowns);
        if (!((entry.isReal() ? Symja.exact(entry) : entry) instanceof IRational number)) {
          throw new RefusalException(
              (j < unknowns
                      ? "Entry {" + (i + 1) + "," + (j + 1) + "} of the matrix"
                      : "Entry "
                          + (sides == 1
                              ? Integer.toString(i + 1)
                              : "{" + (i + 1) + "," + (j + 1 - unknowns) + "}")
                          + " of the right side")
                  + " is "
                  + Symja.show(entry)
                  + ", not a rational or a decimal. Give symbols values, and use N on other real"
                  + " numbers.");
        }
        row.add(number);
      }
      BigInteger scale =
          row.stream().map(IRational::toBigDenominator).reduce(BigInteger.ONE, Integers::lcm);
      rows.add(
          row.stream()
              .map(x -> x.toBigNumerator().multiply(scale.divide(x.toBigDenominator())))
              .toList());
      scales.add(scale);
    }
    return new IntegerSystem(unknowns, sides, rows, scales);
  }

  private static void requireLength(String what, int index, List<? extends IExpr> row, int length) {
    if (row.size() != length) {
      throw new RefusalException(
          what
              + " is ragged: row "
              + (index + 1)
              + " has "
              + row.size()
              + " entries and row 1 has "
              + length
              + ". Give every row the same length.");
    }
  }

  /** Returns the greatest bit length of an entry. */
  int bitLength() {
    return rows.stream().flatMap(List::stream).mapToInt(BigInteger::bitLength).max().orElse(0);
  }
}
