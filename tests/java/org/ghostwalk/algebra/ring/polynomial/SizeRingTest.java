package org.ghostwalk.algebra.ring.polynomial;

import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;
import org.matheclipse.core.expression.F;

class SizeRingTest extends RingContract<Size> {
  @Override
  protected Ring<Size> ring() {
    Indeterminates indeterminates = new Indeterminates();
    IntStream.range(0, VARIABLES).forEach(v -> indeterminates.variableOf(F.ZZ(v)));
    return new SizeRing(job, indeterminates);
  }

  /** An estimate errs high. */
  @Override
  protected boolean agrees(Size computed, Size expected) {
    return expected.terms() == 0
        || (computed.terms() >= expected.terms() - 1e-6
            && computed.magnitude() >= expected.magnitude() - 1e-6
            && IntStream.range(0, VARIABLES)
                .allMatch(v -> computed.degreeIn(v) >= expected.degreeIn(v)));
  }
}
