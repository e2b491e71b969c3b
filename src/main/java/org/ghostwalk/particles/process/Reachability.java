package org.ghostwalk.particles.process;

import java.util.List;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/** Where a particle can get to. It may claim too much, but never too little. */
public interface Reachability {
  /** Returns that of a particle which can get anywhere within a boundary, and to its walls. */
  static Reachability within(Boundary boundary) {
    return new Reachability() {
      @Override
      public Sites.Range reach(long site) {
        return boundary.sites();
      }

      @Override
      public boolean isAbsorbedBy(int wall) {
        return boundary.absorbsAt(wall);
      }
    };
  }

  /** Returns the sites at which a particle from this one can end. */
  Sites.Range reach(long site);

  /** Returns positions as sets of integers, with their order and their ties kept. */
  default List<Sites> sites(List<IExpr> positions) {
    return positions.stream().map(Sites::of).toList();
  }

  /** Tells whether a particle can be removed by the left wall (1), or by the right one (−1). */
  default boolean isAbsorbedBy(int wall) {
    return false;
  }
}
