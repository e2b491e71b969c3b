package org.ghostwalk.particles.dynamics;

import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.polynomial.Size;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;

/** The two weights that the dynamics gives, as computations that estimate their own size. */
public final class Sweeps {
  private Sweeps() {}

  /** A sweep has no dry run, and its states can outgrow memory in any ring. */
  private abstract static class Swept implements Computation {
    @Override
    public boolean suitsBalls() {
      return false;
    }
  }

  /** Computes Z for one final state. */
  public static Computation performanceWeight(SpacetimeGraph graph, RankedState state) {
    return new Swept() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        return List.of(Annihilation.performanceWeight(graph, reader, state));
      }

      @Override
      public List<Size> estimate(SizeRing ring, ExpressionReader<Size> reader) {
        SweepCost.charge(graph, ring, reader::read, state);
        return List.of();
      }
    };
  }

  /** Computes the weight of pairwise coalescence. */
  public static Computation pairwiseCoalescence(SpacetimeGraph graph) {
    return new Swept() {
      @Override
      public <E> List<E> run(ExpressionReader<E> reader) {
        return List.of(Coalescence.pairwiseWeight(graph, reader));
      }

      @Override
      public List<Size> estimate(SizeRing ring, ExpressionReader<Size> reader) {
        SweepCost.charge(graph, ring, reader::read, rank -> true, graph.actors(), 0);
        return List.of();
      }
    };
  }
}
