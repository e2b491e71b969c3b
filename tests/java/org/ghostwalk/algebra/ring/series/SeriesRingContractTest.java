package org.ghostwalk.algebra.ring.series;

import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;

class SeriesRingContractTest extends RingContract<Series> {
  @Override
  protected Ring<Series> ring() {
    PolynomialRing coefficients = new PolynomialRing(job);
    return new SeriesRing(coefficients, 4, coefficients::isZero);
  }
}
