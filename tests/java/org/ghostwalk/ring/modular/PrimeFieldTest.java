package org.ghostwalk.ring.modular;

import java.math.BigInteger;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.RingContract;

class PrimeFieldTest extends RingContract<BigInteger> {
  @Override
  protected Ring<BigInteger> ring() {
    return new PrimeField(job, 100, BigInteger.TEN);
  }
}
