package org.ghostwalk.api;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Diagram;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/** A collision diagram with numbered ghost pairs. Paths are lists of vertex names. */
public final class Performance {
  /**
   * A ghost pair's two paths, which start at its collision vertex.
   *
   * @param anchor which of the pairs born at that vertex it is, from 1
   * @param first the path of the first ghost
   * @param second that of its twin
   */
  public record Ghosts(int anchor, List<IExpr> first, List<IExpr> second) {
    /**
     * Copies the lists.
     *
     * @param anchor from 1
     * @param first the path of the first ghost
     * @param second that of its twin
     */
    public Ghosts {
      first = List.copyOf(first);
      second = List.copyOf(second);
    }
  }

  private final SpacetimeGraph graph;
  private final org.ghostwalk.paper.proof.Performance performance;

  Performance(SpacetimeGraph graph, org.ghostwalk.paper.proof.Performance performance) {
    this.graph = graph;
    this.performance = performance;
  }

  /**
   * Returns the final state.
   *
   * @return where the survivors and the ghosts end
   */
  public FinalState state() {
    return FinalState.of(performance.state(), graph);
  }

  /**
   * Returns the collision diagram: each particle's path up to its collision or its end.
   *
   * @return one for each particle, in order
   */
  public List<List<IExpr>> paths() {
    return performance.particles().stream().map(graph::names).toList();
  }

  /**
   * Returns the ghost pairs, by number.
   *
   * @return the two paths of each
   */
  public List<Ghosts> ghosts() {
    return performance.pairs().stream()
        .map(
            pair ->
                new Ghosts(
                    pair.anchor() + 1, graph.names(pair.first()), graph.names(pair.second())))
        .toList();
  }

  /**
   * Returns the casting that the far-side principle gives.
   *
   * @return a successful casting on the same edges
   */
  public Casting attribution() {
    return new Casting(graph, performance.attribution(graph));
  }

  /**
   * Draws this performance.
   *
   * @return a drawing that can be written as SVG or TikZ
   * @throws RefusalException if the graph is too large to draw
   */
  public Picture picture() {
    return new Picture(new Diagram(graph).performance(performance));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Performance that
        && paths().equals(that.paths())
        && ghosts().equals(that.ghosts());
  }

  @Override
  public int hashCode() {
    return paths().hashCode();
  }

  @Override
  public String toString() {
    return "Performance" + paths() + ghosts();
  }
}
