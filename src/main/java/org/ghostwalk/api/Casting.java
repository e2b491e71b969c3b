package org.ghostwalk.api;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.picture.Diagram;
import org.ghostwalk.proof.Crossing;
import org.ghostwalk.proof.Rehearsal;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/** A casting: a role for each particle, and a path to it. Paths are lists of vertex names. */
public final class Casting {
  /** The crossing at which rehearsal fails, with its two actors numbered from 1. */
  public record SpuriousCrossing(IExpr vertex, int lowerActor, int higherActor) {}

  private final SpacetimeGraph graph;
  private final org.ghostwalk.proof.Casting casting;

  Casting(SpacetimeGraph graph, org.ghostwalk.proof.Casting casting) {
    this.graph = graph;
    this.casting = casting;
  }

  /** Returns the final state. */
  public FinalState state() {
    return FinalState.of(casting.state(), graph);
  }

  /** Returns each particle's role. */
  public List<Role> roles() {
    return Role.of(casting.roles(), casting.state().survivors());
  }

  /** Returns each particle's path. */
  public List<List<IExpr>> paths() {
    return casting.paths().stream().map(graph::names).toList();
  }

  /** Returns the sign of the bijection. */
  public int sign() {
    return casting.sign();
  }

  /** Returns the performance if rehearsal succeeds. */
  public Optional<Performance> rehearse() {
    return Rehearsal.of(candidate())
        .performance()
        .map(performance -> new Performance(graph, performance));
  }

  /** Returns the crossing at which rehearsal fails, if it does. */
  public Optional<SpuriousCrossing> spuriousCrossing() {
    return Rehearsal.of(candidate())
        .spurious()
        .map(at -> new SpuriousCrossing(graph.name(at.vertex()), at.lower() + 1, at.higher() + 1));
  }

  /** Returns the partner under the involution: this casting itself if it is successful. */
  public Casting involution() {
    return new Casting(graph, candidate().involution());
  }

  /**
   * Exchanges two actors' paths after a vertex that both visit. The result need not be a candidate.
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

  /** Tells whether the τ rule keeps this casting's bijection. */
  public boolean isCandidate() {
    return casting.isCandidate();
  }

  /** Draws this casting; a failed one beside its partner. */
  public Picture picture() {
    return new Picture(new Diagram(graph).casting(candidate()));
  }

  private org.ghostwalk.proof.Casting candidate() {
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
