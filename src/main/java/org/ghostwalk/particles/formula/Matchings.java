package org.ghostwalk.particles.formula;

import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;

/** The Pfaffian by its definition: a signed product for each of the (n−1)!! perfect matchings. */
public final class Matchings {
  private Matchings() {}

  /** Returns the number of perfect matchings of so many points. */
  public static BigInteger count(int order) {
    return IntStream.iterate(order - 1, odd -> odd > 1, odd -> odd - 2)
        .mapToObj(BigInteger::valueOf)
        .reduce(BigInteger.valueOf(1 - order % 2), BigInteger::multiply);
  }

  /** Returns the sum. A matching's sign is that of its pairs written one after another. */
  public static <E> E pfaffian(Ring<E> ring, SkewMatrix<E> matrix) {
    Sum<E> sum = ring.sum();
    extend(ring, matrix, new ArrayList<>(), sum);
    return sum.total();
  }

  private static <E> void extend(
      Ring<E> ring, SkewMatrix<E> matrix, List<Integer> matched, Sum<E> sum) {
    List<Integer> free =
        IntStream.range(0, matrix.order()).boxed().filter(i -> !matched.contains(i)).toList();
    if (free.isEmpty()) {
      sum.add(
          Integers.sign(ImmutableIntArray.copyOf(matched)),
          ring.product(
              Lists.transform(
                  Lists.partition(matched, 2), pair -> matrix.upper(pair.get(0), pair.get(1)))),
          ring.one());
    }
    for (int partner = 1; partner < free.size(); partner++) {
      ring.job().tick(matrix.order());
      matched.addAll(List.of(free.get(0), free.get(partner)));
      extend(ring, matrix, matched, sum);
      matched.subList(matched.size() - 2, matched.size()).clear();
    }
  }
}
