package org.ghostwalk.particles.process.lattice;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import com.google.common.collect.Iterables;
import com.google.common.collect.Maps;
import com.google.common.primitives.Ints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes binomial coefficients near the middle of a row as one central coefficient times a rational
 * function of T, so that like terms collect.
 *
 * <p>C(2T,T+m)/C(2T,T) is the product of (T−i+1)/(T+i) for i from 1 to m, and a row T has such
 * ratios for each parity. Over a family's common denominator D each is a polynomial in T and the
 * central coefficient over D, which are the indeterminates used. D has no zero at T ≥ 0.
 */
final class BinomialBasis {
  private static final ISymbol STEPS = F.Dummy("steps");

  /** Past this degree only linear factors are split off: Symja's Factor cannot be interrupted. */
  private static final int MAX_FACTORED_DEGREE = 30;

  /** The ratios ∏ (T − offset − stride·(i−1)) / (T + offset + stride·i), up to i = widest. */
  private record Family(
      ISymbol symbol, IExpr central, IExpr parity, int offset, int stride, int widest) {
    long poles(int root) {
      return root > offset && (root - offset) % stride == 0 && (root - offset) / stride <= widest
          ? 1
          : 0;
    }
  }

  private final IExpr time;
  private final Job job;
  private final Family gap;
  private final List<Family> rows;

  /** Stand-ins that keep expressions from being expanded, and what they stand for. */
  private final BiMap<IExpr, IExpr> standIns = HashBiMap.create();

  /** Prepares for changes of a gap, in sites, and for displacements, up to these sizes. */
  BinomialBasis(IExpr time, long widestGap, long widestDisplacement, Job job) {
    this.time = time;
    this.job = job;
    this.gap =
        new Family(
            F.Dummy("gap"),
            F.Times(F.Binomial(F.Times(F.C2, time), time), F.Power(F.C4, F.Negate(time))),
            F.C1,
            0,
            1,
            Ints.saturatedCast(widestGap));
    this.rows =
        IntStream.of(0, 1)
            .mapToObj(
                r -> {
                  IExpr twice = Symja.expand(Symja.plus(time, F.ZZ(r)));
                  return new Family(
                      F.Dummy("row"),
                      F.Binomial(time, Symja.expand(F.Times(F.C1D2, twice))),
                      ifEven(twice),
                      r,
                      2,
                      Ints.saturatedCast(widestDisplacement / 2));
                })
            .toList();
  }

  /** Returns 1 where a sum is even and 0 where it is odd. Its symbols stand for integers. */
  static IExpr ifEven(IExpr sum) {
    IASTAppendable reduced = F.PlusAlloc(2);
    long constant = 1;
    for (IExpr term : sum.isPlus() ? Symja.arguments(sum) : List.of(sum)) {
      if (term instanceof IInteger number) {
        constant += number.isEven() ? 0 : 1;
      } else if (term.isTimes()
          && term.first() instanceof IInteger factor
          && term.size() == 3
          && term.second().isSymbol()) {
        reduced.append(factor.isEven() ? F.C0 : term.second());
      } else {
        reduced.append(term);
      }
    }
    reduced.append(F.ZZ(constant % 2));
    return Symja.evaluate(Symja.mod(reduced, F.C2));
  }

  /** Returns C(2T,T+m)/4^T. */
  IExpr gap(IExpr m) {
    return m.isInteger() && Math.abs(m.evalf()) <= gap.widest()
        ? ratio(gap, Math.abs(m.toIntDefault()))
        : Symja.evaluate(
            F.Times(
                F.Binomial(F.Times(F.C2, time), Symja.expand(Symja.plus(time, m))),
                F.Power(F.C4, F.Negate(time))));
  }

  /** Returns the number of paths with a displacement that is within the size prepared for. */
  IExpr paths(int displacement) {
    Family family = rows.get(Math.floorMod(displacement, 2));
    return family.parity().isZero() ? F.C0 : ratio(family, Math.abs(displacement) / 2);
  }

