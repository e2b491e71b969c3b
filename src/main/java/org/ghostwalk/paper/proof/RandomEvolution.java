package org.ghostwalk.paper.proof;

import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Draws one run of the annihilating system. */
public final class RandomEvolution {
  private RandomEvolution() {}

  /** A performance, and the graph that its vertices are numbered in. */
  public record Drawn(SpacetimeGraph graph, Performance performance) {}

  /**
   * Draws a run of a motion, in nT steps if it needs no graph. The result is the same either way.
   */
  public static Drawn draw(DiscreteMotion motion, Random random, Job job) {
    Map<List<IExpr>, double[]> known = new HashMap<>();
    return motion
        .draw(job, ways -> pick(known.computeIfAbsent(ways, key -> logWeights(key, job)), random))
        .map(run -> new Drawn(run.graph(), numbered(run.graph(), run.paths(), random)))
        .orElseGet(
            () -> {
              SpacetimeGraph graph = motion.graph(job);
              return new Drawn(graph, draw(graph, random, job));
            });
  }

  /**
   * Draws each particle's path in proportion to its weight, if all weights are non-negative
   * numbers, and else uniformly. The pairs are numbered at random.
   */
  public static Performance draw(SpacetimeGraph graph, Random random, Job job) {
    boolean numeric = areNumbers(graph.weights());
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
                                      (numeric ? log(graph.edges(v).get(e).weight(), job) : 0)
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
    return numbered(graph, paths, random);
  }

  private static double[] logWeights(List<IExpr> ways, Job job) {
    boolean numeric = areNumbers(ways);
    double[] logs =
        IntStream.range(0, ways.size())
            .mapToDouble(i -> numeric || i == ways.size() - 1 ? log(ways.get(i), job) : 0)
            .toArray();
    if (Arrays.stream(logs).allMatch(Double::isInfinite)) {
      throw new RefusalException(
          "Every step has weight 0, so there is nothing to draw. Give a positive weight.");
    }
    return logs;
  }

  private static boolean areNumbers(List<IExpr> weights) {
    return weights.stream()
        .distinct()
        .allMatch(weight -> Digits.sign(Folding.fold(weight)).orElse(-1) >= 0);
  }

  /** A weight such as 10^-400 is 0 as a double, so the logarithm is taken first. */
  private static double log(IExpr weight, Job job) {
    IExpr exact = Folding.fold(weight);
    if (!(exact instanceof IRational number)) {
      return new Digits(job, Precision.MACHINE).round(F.Log(exact)).evalf();
    }
    return number.isZero()
        ? Double.NEGATIVE_INFINITY
        : Math.log(2)
            * (Integers.log2(number.toBigNumerator()) - Integers.log2(number.toBigDenominator()));
  }

  private static Performance numbered(
      SpacetimeGraph graph, List<ImmutableIntArray> paths, Random random) {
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
