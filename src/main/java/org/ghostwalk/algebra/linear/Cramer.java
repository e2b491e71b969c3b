package org.ghostwalk.algebra.linear;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.modular.ChineseRemainder;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.Residues;
import org.ghostwalk.algebra.ring.modular.RowSpace;
import org.ghostwalk.job.Job;

/**
 * The solution of a non-singular integer system A·X = B as det A and the integers det A · X, by
 * Chinese remainders up to Hadamard's bound.
 *
 * @param numerators one list for each column of B
 */
record Cramer(BigInteger determinant, List<List<BigInteger>> numerators) {
  /** Solves, given the rows of [A | B] and the number of columns of B. */
  static Cramer solve(List<List<BigInteger>> rows, int sides, Job job) {
    int size = rows.size();
    // Every minor of [A | B] is at most the product of the rows' lengths.
    long bits =
        rows.stream()
                    .mapToLong(
                        row ->
                            row.stream()
                                .map(x -> x.multiply(x))
                                .reduce(BigInteger.ZERO, BigInteger::add)
                                .bitLength())
                    .sum()
                / 2
            + 1;
    Residues entries = new Residues(rows.stream().flatMap(List::stream).toList());
    Set<Long> singular = new HashSet<>();
    while (true) {
      ChineseRemainder remainders =
          new ChineseRemainder(job, bits, modulus -> !singular.contains(modulus.prime()));
      List<Modulus> moduli = remainders.moduli();
      List<int[]> images =
          job.map(moduli.size(), i -> image(entries, size, sides, moduli.get(i), job));
      if (images.stream().allMatch(image -> image.length > 0)) {
        List<BigInteger> values =
            job.map(
                size * sides + 1,
                i -> {
                  job.tick(3 * Integers.productSteps((double) bits, (double) bits));
                  return remainders.rebuild(images, i);
                });
        return new Cramer(
            values.get(size * sides),
            IntStream.range(0, sides)
                .mapToObj(side -> values.subList(side * size, (side + 1) * size))
                .toList());
      }
      IntStream.range(0, moduli.size())
          .filter(i -> images.get(i).length == 0)
          .forEach(i -> singular.add(moduli.get(i).prime()));
    }
  }

  /** Returns the numerators and then the determinant, or nothing if the prime divides that. */
  private static int[] image(Residues entries, int size, int sides, Modulus modulus, Job job) {
    double[] residues = entries.modulo(modulus);
    int width = size + sides;
    RowSpace system = new RowSpace(size, width, modulus);
    for (int i = 0; i < size; i++) {
      if (!system.add(Arrays.copyOfRange(residues, i * width, (i + 1) * width), width)) {
        return new int[0];
      }
      job.tick((double) size * width / 50);
    }
    double determinant = system.determinant();
    double[][] solution = system.solution(new double[size][sides]);
    int[] image = new int[size * sides + 1];
    Arrays.setAll(
        image,
        i ->
            (int)
                modulus.multiply(
                    determinant, i == size * sides ? 1 : solution[i % size][i / size]));
    return image;
  }
}
