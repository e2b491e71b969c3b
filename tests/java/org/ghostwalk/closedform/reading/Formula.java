package org.ghostwalk.closedform.reading;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.hipparchus.complex.Complex;

/**
 * A formula in n and x, as text and as a function. It computes in doubles, and shares nothing with
 * Symja's evaluation or with our balls.
 *
 * @param value is NaN where the formula is undefined, or too near a branch cut for doubles
 */
record Formula(String text, BiFunction<Integer, Complex, Complex> value) {
  static final Formula X = new Formula("x", (n, x) -> x);

  static Formula number(int re, int im, int below) {
    return new Formula(
        "((" + re + (im == 0 ? "" : "+" + im + "*I") + ")/(" + below + "))",
        (n, x) -> new Complex((double) re / below, (double) im / below));
  }

  /** Returns C(an + b, cn + d), with Kronenburg's convention for a negative top. */
  static Formula binomial(int a, int b, int c, int d) {
    return new Formula(
        "Binomial[%d*n+%d,%d*n+%d]".formatted(a, b, c, d),
        (n, x) -> new Complex(choose(a * n + b, c * n + d)));
  }

  private static double choose(int top, int bottom) {
    if (bottom < 0) {
      return top < 0 && top >= bottom ? choose(top, top - bottom) : 0;
    }
    return IntStream.range(0, bottom)
        .mapToDouble(i -> (top - i) / (i + 1.0))
        .reduce(1, (p, q) -> p * q);
  }

  Formula plus(Formula other) {
    return new Formula(
        "(" + text + "+" + other.text + ")",
        (n, x) -> value.apply(n, x).add(other.value.apply(n, x)));
  }

  Formula times(Formula other) {
    return new Formula(
        "(" + text + "*" + other.text + ")",
        (n, x) -> value.apply(n, x).multiply(other.value.apply(n, x)));
  }

  /** Returns the principal value of the power p/q. */
  Formula power(int p, int q) {
    return new Formula(
        "(%s^(%d/%d))".formatted(text, p, q),
        (n, x) -> {
          Complex base = value.apply(n, x);
          if (base.norm() < 1e-9) {
            return p > 0 && base.norm() == 0 ? Complex.ZERO : Complex.NaN;
          }
          if (base.getReal() < 0
              && base.getImaginary() != 0
              && Math.abs(base.getImaginary()) < 1e-9 * base.norm()) {
            return Complex.NaN;
          }
          double angle = Math.atan2(base.getImaginary() + 0.0, base.getReal()) * p / q;
          return new Complex(Math.cos(angle), Math.sin(angle))
              .multiply(Math.pow(base.norm(), (double) p / q));
        });
  }

  /** Returns the same value, written inside a program. */
  Formula within(String wrapper) {
    return new Formula(wrapper.formatted(text), value);
  }

  @Override
  public String toString() {
    return text;
  }
}
