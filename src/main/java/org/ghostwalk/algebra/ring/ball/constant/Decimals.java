package org.ghostwalk.algebra.ring.ball.constant;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.job.Job;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Writes a ball in the decimal digits that it fixes. */
record Decimals(Job job, Precision precision) {
  private static final int GREATEST_MACHINE_SCALE = 307;

  /** Gives a machine real only from the least power of ten on. */
  IExpr write(Ball ball, int leastMachineScale) {
    if (ball.isExactZero()) {
      return F.C0;
    }
    BallRing ring = Constants.ring(job, precision.bits() + 128, new Indeterminates());
    BigDecimal log10Of2 = new BigDecimal("0.30102999566398119521373889472449");
    long shift =
        precision.digits()
            + 20L
            - log10Of2.multiply(BigDecimal.valueOf(ball.magnitude())).longValue();
    Ball power = ring.power(ring.integer(10), Math.abs(shift));
    Ball scaled = shift >= 0 ? ring.multiply(ball, power) : ring.divide(ball, power);
    BigDecimal digits = new BigDecimal(scaled.mid().shiftLeft(Math.toIntExact(scaled.exponent())));
    long scale = digits.precision() - shift;
    // The radius must stay within one unit of the last digit.
    long fixed =
        ball.accuracy() >= precision.bits()
            ? precision.digits()
            : (long)
                Math.floor(
                    digits.precision()
                        - (Integers.log2(scaled.radius()) + scaled.exponent()) * Math.log10(2));
    if (fixed < precision.digits()) {
      Precision fewer = Precision.ofDigits(Math.max(1, fixed));
      job.notice(fewer.shortfall());
      return new Decimals(job, fewer).write(ball, leastMachineScale);
    }
    if (precision.machine() && scale >= leastMachineScale && scale <= GREATEST_MACHINE_SCALE) {
      return F.num(Double.parseDouble(digits.scaleByPowerOfTen((int) -shift).toString()));
    }
    BigDecimal rounded = digits.round(new MathContext(precision.digits()));
    return F.num(
        ApfloatMath.scale(
            new Apfloat(rounded.unscaledValue(), precision.digits()), -rounded.scale() - shift));
  }
}
