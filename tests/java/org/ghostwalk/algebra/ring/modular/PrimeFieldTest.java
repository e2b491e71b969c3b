package org.ghostwalk.algebra.ring.modular;

import java.math.BigInteger;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;

class PrimeFieldTest extends RingContract<BigInteger> {
  @Override
  protected Ring<BigInteger> ring() {
    return new PrimeField(job, 100, BigInteger.TEN);
  }
}