  /** Returns a symbol that {@link #present} replaces by an expression. */
  IExpr standIn(IExpr expression) {
    IExpr symbol = standIns.inverse().getOrDefault(expression, F.Dummy("part"));
    standIns.put(symbol, expression);
    return symbol;
  }

  /**
   * Writes a value with one term for each monomial in its transcendental parts, and that term's
   * coefficient factored.
   */
  IExpr present(Polynomial value, Indeterminates indeterminates) {
    Map<Map<IExpr, Long>, Map<Map<IExpr, Long>, List<BigInteger>>> groups = new LinkedHashMap<>();
    for (int term = 0; term < value.terms(); term++) {
      Map<IExpr, Long> monomial = value.monomial(indeterminates, term);
      int degree = Math.toIntExact(monomial.getOrDefault(STEPS, 0L));
      monomial.remove(STEPS);
      // A parity factor is 0 or 1, so its powers are itself; and no T is both even and odd.
      monomial.replaceAll(
          (base, exponent) -> base.isAST(S.Mod, 3) && base.second().equals(F.C2) ? 1 : exponent);
      if (!rows.stream().allMatch(row -> monomial.containsKey(row.symbol()))) {
        List<BigInteger> coefficients =
            groups
                .computeIfAbsent(
                    Map.copyOf(Maps.filterKeys(monomial, base -> !isParameter(base))),
                    key -> new LinkedHashMap<>())
                .computeIfAbsent(
                    Map.copyOf(Maps.filterKeys(monomial, this::isParameter)),
                    key -> new ArrayList<>());
        coefficients.addAll(
            Collections.nCopies(Math.max(0, degree + 1 - coefficients.size()), BigInteger.ZERO));
        coefficients.set(degree, coefficients.get(degree).add(value.numerator(term)));
      }
    }
    IASTAppendable sum = F.PlusAlloc(groups.size());
    groups.forEach(
        (monomial, coefficient) ->
            sum.append(
                withPlainExponents(
                    Symja.evaluate(
                        F.Times(
                            written(monomial),
                            factored(coefficient, value.denominator(), monomial))))));
    return Symja.evaluate(sum);
  }

  private List<Family> families() {
    return List.of(gap, rows.get(0), rows.get(1));
  }

  private boolean isParameter(IExpr base) {
    return !standIns.containsKey(base)
        && families().stream().noneMatch(family -> family.symbol().equals(base))
        && Symja.builtInHead(base).isEmpty();
  }

  private IExpr ratio(Family family, int m) {
    job.require(50 * Math.pow(family.widest(), 3), 100 * Math.pow(family.widest(), 2));
    return Symja.product(
        Stream.concat(
                Stream.of(family.symbol()),
                IntStream.rangeClosed(1, family.widest())
                    .mapToObj(
                        i ->
                            Symja.plus(
                                STEPS,
                                F.ZZ(
                                    i <= m
                                        ? -family.offset() - family.stride() * (i - 1L)
                                        : family.offset() + (long) family.stride() * i))))
            .toList());
  }

  private IExpr written(Map<IExpr, Long> monomial) {
    return Symja.product(
        monomial.entrySet().stream()
            .map(
                power ->
                    families().stream()
                        .filter(family -> family.symbol().equals(power.getKey()))
                        .findFirst()
                        .<IExpr>map(
                            family ->
                                F.Times(
                                    family.parity(),
                                    F.Power(family.central(), F.ZZ(power.getValue()))))
                        .orElseGet(
                            () ->
                                F.Power(
                                    standIns.getOrDefault(power.getKey(), power.getKey()),
                                    F.ZZ(power.getValue()))))
            .toList());
  }

  private static IExpr withPlainExponents(IExpr term) {
    return term.isTimes()
        ? Symja.mapParts(term, BinomialBasis::withPlainExponents)
        : term.isPower() ? F.Power(term.base(), Symja.expand(term.exponent())) : term;
  }

