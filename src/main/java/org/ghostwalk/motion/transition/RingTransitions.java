package org.ghostwalk.motion.transition;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.space.Line;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Transitions on a ring of L sites, from those on the line that covers it: W(y) = Σ_m σ^m W(y +
 * mL).
 *
 * <p>For an even number of particles σ = −1, and A + Q₁ = 1. For an odd number σ = 1, and in A's
 * place stands the probability of meeting across the gap less that of meeting round the back.
 * Reflection at the first meeting shows that it is 1 − Q₁ − 2(w_J − w_I), where w is the mean
 * number of turns.
 */
public final class RingTransitions<E> extends TabledTransitions<E> {
  private final WeightTable<E> cover;
  private final long length;
  private final E error;
  private final boolean odd;

  private RingTransitions(
      ExpressionReader<E> reader, WeightTable<E> cover, long length, E error, boolean odd) {
    super(reader);
    this.cover = cover;
    this.length = length;
    this.error = error;
    this.odd = odd;
  }

  /**
   * Folds a table of probabilities from sources in [0,L).
   *
   * @param error holds what the table leaves out, even if that is weighted by the turns; it is 0 in
   *     an exact ring
   */
  public static <E> Transitions<E> of(
      ExpressionReader<E> reader, WeightTable<E> cover, long length, E error) {
    return new RingTransitions<>(reader, cover, length, error, false);
  }

  /** Returns A + Q₁ for an odd number of particles, from each one's mean number of turns. */
  public static <E> SkewMatrix<E> oddFree(Ring<E> ring, List<E> turns) {
    return new SkewMatrix<>(
        turns.size(),
        (i, j) ->
            ring.sum()
                .add(ring.one())
                .add(1, ring.integer(2), turns.get(i))
                .add(-1, ring.integer(2), turns.get(j))
                .total());
  }

  @Override
  public Optional<Transitions<E>> odd() {
    return Optional.of(new RingTransitions<>(reader(), cover, length, error, true));
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return freeLessApart();
  }

  @Override
  public SkewMatrix<E> free() {
    if (!odd) {
      return new SkewMatrix<>(cover.rows().size(), (i, j) -> ring().one());
    }
    return oddFree(
        ring(),
        cover.rows().stream()
            .map(
                row -> {
                  Sum<E> turns = ring().sum().add(error);
                  IntStream.range(0, row.size())
                      .forEach(
                          y ->
                              turns.add(
                                  1, ring().integer(Math.floorDiv(site(y), length)), row.get(y)));
                  return turns.total();
                })
            .toList());
  }

  @Override
  protected WeightTable<E> tabulate() {
    Map<Long, List<Integer>> images =
        IntStream.range(0, cover.sites().size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    y -> Math.floorMod(site(y), length), TreeMap::new, Collectors.toList()));
    return new WeightTable<>(
        ring(),
        images.keySet().stream().<IExpr>map(F::ZZ).toList(),
        cover.rows().stream()
            .map(
                row ->
                    images.values().stream()
                        .map(
                            same -> {
                              Sum<E> sum = ring().sum().add(error);
                              same.forEach(
                                  y ->
                                      sum.add(
                                          odd || Math.floorDiv(site(y), length) % 2 == 0 ? 1 : -1,
                                          row.get(y),
                                          ring().one()));
                              return sum.total();
                            })
                        .toList())
            .toList());
  }

  private long site(int index) {
    return Line.integer(cover.sites().get(index), "A site");
  }
}
