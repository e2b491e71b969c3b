package org.ghostwalk.algebra.matrix;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;

/**
 * The Pfaffians of all principal submatrices of one order k, in lexicographic order. Up to half the
 * matrix's order they share their sub-Pfaffians, and each takes k − 1 products.
 */
final class Minors {
  private Minors() {}

  static <E> List<E> of(Ring<E> ring, SkewMatrix<E> matrix, int order) {
    int n = matrix.order();
    double count = Integers.choose(n, order);
    ring.job().require(count * (100 + 50.0 * order), count * (200 + 8.0 * order));
    if (order % 2 != 0 || order > n) {
      return Collections.nCopies(subsets(0, n, order).size(), ring.zero());
    }
    if (order > n / 2 + 1) {
      List<List<Integer>> sets = subsets(0, n, order);
      return ring.map(
          sets.size(),
          s ->
              ring.pfaffian(
                  new SkewMatrix<>(
                      order, (i, j) -> matrix.upper(sets.get(s).get(i), sets.get(s).get(j)))));
    }
    Map<List<Integer>, E> level = Map.of(List.of(), ring.one());
    for (int size = 2; size <= order; size += 2) {
      // Each expansion removes a set's least index, so the smaller sets start later.
      List<List<Integer>> sets = subsets((order - size) / 2, n, size);
      Map<List<Integer>, E> smaller = level;
      List<E> values = ring.map(sets.size(), s -> expand(ring, matrix, sets.get(s), smaller));
      if (size == order) {
        return values;
      }
      level = new HashMap<>();
      for (int s = 0; s < sets.size(); s++) {
        level.put(sets.get(s), values.get(s));
      }
    }
    return List.of(ring.one());
  }

  private static <E> E expand(
      Ring<E> ring, SkewMatrix<E> matrix, List<Integer> set, Map<List<Integer>, E> smaller) {
    Sum<E> sum = ring.sum();
    for (int j = 1; j < set.size(); j++) {
      List<Integer> rest = new ArrayList<>(set.subList(1, set.size()));
      rest.remove(j - 1);
      sum.add(
          j % 2 == 1 ? 1 : -1,
          matrix.upper(set.get(0), set.get(j)),
          Objects.requireNonNull(smaller.get(rest)));
    }
    ring.job().tick(20.0 * set.size());
    return sum.total();
  }

  private static List<List<Integer>> subsets(int from, int to, int size) {
    List<List<Integer>> sets = new ArrayList<>();
    if (size <= to - from) {
      extend(new ArrayList<>(), from, to, size, sets);
    }
    return sets;
  }

  private static void extend(
      List<Integer> chosen, int from, int to, int left, List<List<Integer>> sets) {
    if (left == 0) {
      sets.add(List.copyOf(chosen));
    }
    for (int next = from; left > 0 && next <= to - left; next++) {
      chosen.add(next);
      extend(chosen, next + 1, to, left - 1, sets);
      chosen.remove(chosen.size() - 1);
    }
  }
}
