package org.ghostwalk.particles.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.matheclipse.core.interfaces.IExpr;

/** Particles on a graph. Its vertices are taken in an order in which every edge leads on. */
final class GraphSampler implements Sampler {
  private final SpacetimeGraph graph;
  private final Population population;
  private final Job job;
  private final List<List<Chance>> chances;

  /** The vertices that lie on an absorbing wall. */
  private final BitSet walls = new BitSet();

  GraphSampler(ParticleSystem system, SpacetimeGraph graph, Job job) {
    this.graph = graph;
    this.population = new Population(system);
    this.job = job;
    Map<List<IExpr>, List<Chance>> known = new HashMap<>();
    this.chances =
        IntStream.range(0, graph.size())
            .mapToObj(v -> known.computeIfAbsent(graph.ways(v), Chance::inTurn))
            .toList();
    Boundary boundary = system.motion().boundary();
    IntStream.range(0, graph.size())
        .filter(v -> boundary.absorbs() && !boundary.admits(graph.name(v).second()))
        .forEach(walls::set);
  }

  @Override
  public double steps() {
    return 10 * graph.familyLength();
  }

  @Override
  public List<IExpr> run(RandomGenerator random, Trace trace) {
    NavigableMap<Integer, Integer> waiting = new TreeMap<>();
    for (int name : population.occupied(random)) {
      arrive(name, graph.sources().get(name), waiting, random, trace);
    }
    List<Integer> ranks = new ArrayList<>();
    while (!waiting.isEmpty()) {
      job.tick(10);
      Map.Entry<Integer, Integer> first = waiting.pollFirstEntry();
      List<SpacetimeGraph.Edge> edges = graph.edges(first.getKey());
      int way = Chance.pick(chances.get(first.getKey()), random);
      if (way == edges.size()) {
        ranks.add(graph.rank(first.getKey()));
      } else {
        arrive(first.getValue(), edges.get(way).head(), waiting, random, trace);
      }
    }
    return ranks.stream().sorted().map(graph::position).toList();
  }

  private void arrive(
      int name, int vertex, Map<Integer, Integer> waiting, RandomGenerator random, Trace trace) {
    boolean meets = !walls.get(vertex) && waiting.putIfAbsent(vertex, name) != null;
    if (meets && population.annihilates(random)) {
      waiting.remove(vertex);
    }
    if (trace.isKept()) {
      trace.visit(name, graph.name(vertex));
      if (meets) {
        trace.meet(graph.name(vertex));
      } else if (walls.get(vertex)) {
        trace.absorb(graph.name(vertex));
      }
    }
  }
}
