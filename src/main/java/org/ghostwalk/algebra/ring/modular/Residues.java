package org.ghostwalk.algebra.ring.modular;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/**
 * A list of big integers, cut up once so that reducing them all is one product of a matrix and a
 * vector. Each is cut into pieces, and each piece into limbs no larger than a residue.
 */
public final class Residues {

  /** A few long integers make many pieces of this length, so that the rows are worth a loop. */
  private static final int MOST_LIMBS_PER_PIECE = 64;

  private final int limbsPerPiece;

  /** Integer v has the pieces from starts[v] up to starts[v + 1], the least significant first. */
  private final int[] starts;

  /** Row t holds limb t of every piece, with the integer's sign. */
  private final MatrixProduct limbs;

  public Residues(List<BigInteger> values) {
    int[] lengths = values.stream().mapToInt(value -> value.bitLength() / Limbs.BITS + 1).toArray();
    // Pieces of at most twice the mean length keep one long integer from padding all the others.
    int twiceMean = (int) (2 * Arrays.stream(lengths).average().orElse(1));
    limbsPerPiece =
        Math.min(Arrays.stream(lengths).max().orElse(1), Math.min(twiceMean, MOST_LIMBS_PER_PIECE));
    starts = new int[lengths.length + 1];
    for (int v = 0; v < lengths.length; v++) {
      starts[v + 1] = Math.addExact(starts[v], (lengths[v] - 1) / limbsPerPiece + 1);
    }
    double[][] rows = RowSums.zeros(limbsPerPiece, starts[lengths.length]);
    for (int v = 0; v < lengths.length; v++) {
      double[] cut = Limbs.of(values.get(v), lengths[v]);
      for (int t = 0; t < cut.length; t++) {
        rows[t % limbsPerPiece][starts[v] + t / limbsPerPiece] = cut[t];
      }
    }
    limbs = new MatrixProduct(rows, starts[lengths.length]);
  }

  /** Returns all the values modulo a prime. */
  public double[] modulo(Modulus modulus) {
    double[] powers = new double[limbsPerPiece + 1];
    powers[0] = 1;
    for (int t = 1; t < powers.length; t++) {
      powers[t] = modulus.multiply(powers[t - 1], 1 << Limbs.BITS);
    }
    double[] pieces = limbs.combine(powers, new double[starts[starts.length - 1]], modulus);
    if (pieces.length == starts.length - 1) {
      return pieces;
    }
    double[] residues = new double[starts.length - 1];
    for (int v = 0; v < residues.length; v++) {
      double sum = 0;
      for (int piece = starts[v + 1] - 1; piece >= starts[v]; piece--) {
        sum = modulus.reduce(sum * powers[limbsPerPiece] + pieces[piece]);
      }
      residues[v] = sum;
    }
    return residues;
  }
}
