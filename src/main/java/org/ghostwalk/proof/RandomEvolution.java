package org.ghostwalk.proof;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.reaction.RankedState;
import org.ghostwalk.ring.ball.Digits;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;

/** Draws one run of the annihilating system. */
public final class RandomEvolution {
  private RandomEvolution() {}

  /**
   * Draws each particle's path in proportion to its weight, if all weights are non-negative
   * numbers, and else uniformly. The pairs are numbered at random.
   */
  public static Performance draw(SpacetimeGraph graph, Random random) {
    boolean numeric =
        graph.weights().stream().allMatch(weight -> Digits.sign(weight).orElse(-1) >= 0);
    // Logarithms, since the weight of a long path underflows.
    double[][] options = new double[graph.size()][];
    IntFunction<Double> onward =
        graph.backward(
            (v, heads) -> {
              options[v] =
                  DoubleStream.concat(
                          IntStream.range(0, heads.size())
                              .mapToDouble(
                                  e ->
                                      (numeric
                                              ? Math.log(graph.edges(v).get(e).weight().evalf())
                                              : 0)
                                          + heads.get(e)),
                          DoubleStream.of(graph.rank(v) >= 0 ? 0 : Double.NEGATIVE_INFINITY))
                      .toArray();
              double top = Arrays.stream(options[v]).max().orElseThrow();
              return Double.isInfinite(top)
                  ? top
                  : top + Math.log(Arrays.stream(options[v]).map(x -> Math.exp(x - top)).sum());
            },
            false);
    List<ImmutableIntArray> paths = new ArrayList<>();
    for (int source : graph.sources().asList()) {
      if (Double.isInfinite(onward.apply(source))) {
        throw new RefusalException(
            "No path of usable weight leads from "
                + Symja.show(graph.name(source))
                + " to a target, so there is nothing to draw. Add a target or an edge.");
      }
      ImmutableIntArray.Builder path = ImmutableIntArray.builder();
      for (int v = source; v >= 0; ) {
        path.add(v);
        int option = pick(options[v], random);
        v = option < graph.edges(v).size() ? graph.edges(v).get(option).head() : -1;
      }
      paths.add(path.build());
    }
    Performance inOrder = Performance.ofEvolution(graph, paths);
    List<Performance.Twins> pairs = new ArrayList<>(inOrder.pairs());
    Collections.shuffle(pairs, random);
    ImmutableIntArray.Builder ranks =
        ImmutableIntArray.builder()
            .addAll(inOrder.state().ranks().subArray(0, inOrder.state().survivors()));
    pairs.forEach(
        pair ->
            ranks
                .add(graph.rank(Paths.end(pair.first())))
                .add(graph.rank(Paths.end(pair.second()))));
    return new Performance(
        new RankedState(inOrder.state().survivors(), ranks.build()), inOrder.particles(), pairs);
  }

  /** The first of independent exponential clocks rings in proportion to its rate. */
  private static int pick(double[] logWeights, Random random) {
    double[] times =
        Arrays.stream(logWeights)
            .map(weight -> Math.log(random.nextExponential()) - weight)
            .toArray();
    return Doubles.indexOf(times, Arrays.stream(times).min().orElseThrow());
  }
}
