package org.ghostwalk.algebra.ring.ball.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.ghostwalk.Ghostwalk;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The algorithms' balls are narrow, and hold the values that PARI/GP gives to 50 digits. */
class EnclosuresTest {
  private final BallRing ring = Constants.ring(Job.standard(), 70, new Indeterminates());

  @BeforeAll
  static void startSymja() {
    Ghostwalk.install();
  }

  @Test
  void aTurnAndItsPowerHoldTheCosineAndSine() {
    ComplexBall turn = ComplexBall.turn(ring, ring.integer(-7));
    ComplexBall power = ComplexBall.turn(ring, ring.integer(-1)).power(ring, 7);
    assertHolds(turn.re(), "0.75390225434330463814119752171918201221831339146013");
    assertHolds(turn.im(), "-0.65698659871878909039699909159363517793687001049749");
    assertHolds(power.re(), "0.75390225434330463814119752171918201221831339146013");
    assertHolds(power.im(), "-0.65698659871878909039699909159363517793687001049749");
  }

  /** The Poisson numbers have the means 7 and 3. */
  @ParameterizedTest
  @CsvSource({
    "4, 4, 0.12732695988130355506717828009886269445091518322050",
    "-3, 2, 0.31446291895578559635552123358079414289557113885926",
    "-1000000, -1, 0.072223864559915475072602016753880899238264400067340",
    "-1000000, 1000000, 1"
  })
  void theSpectralLawIsThatOfADifferenceOfPoissonNumbers(long low, long high, String value) {
    assertHolds(SpectralLaw.skellam(ring, F.C7, F.C3).between(low, high), value);
  }

  @Test
  void aTailPastTheReachIsSmallButNotZero() {
    SpectralLaw law = SpectralLaw.skellam(ring, F.C7, F.C3);
    assertHolds(law.between(500, 500), "1.3736302724583555535681447477851211681132177822000e-716");
  }

  /** The sum is 3·Σ ratio^j·I_{j+shift}(5). */
  @ParameterizedTest
  @CsvSource({
    "1, 2, 0, 54.711106504239935446800475165126706124276980412202",
    "-2, 3, -4, -9.1652147380446865938681178591585707699880753398276",
    "3, 2, 2, 124.73345887432201359285890812120114922038344918921"
  })
  void aGeometricSumOfBesselFunctionsIsEnclosed(long top, long bottom, long shift, String value) {
    IExpr j = F.Dummy("j");
    IExpr term =
        F.Times(
            F.C3,
            F.Power(Symja.rational(top, bottom), j),
            F.BesselI(Symja.plus(j, F.ZZ(shift)), F.C5));
    IExpr endless = F.Sum(term, F.List(j, F.C1, F.CInfinity));
    assertHolds(GeometricSum.of(endless, Constants::isKnown).orElseThrow().in(ring), value);
    assertThat(GeometricSum.of(F.Sum(term, F.List(j, F.C0, F.CInfinity)), Constants::isKnown))
        .isEmpty();
    assertThat(GeometricSum.of(F.Sum(term, F.List(j, F.C1, F.C9)), Constants::isKnown)).isEmpty();
  }

  private static void assertHolds(Ball ball, String value) {
    int exponent = Math.toIntExact(ball.exponent());
    BigDecimal unit =
        exponent < 0
            ? new BigDecimal("0.5").pow(-exponent)
            : new BigDecimal(BigInteger.TWO.pow(exponent));
    BigDecimal mid = new BigDecimal(ball.mid()).multiply(unit);
    BigDecimal radius = new BigDecimal(ball.radius()).multiply(unit);
    assertThat(new BigDecimal(value)).isBetween(mid.subtract(radius), mid.add(radius));
    assertThat(radius).isLessThan(new BigDecimal("1e-15"));
  }
}
