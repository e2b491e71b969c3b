package org.ghostwalk.algebra.ring.ball;

import java.util.Collection;
import java.util.List;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApcomplexNum;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IExpr;

/**
 * How an answer is written: exactly, in machine reals, or to a number of digits.
 *
 * @param digits the right digits wanted; 0 for an exact answer
 */
public record Precision(int digits, boolean machine) {
  public static final Precision EXACT = new Precision(0, false);
  public static final Precision MACHINE = new Precision(16, true);
  public static final int MAX_DIGITS = 10_000;

  /** log₂ 10, rounded up. */
  private static final double BITS_PER_DIGIT = 3.33;

  /** Ten more digits, which decide how the last one is rounded, and ten bits to spare. */
  private static final int ROUNDING_BITS = 44;

  /** Returns the precision of so many digits. */
  public static Precision ofDigits(long digits) {
    if (digits < 1 || digits > MAX_DIGITS) {
      throw new RefusalException(
          "WorkingPrecision is "
              + digits
              + ". Give a number of digits from 1 to "
              + MAX_DIGITS
              + ".");
    }
    return new Precision((int) digits, false);
  }

  /** Returns the precision of the least precise real number in some inputs. */
  public static Precision of(Collection<? extends IExpr> inputs) {
    Precision least = EXACT;
    for (IExpr input : inputs) {
      if (input instanceof ApfloatNum real) {
        least = least.with(ofDigits(Math.min(real.precision(), MAX_DIGITS)));
      } else if (input instanceof ApcomplexNum complex) {
        least = least.with(of(List.of(complex.re(), complex.im())));
      } else if (input.isInexactNumber()) {
        return MACHINE;
      } else if (input.isAST() && input.head().isBuiltInSymbol()) {
        least = least.with(of(Symja.arguments(input)));
      }
    }
    return least;
  }

  public boolean isExact() {
    return digits == 0;
  }

  /** Returns the lesser of two precisions. */
  public Precision with(Precision other) {
    return machine || other.isExact() || (!other.machine && !isExact() && digits <= other.digits)
        ? this
        : other;
  }

  /** Returns the notice that an answer has this precision, and not the greater one asked for. */
  public String shortfall() {
    return "The rounded numbers in the input leave only "
        + digits
        + " digits. Give exact numbers for more.";
  }

  /** Returns the accuracy at which rounding is right unless the value is within 10^-10 of a tie. */
  public int bits() {
    return (int) (digits * BITS_PER_DIGIT) + ROUNDING_BITS;
  }
}
