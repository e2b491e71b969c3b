package org.ghostwalk.algebra.ring.relation;

import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;

class MeteredRingTest extends RingContract<Polynomial> {
  @Override
  protected Ring<Polynomial> ring() {
    return new MeteredRing(job, steps -> true, true);
  }
}
