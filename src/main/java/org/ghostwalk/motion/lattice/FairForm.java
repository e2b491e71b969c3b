package org.ghostwalk.motion.lattice;

import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.ring.polynomial.Polynomial;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Fair walks for a symbolic T, collected in c = C(2T,T)/4^T with factored coefficients.
 *
 * <p>At half-gap h, A = 1 − c (r₀ + 2r₁ + … + 2r_{h−1} + r_h), where r_m = C(2T,T+m)/C(2T,T) is the
 * product of (T−i+1)/(T+i) for i from 1 to m. Over the common denominator D = (T+1)⋯(T+H), that is
 * a polynomial in T and c/D, which are the two indeterminates used.
 */
final class FairForm {
  private static final ISymbol STEPS = F.Dummy("steps");
  private static final ISymbol CENTRAL = F.Dummy("central");

  /** Past this degree only linear factors are split off: Symja's Factor cannot be interrupted. */
  private static final int MAX_FACTORED_DEGREE = 30;

  private final IExpr time;
  private final int widest;
  private final Job job;
  private final List<IExpr> ratios = new ArrayList<>();

  FairForm(IExpr time, long widest, Job job) {
    job.require(50 * Math.pow((double) widest, 3), 100 * Math.pow((double) widest, 2));
    this.time = time;
    this.widest = Ints.saturatedCast(widest);
    this.job = job;
    for (int m = 0; m <= widest; m++) {
      IASTAppendable ratio = F.TimesAlloc(this.widest);
      for (int i = 1; i <= widest; i++) {
        ratio.append(Symja.plus(STEPS, F.ZZ(i <= m ? 1 - i : i)));
      }
      job.tick(0);
      ratios.add(ratio.oneIdentity1());
    }
  }

  static boolean occursIn(Indeterminates indeterminates) {
    return IntStream.range(0, indeterminates.count())
        .anyMatch(v -> indeterminates.get(v).equals(CENTRAL));
  }

  IExpr meeting(long half) {
    IASTAppendable sum = F.PlusAlloc(2);
    for (int m = 0; m <= half; m++) {
      sum.append(F.Times(m == 0 || m == half ? F.CN1 : F.CN2, ratios.get(m)));
    }
    return Symja.plus(F.C1, F.Times(CENTRAL, sum));
  }

  /** Writes a value with one term for each monomial in the indeterminates other than T. */
  IExpr present(Polynomial value, Indeterminates indeterminates) {
    Map<Map<IExpr, Long>, List<BigInteger>> groups = new LinkedHashMap<>();
    for (int term = 0; term < value.terms(); term++) {
      Map<IExpr, Long> monomial = value.monomial(indeterminates, term);
      int degree = Math.toIntExact(monomial.getOrDefault(STEPS, 0L));
      monomial.remove(STEPS);
      List<BigInteger> coefficients = groups.computeIfAbsent(monomial, key -> new ArrayList<>());
      coefficients.addAll(
          Collections.nCopies(Math.max(0, degree + 1 - coefficients.size()), BigInteger.ZERO));
      coefficients.set(degree, value.numerator(term));
    }
    IExpr central = F.Times(F.Binomial(F.Times(F.C2, time), time), F.Power(F.C4, F.Negate(time)));
    IASTAppendable sum = F.PlusAlloc(groups.size());
    groups.forEach(
        (monomial, coefficients) -> {
          IASTAppendable product =
              factored(coefficients, value.denominator(), monomial.getOrDefault(CENTRAL, 0L));
          monomial.forEach(
              (base, exponent) ->
                  product.append(F.Power(base.equals(CENTRAL) ? central : base, F.ZZ(exponent))));
          sum.append(product);
        });
    return sum;
  }

  /** Factors a polynomial in T over a number and a power of D. */
  private IASTAppendable factored(
      List<BigInteger> coefficients, BigInteger denominator, long powerOfD) {
    BigInteger content =
        coefficients.stream()
            .reduce(BigInteger.ZERO, Integers::gcd)
            .multiply(BigInteger.valueOf(coefficients.get(coefficients.size() - 1).signum()));
    List<BigInteger> rest = coefficients.stream().map(c -> c.divide(content)).toList();
    IASTAppendable product = F.TimesAlloc(4);
    product.append(Symja.rational(content, denominator));
    for (int twice = -2 * widest; twice <= 2 * widest; twice++) {
      int slope = twice % 2 == 0 ? 1 : 2;
      int offset = twice * slope / 2;
      long exponent = slope == 1 && offset >= 1 ? -powerOfD : 0;
      for (List<BigInteger> quotient = divide(rest, slope, offset);
          !quotient.isEmpty();
          quotient = divide(rest, slope, offset)) {
        rest = quotient;
        exponent++;
      }
      if (exponent != 0) {
        product.append(
            F.Power(Symja.plus(F.ZZ(offset), F.Times(F.ZZ(slope), time)), F.ZZ(exponent)));
      }
    }
    IASTAppendable remainder = F.PlusAlloc(rest.size());
    for (int degree = 0; degree < rest.size(); degree++) {
      remainder.append(
          F.Times(F.ZZ(rest.get(degree)), degree == 0 ? F.C1 : F.Power(STEPS, F.ZZ(degree))));
    }
    IExpr last =
        Symja.evaluate(
            rest.size() > 2 && rest.size() <= MAX_FACTORED_DEGREE + 1
                ? F.Factor(remainder)
                : remainder);
    product.append(F.subst(last, F.Rule(STEPS, time)));
    return product;
  }

  /** Returns the exact quotient by slope·T + offset, or an empty list. */
  private List<BigInteger> divide(List<BigInteger> polynomial, int slope, int offset) {
    job.tick(20.0 * polynomial.size());
    BigInteger[] quotient = new BigInteger[polynomial.size() - 1];
    BigInteger carry = polynomial.get(quotient.length);
    for (int degree = quotient.length - 1; degree >= 0; degree--) {
      if (slope == 2 && carry.testBit(0)) {
        return List.of();
      }
      quotient[degree] = carry.shiftRight(slope - 1);
      carry =
          polynomial.get(degree).subtract(quotient[degree].multiply(BigInteger.valueOf(offset)));
    }
    return carry.signum() == 0 ? List.of(quotient) : List.of();
  }
}
