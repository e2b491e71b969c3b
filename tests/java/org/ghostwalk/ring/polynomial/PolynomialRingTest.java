package org.ghostwalk.ring.polynomial;

import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.RingContract;

class PolynomialRingTest extends RingContract<Polynomial> {
  @Override
  protected Ring<Polynomial> ring() {
    return new PolynomialRing(job);
  }
}
