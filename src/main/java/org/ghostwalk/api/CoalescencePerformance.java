package org.ghostwalk.api;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Diagram;
import org.ghostwalk.paper.proof.Coalescence;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One run of coalescing particles, as a line for each. Where heirs meet, the lowest line carries
 * the new heir and the others go on as ghosts. Lines and particles are numbered from 1.
 */
public final class CoalescencePerformance {
  /**
   * The lines whose heirs meet at a vertex, and the multiplicity of each before that.
   *
   * @param vertex its name
   * @param lines ascending
   * @param multiplicities one for each line
   */
  public record Merger(IExpr vertex, List<Integer> lines, List<Integer> multiplicities) {
    /**
     * Copies the lists.
     *
     * @param vertex its name
     * @param lines ascending
     * @param multiplicities one for each line
     */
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

  /**
   * Returns each line's path, as vertex names.
   *
   * @return one from each source to a target
   */
  public List<List<IExpr>> paths() {
    return coalescence.lines().stream().map(graph::names).toList();
  }

  /**
   * Returns the mergers in time order.
   *
   * @return one for each vertex at which heirs meet
   */
  public List<Merger> mergers() {
    return coalescence.mergers().stream()
        .map(m -> new Merger(graph.name(m.vertex()), fromOne(m.lines()), m.multiplicities()))
        .toList();
  }

  /**
   * Returns the particles that each line stands for at the end: an heir's, or none for a ghost.
   *
   * @return an ascending list for each line
   */
  public List<List<Integer>> members() {
    return coalescence.members().stream().map(CoalescencePerformance::fromOne).toList();
  }

  /**
   * Returns the annihilation performance in which odd entities are particles and even ones ghosts.
   *
   * @return a performance on the same edges
   */
  public Performance cancellativeLabeling() {
    return new Performance(graph, coalescence.cancellativeLabeling(graph));
  }

  /**
   * Draws this performance.
   *
   * @return a drawing that can be written as SVG or TikZ
   * @throws RefusalException if the graph is too large to draw
   */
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
