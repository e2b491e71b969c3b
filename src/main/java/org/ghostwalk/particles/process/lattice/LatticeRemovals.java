package org.ghostwalk.particles.process.lattice;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.particles.process.FirstPassage;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.expression.F;

/** What a wall removes of ±1 walkers in a number of steps. Each step at which it can is one end. */
record LatticeRemovals(LatticeWalks walks) implements Removals {
  @Override
  public <E> Weighted<E> by(Wall wall, ExpressionReader<E> reader) {
    Ring<E> ring = reader.ring();
    ring.job()
        .require(
            walks.actors() * Math.pow((double) walks.steps(), 2) / 20,
            Math.pow((double) walks.steps(), 2));
    int steps = Math.toIntExact(walks.steps());
    List<List<E>> arrivals =
        walks.weights().constant().isEmpty()
            ? walks.starts().stream()
                .map(
                    start ->
                        FirstPassage.swept(
                            reader, walks.weights()::moves, walks, wall, start, steps))
                .toList()
            : FirstPassage.of(reader, walks.weights().moves(0, 0), walks, wall, steps);
    // A removed particle keeps the weight of all the paths that it could have gone on by.
    E either = reader.read(walks.weights().either());
    List<E> onward =
        Lists.reverse(
            Stream.iterate(ring.one(), power -> ring.multiply(power, either))
                .limit(steps)
                .toList());
    List<Integer> ends =
        IntStream.range(0, steps)
            .filter(t -> arrivals.stream().anyMatch(row -> !ring.isZero(row.get(t))))
            .boxed()
            .toList();
    WeightTable<E> table =
        new WeightTable<>(
            ring,
            Lists.transform(ends, F::ZZ),
            arrivals.stream()
                .map(
                    row ->
                        ends.stream().map(t -> ring.multiply(row.get(t), onward.get(t))).toList())
                .toList());
    return Removals.inOrderOf(wall, ring, table.weighted());
  }

  @Override
  public <E> E total(ExpressionReader<E> reader) {
    return reader.ring().power(reader.read(walks.weights().either()), walks.steps());
  }
}