  /**
   * Factors a polynomial in T and some parameters, over a number and the denominators of a
   * monomial's families.
   */
  private IExpr factored(
      Map<Map<IExpr, Long>, List<BigInteger>> polynomial,
      BigInteger denominator,
      Map<IExpr, Long> monomial) {
    List<List<BigInteger>> given = List.copyOf(polynomial.values());
    BigInteger content =
        given.stream()
            .flatMap(List::stream)
            .reduce(BigInteger.ZERO, Integers::gcd)
            .multiply(BigInteger.valueOf(Iterables.getLast(given.get(0)).signum() < 0 ? -1 : 1));
    if (content.signum() == 0) {
      return F.C0;
    }
    List<List<BigInteger>> rest =
        given.stream().map(row -> row.stream().map(c -> c.divide(content)).toList()).toList();
    List<IExpr> factors = new ArrayList<>(List.of(Symja.rational(content, denominator)));
    int bound =
        families().stream()
            .filter(family -> monomial.containsKey(family.symbol()))
            .mapToInt(family -> 2 * (family.stride() * family.widest() + 2))
            .max()
            .orElse(0);
    for (int twice = -bound; twice <= bound; twice++) {
      int slope = twice % 2 == 0 ? 1 : 2;
      int offset = twice * slope / 2;
      long exponent =
          slope == 2
              ? 0
              : -families().stream()
                  .mapToLong(
                      family -> family.poles(offset) * monomial.getOrDefault(family.symbol(), 0L))
                  .sum();
      for (List<List<BigInteger>> quotients = divide(rest, slope, offset);
          !quotients.contains(List.of());
          quotients = divide(rest, slope, offset)) {
        rest = quotients;
        exponent++;
      }
      if (exponent != 0) {
        factors.add(
            F.Power(
                primitive(Symja.plus(F.ZZ(offset), F.Times(F.ZZ(slope), time))), F.ZZ(exponent)));
      }
    }
    IASTAppendable remainder = F.PlusAlloc(rest.size());
    Iterator<List<BigInteger>> row = rest.iterator();
    for (Map<IExpr, Long> parameters : polynomial.keySet()) {
      List<BigInteger> coefficients = row.next();
      IntStream.range(0, coefficients.size())
          .forEach(
              degree ->
                  remainder.append(
                      F.Times(
                          F.ZZ(coefficients.get(degree)),
                          written(parameters),
                          degree == 0 ? F.C1 : F.Power(time, F.ZZ(degree)))));
    }
    IExpr last = Symja.expand(remainder);
    factors.add(
        last.isPlus() && remainder.argSize() <= MAX_FACTORED_DEGREE + 1
            ? Symja.evaluate(F.Factor(last))
            : last);
    return Symja.product(factors);
  }

  /** Takes the content out of a linear factor, as 2n + 2 has one. */
  private static IExpr primitive(IExpr linear) {
    IExpr sum = Symja.expand(linear);
    BigInteger content =
        Symja.arguments(sum).stream()
            .map(
                term ->
                    (term.isTimes() ? term.first() : term) instanceof IInteger c
                        ? c.toBigNumerator()
                        : BigInteger.ONE)
            .reduce(BigInteger.ZERO, BigInteger::gcd);
    return sum.isPlus() ? F.Times(F.ZZ(content), Symja.expand(F.Divide(sum, F.ZZ(content)))) : sum;
  }

  private List<List<BigInteger>> divide(List<List<BigInteger>> polynomials, int slope, int offset) {
    return polynomials.stream().map(polynomial -> quotient(polynomial, slope, offset)).toList();
  }

  /** Returns the exact quotient by slope·T + offset, or an empty list. */
  private List<BigInteger> quotient(List<BigInteger> polynomial, int slope, int offset) {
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
