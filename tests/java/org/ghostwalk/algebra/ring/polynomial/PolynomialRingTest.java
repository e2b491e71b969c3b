package org.ghostwalk.algebra.ring.polynomial;

import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;

class PolynomialRingTest extends RingContract<Polynomial> {
  @Override
  protected Ring<Polynomial> ring() {
    return new PolynomialRing(job);
  }
}
