package org.ghostwalk.algebra.ring.ball;

import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.RingContract;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.matheclipse.core.expression.F;

class BallRingContractTest extends RingContract<Ball> {
  @Override
  protected Ring<Ball> ring() {
    Indeterminates indeterminates = new Indeterminates();
    IntStream.range(0, VARIABLES).forEach(v -> indeterminates.variableOf(F.QQ(v + 2, 7)));
    return Constants.ring(job, 500, indeterminates);
  }

  @Override
  protected boolean agrees(Ball computed, Ball expected) {
    Ball difference = ring().subtract(computed, expected);
    return difference.containsZero() && difference.magnitude() < -50;
  }
}
