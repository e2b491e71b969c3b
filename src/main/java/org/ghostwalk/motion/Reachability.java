package org.ghostwalk.motion;

import java.util.List;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/** Where a particle can get to. It may claim too much, but never too little. */
public interface Reachability {
  /** Any site from any other. */
  Reachability ANYWHERE = site -> new Sites.Range(-Sites.FAR, Sites.FAR);

  /** Returns the sites at which a particle from this one can end. */
  Sites.Range reach(long site);

  /** Returns positions as sets of integers, with their order and their ties kept. */
  default List<Sites> sites(List<IExpr> positions) {
    return positions.stream().map(Sites::of).toList();
  }

  /** Tells whether a particle from this site can be removed by a wall. */
  default boolean absorbs(long site) {
    return false;
  }
}
