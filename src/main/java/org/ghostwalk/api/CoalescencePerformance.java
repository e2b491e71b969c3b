package org.ghostwalk.api;

import java.util.List;
import org.ghostwalk.picture.Diagram;
import org.ghostwalk.proof.Coalescence;
import org.ghostwalk.space.SpacetimeGraph;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One run of coalescing particles, as a line for each. Where heirs meet, the lowest line carries
 * the new heir and the others go on as ghosts. Lines and particles are numbered from 1.
 */
public final class CoalescencePerformance {
  /** The lines whose heirs meet at a vertex, and the multiplicity of each before that. */
  public record Merger(IExpr vertex, List<Integer> lines, List<Integer> multiplicities) {
    /** Copies the lists. */
    public Merger {
      lines = List.copyOf(lines);
      multiplicities = List.copyOf(multiplicities);
    }
  }

  private final SpacetimeGraph graph;
  private final Coalescence coalescence;

  CoalescencePerformance(SpacetimeGraph graph, Coalescence coalescence) {
    this.graph = graph;
    this.coalescence = coalescence;
  }

  /** Returns each line's path, as vertex names. */
  public List<List<IExpr>> paths() {
    return coalescence.lines().stream().map(graph::names).toList();
  }

  /** Returns the mergers in time order. */
  public List<Merger> mergers() {
    return coalescence.mergers().stream()
        .map(m -> new Merger(graph.name(m.vertex()), fromOne(m.lines()), m.multiplicities()))
        .toList();
  }

  /** Returns the particles that each line stands for at the end: an heir's, or none for a ghost. */
  public List<List<Integer>> members() {
    return coalescence.members().stream().map(CoalescencePerformance::fromOne).toList();
  }

  /**
   * Returns the annihilation performance in which odd entities are particles and even ones ghosts.
   */
  public Performance cancellativeLabeling() {
    return new Performance(graph, coalescence.cancellativeLabeling(graph));
  }

  /** Draws this performance. */
  public Picture picture() {
    return new Picture(new Diagram(graph).coalescence(coalescence));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CoalescencePerformance that && paths().equals(that.paths());
  }

  @Override
  public int hashCode() {
    return paths().hashCode();
  }

  @Override
  public String toString() {
    return "CoalescencePerformance" + paths();
  }

  private static List<Integer> fromOne(List<Integer> indices) {
    return indices.stream().map(i -> i + 1).toList();
  }
}
