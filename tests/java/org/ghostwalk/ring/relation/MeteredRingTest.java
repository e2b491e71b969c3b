package org.ghostwalk.ring.relation;

import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.RingContract;
import org.ghostwalk.ring.polynomial.Polynomial;

class MeteredRingTest extends RingContract<Polynomial> {
  @Override
  protected Ring<Polynomial> ring() {
    return new MeteredRing(job, steps -> true, true);
  }
}
