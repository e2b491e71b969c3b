package org.ghostwalk.particles.process.graph;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.WeightWarnings;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.space.GraphBuilder;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.ExpressionIndex;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Walks on a graph that the user has listed edge by edge. */
public final class GraphWalks implements DiscreteMotion {
  private final ListedEdges process;
  private final Setting setting;
  private final SpacetimeGraph graph;

  /** Checks the graph. The builder must not be changed afterwards. */
  public GraphWalks(GraphBuilder edges, List<IExpr> sources, List<IExpr> targets) {
    ExpressionIndex ends = new ExpressionIndex();
    for (IExpr target : targets) {
      if (ends.find(target) >= 0) {
        throw new RefusalException(
            "The target " + Symja.show(target) + " is listed twice. List each once, in order.");
      }
      ends.add(target);
    }
    ExpressionIndex starts = new ExpressionIndex();
    for (IExpr source : sources) {
      if (starts.add(source) != starts.size() - 1) {
        throw new RefusalException(
            "The source "
                + Symja.show(source)
                + " is repeated with another source in between, so the list is no order. Put"
                + " repeats side by side.");
      }
      if (!edges.has(source) && ends.find(source) >= 0) {
        // A particle that starts on a target needs no edge.
        edges.vertex(source);
      }
    }
    Stream.concat(sources.stream(), targets.stream()).forEach(name -> requireVertex(edges, name));

    this.graph = edges.build(SpacetimeGraph.Geometry.FREE, sources, targets, name -> 0);
    this.process = new ListedEdges(edges, graph.weights().stream().allMatch(Symja::isConstant));
    this.setting = Setting.of(graph.names(graph.sources()), Symja.list(targets));
  }

  @Override
  public ParticleProcess process() {
    return process;
  }

  @Override
  public Setting setting() {
    return setting;
  }

  @Override
  public List<IExpr> sites(Job job) {
    return graph.positions();
  }

  @Override
  public TransitionSource transitions(Job job, List<IExpr> positions, boolean reference) {
    return GraphTransitions.of(graph);
  }

  @Override
  public IExpr position(IExpr given) {
    requireVertex(process.edges(), given);
    if (graph.rankAt(given) < 0) {
      throw new RefusalException(
          "The vertex "
              + Symja.show(given)
              + " is not a target. Use one of "
              + Symja.show(Symja.list(graph.names(graph.targets())))
              + ", or add it to them.");
    }
    return given;
  }

  @Override
  public OptionalInt compare(IExpr a, IExpr b) {
    return OptionalInt.of(Integer.compare(graph.rankAt(a), graph.rankAt(b)));
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    requireVertex(process.edges(), x);
    return process.in(Setting.of(List.of(x), F.List(y)));
  }

  @Override
  public SpacetimeGraph graph(Job job, List<IExpr> positions) {
    return graph;
  }

  @Override
  public void requirePlanar(Job job) {
    Planarity.require(graph, job);
  }

  private static void requireVertex(GraphBuilder edges, IExpr name) {
    if (!edges.has(name)) {
      boolean quoted = name.isSymbol() && edges.has(F.stringx(name.toString()));
      throw new RefusalException(
          Symja.show(name)
              + " is an unknown vertex: no edge names it. "
              + (quoted
                  ? "The graph's names are strings, so write \"" + name + "\"."
                  : "Check its spelling, or add an edge."));
    }
  }

  @Override
  public List<String> warnings() {
    return WeightWarnings.of(graph);
  }
}
