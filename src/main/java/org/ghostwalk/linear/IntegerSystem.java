package org.ghostwalk.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * The equations m·x = b, each multiplied by the least positive integer that clears its
 * denominators.
 *
 * @param rows the augmented rows: the coefficients, then the right side
 * @param scales what each equation was multiplied by
 */
public record IntegerSystem(int unknowns, List<List<BigInteger>> rows, List<BigInteger> scales) {
  /** Checks the shape and the entries, and clears the denominators. */
  public static IntegerSystem of(
      List<? extends List<? extends IExpr>> matrix, List<? extends IExpr> right) {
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
      if (matrix.get(i).size() != unknowns) {
        throw new RefusalException(
            "The matrix is ragged: row "
                + (i + 1)
                + " has "
                + matrix.get(i).size()
                + " entries and row 1 has "
                + unknowns
                + ". Give every row the same length.");
      }
      List<IRational> row = new ArrayList<>();
      for (int j = 0; j <= unknowns; j++) {
        IExpr entry = j < unknowns ? matrix.get(i).get(j) : right.get(i);
        if (!(entry instanceof IRational number)) {
          throw new RefusalException(
              (j < unknowns
                      ? "Entry {" + (i + 1) + "," + (j + 1) + "} of the matrix"
                      : "Entry " + (i + 1) + " of the right side")
                  + " is "
                  + Symja.show(entry)
                  + ", not an exact rational. Use Rationalize[x,0] on reals, and give symbols"
                  + " values.");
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
    return new IntegerSystem(unknowns, rows, scales);
  }

  /** Returns the greatest bit length of an entry. */
  int bitLength() {
    return rows.stream().flatMap(List::stream).mapToInt(BigInteger::bitLength).max().orElse(0);
  }
}
