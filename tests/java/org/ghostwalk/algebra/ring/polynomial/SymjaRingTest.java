package org.ghostwalk.algebra.ring.polynomial;

import edu.jas.poly.GenPolynomial;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;

class SymjaRingTest extends RingContract<GenPolynomial<edu.jas.arith.BigInteger>> {
  @Override
  protected Ring<GenPolynomial<edu.jas.arith.BigInteger>> ring() {
    return SymjaRing.overIntegers(job, VARIABLES);
  }

  @Override
  protected int denominators() {
    return 1;
  }
}
