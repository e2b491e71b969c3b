package org.ghostwalk.algebra.linear;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.job.Job;

/**
 * Finds every inconsistent set of equations of the least size.
 *
 * <p>In such a set all rows but any one are independent, so the search extends independent sets,
 * with Bareiss's fraction-free elimination shared along the way.
 */
public final class SubsystemSearch {
  /** Searching this long for a small set delays a refusal by under a second. */
  private static final double QUICK_STEPS = 2e7;

  private record Row(int number, List<BigInteger> entries) {}

  private final Job job;
  private final List<List<Integer>> found = new ArrayList<>();
  private final List<Integer> chosen = new ArrayList<>();

  private SubsystemSearch(Job job) {
    this.job = job;
  }

  /**
   * Returns the sets in lexicographic order, as row numbers from 1; none if there is a solution.
   */
  public static List<List<Integer>> smallest(IntegerSystem system, Job job) {
    long largest =
        Elimination.of(system, job).certificate().stream()
            .flatMap(List::stream)
            .filter(y -> y.signum() != 0)
            .count();
    List<Row> rows =
        IntStream.range(0, system.rows().size())
            .mapToObj(i -> new Row(i + 1, system.rows().get(i)))
            .toList();
    SubsystemSearch search = new SubsystemSearch(job);
    for (int size = 1; size <= largest && search.found.isEmpty(); size++) {
      if (steps(system, size) > QUICK_STEPS) {
        job.require(steps(system, largest), 0);
      }
      search.extend(rows, BigInteger.ONE, size);
    }
    return search.found;
  }

  private static double steps(IntegerSystem system, long size) {
    double bits = (double) size * system.bitLength();
    return LongStream.rangeClosed(1, size)
            .mapToDouble(k -> Integers.choose(system.rows().size(), (double) k))
            .sum()
        * (system.unknowns() + 1)
        * (15 + 3 * Integers.productSteps(bits, bits));
  }

  /** Chooses {@code wanted} more rows from candidates that are reduced by the rows chosen. */
  private void extend(List<Row> candidates, BigInteger previousPivot, int wanted) {
    for (int i = 0; i + wanted <= candidates.size(); i++) {
      Row row = candidates.get(i);
      int rightSide = row.entries().size() - 1;
      int pivot =
          IntStream.rangeClosed(0, rightSide)
              .filter(j -> row.entries().get(j).signum() != 0)
              .findFirst()
              .orElse(-1);
      chosen.add(row.number());
      if (wanted == 1 && pivot == rightSide) {
        found.add(List.copyOf(chosen));
      } else if (wanted > 1 && pivot >= 0 && pivot < rightSide) {
        extend(
            candidates.subList(i + 1, candidates.size()).stream()
                .map(other -> reduce(other, row, pivot, previousPivot))
                .toList(),
            row.entries().get(pivot),
            wanted - 1);
      }
      chosen.remove(chosen.size() - 1);
    }
  }

  private Row reduce(Row row, Row by, int pivot, BigInteger previousPivot) {
    job.tick(20.0 * row.entries().size());
    return new Row(
        row.number(),
        IntStream.range(0, row.entries().size())
            .filter(j -> j != pivot)
            .mapToObj(
                j ->
                    row.entries()
                        .get(j)
                        .multiply(by.entries().get(pivot))
                        .subtract(by.entries().get(j).multiply(row.entries().get(pivot)))
                        .divide(previousPivot))
            .toList());
  }
}
