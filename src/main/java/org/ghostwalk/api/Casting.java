package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Diagram;
import org.ghostwalk.paper.proof.Crossing;
import org.ghostwalk.paper.proof.Rehearsal;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/** A casting: a role for each particle, and a path to it. Paths are lists of vertex names. */
public final class Casting {
  /**
   * The crossing at which rehearsal fails, with its two actors numbered from 1.
   *
   * @param vertex its name
   * @param lowerActor the one that starts farther left
   * @param higherActor the other
   */
  public record SpuriousCrossing(IExpr vertex, int lowerActor, int higherActor) {}

  private final SpacetimeGraph graph;
  private final org.ghostwalk.paper.proof.Casting casting;

  Casting(SpacetimeGraph graph, org.ghostwalk.paper.proof.Casting casting) {
    this.graph = graph;
    this.casting = casting;
  }

  /**
   * Returns the final state.
   *
   * @return where the paths end
   */
  public FinalState state() {
    return FinalState.of(casting.state(), graph);
  }

  /**
   * Returns each particle's role.
   *
   * @return one for each particle, in order
   */
  public List<Role> roles() {
    return Role.of(casting.roles(), casting.state().survivors());
  }

  /**
   * Returns each particle's path.
   *
   * @return the vertices from each source to its role's position
   */
  public List<List<IExpr>> paths() {
    return casting.paths().stream().map(graph::names).toList();
  }

  /**
   * Returns the sign of the bijection.
   *
   * @return 1 or −1
   */
  public int sign() {
    return casting.sign();
  }

  /**
   * Returns the performance if rehearsal succeeds.
   *
   * @return the performance, or nothing
   * @throws RefusalException if this is not a candidate
   */
  public Optional<Performance> rehearse() {
    return Rehearsal.of(candidate())
        .performance()
        .map(performance -> new Performance(graph, performance));
  }

  /**
   * Returns the crossing at which rehearsal fails, if it does.
   *
   * @return the first such crossing, or nothing
   * @throws RefusalException if this is not a candidate
   */
  public Optional<SpuriousCrossing> spuriousCrossing() {
    return Rehearsal.of(candidate())
        .spurious()
        .map(at -> new SpuriousCrossing(graph.name(at.vertex()), at.lower() + 1, at.higher() + 1));
  }

  /**
   * Returns the partner under the involution: this casting itself if it is successful.
   *
   * @return a candidate of the same weight
   * @throws RefusalException if this is not a candidate
   */
  public Casting involution() {
    return new Casting(graph, candidate().involution());
  }

  /**
   * Exchanges two actors' paths after a vertex that both visit. The result need not be a candidate.
   *
   * @param firstActor from 1
   * @param secondActor another one
   * @param vertex its name
   * @return the casting with the two tails and roles exchanged
   * @throws RefusalException unless both paths visit the vertex
   */
  public Casting segmentSwap(int firstActor, int secondActor, IExpr vertex) {
    int at = graph.vertex(vertex);
    if (firstActor == secondActor
        || IntStream.of(firstActor, secondActor)
            .anyMatch(
                actor ->
                    actor < 1
                        || actor > graph.actors()
                        || !casting.paths().get(actor - 1).contains(at))) {
      throw new RefusalException(
          "The actors "
              + firstActor
              + " and "
              + secondActor
              + " do not cross at "
              + Symja.show(vertex)
              + ". Give two actors whose paths both visit the vertex.");
    }
    return new Casting(
        graph,
        casting.swap(
            new Crossing(
                at, Math.min(firstActor, secondActor) - 1, Math.max(firstActor, secondActor) - 1)));
  }

  /**
   * Tells whether the τ rule keeps this casting's bijection.
   *
   * @return true if each leftward ghost has the higher actor of its pair
   */
  public boolean isCandidate() {
    return casting.isCandidate();
  }

  /**
   * Draws this casting; a failed one beside its partner.
   *
   * @return a drawing that can be written as SVG or TikZ
   * @throws RefusalException if this is not a candidate
   */
  public Picture picture() {
    return new Picture(new Diagram(graph).casting(candidate()));
  }

  private org.ghostwalk.paper.proof.Casting candidate() {
    if (!isCandidate()) {
      throw new RefusalException(
          "This casting is not a candidate: a pair's lower actor takes the leftward ghost."
              + " Rehearsal needs one of Castings.");
    }
    return casting;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Casting that
        && roles().equals(that.roles())
        && paths().equals(that.paths());
  }

  @Override
  public int hashCode() {
    return paths().hashCode();
  }

  @Override
  public String toString() {
    return "Casting" + roles() + paths();
  }
}
