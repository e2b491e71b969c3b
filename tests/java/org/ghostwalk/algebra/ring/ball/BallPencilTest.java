package org.ghostwalk.algebra.ring.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.Pencils;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;

/** The enclosures of a pencil's coefficients. */
class BallPencilTest {
  private final BallRing ring = Constants.ring(Job.standard(), 120, new Indeterminates());

  /** Numbers of very different sizes, most of which the ring must round. */
  @Provide
  Arbitrary<Pencils.Known> graded() {
    return Pencils.of(
        Combinators.combine(Arbitraries.of(1, -1, 0, 7), Arbitraries.of(0, 20, 60, 80, 85))
            .as(
                (sign, power) ->
                    BigInteger.valueOf(3).pow(power).multiply(BigInteger.valueOf(sign))));
  }

  @Property(tries = 150, seed = "24")
  void everyCoefficientLiesInItsBall(@ForAll("graded") Pencils.Known known) {
    List<Ball> balls = ring.pfaffian(known.in(ring));
    List<BigInteger> exact = known.coefficients();
    assertThat(IntStream.range(0, exact.size()))
        .allMatch(k -> balls.get(k).add(Ball.of(exact.get(k)).negate(), 10_000).containsZero());
  }

  /** The last is 2^−780 of the first, and interpolation at this precision would lose it. */
  @Example
  void aTinyCoefficientKeepsItsDigits() {
    int half = 40;
    SkewMatrix<Ball> constant =
        new SkewMatrix<>(2 * half, (i, j) -> j == (i | 1) ? Ball.ONE : Ball.ZERO);
    SkewMatrix<Ball> slope =
        new SkewMatrix<>(2 * half, (i, j) -> constant.upper(i, j).scale(-i / 2));
    BallRing wide = ring.widened(260);
    Ball last = wide.pfaffian(new Pencil<>(constant, slope, half)).get(half).scale(780);
    assertThat(wide.subtract(last, Ball.ONE).magnitude()).isLessThan(-30);
  }
}
