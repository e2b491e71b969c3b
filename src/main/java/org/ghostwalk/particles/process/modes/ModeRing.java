package org.ghostwalk.particles.process.modes;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.algebra.ring.relation.Cyclotomic;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Polynomials in which a root of unity and some square roots are kept reduced, so that equal
 * numbers are written alike. It has no dry run, and refuses a value as soon as that is too long.
 */
public final class ModeRing implements Ring<Polynomial> {
  /** A form with more terms than these is of no use to a reader, and takes Symja minutes. */
  private static final double MOST_TERMS = 1e5;

  private static final double STEPS_A_PRODUCT = 3;

  /**
   * The reduced powers of a variable, as far as they have been needed. The first lower one is that
   * of its degree.
   */
  private record Powers(int degree, List<Polynomial> reduced) {}

  private final PolynomialRing plain;
  private final Indeterminates indeterminates = new Indeterminates();
  private final ExpressionReader<Polynomial> reader = indeterminates.reader(this);
  private final Map<Integer, Powers> relations = new LinkedHashMap<>();
  private final Map<Integer, IExpr> squareRoots = new HashMap<>();

  /** The root of unity is e^(iπ/halfTurn). */
  private final int halfTurn;

  private final int unity;
  private final int unityDegree;

  ModeRing(long halfTurn, Job job) {
    this.plain = new PolynomialRing(job);
    requireTerms((double) halfTurn * halfTurn / 4);
    this.halfTurn = (int) halfTurn;
    this.unity = fresh();
    Polynomial minimal = Cyclotomic.polynomial(plain, unity, 2 * this.halfTurn);
    this.unityDegree = Math.toIntExact(minimal.byPowersOf(unity).lastKey());
    relate(
        unity,
        unityDegree,
        plain.subtract(plain.power(plain.variable(unity), unityDegree), minimal));
  }

  ExpressionReader<Polynomial> reader() {
    return reader;
  }

  /** Refuses a form of about so many terms, if they are too many. */
  void requireTerms(double terms) {
    if (terms > MOST_TERMS) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This sum of modes is too large to be of use: it has more than "
              + Job.figure(MOST_TERMS)
              + " terms. Give the time a value, and ask for digits with WorkingPrecision. Or use"
              + " fewer particles or sites, and LongTimeExpansion for the slowest modes.");
    }
  }

  /** Returns the number of terms that one real number may have. */
  int termsOfNumber() {
    return Math.max(1, unityDegree / 2);
  }

  /** Returns the number of a new variable. */
  int fresh() {
    return indeterminates.variableOf(F.Dummy("mode#" + indeterminates.count()));
  }

  /** Returns e^(iπk/halfTurn). */
  Polynomial turn(long k) {
    return power(unity, Math.floorMod(k, 2 * halfTurn));
  }

  /** Returns sin(πa/halfTurn)·sin(πb/halfTurn). */
  Polynomial sines(long a, long b) {
    Polynomial quarter = rational(BigInteger.ONE, BigInteger.valueOf(4));
    return sum()
        .add(1, quarter, turn(a - b))
        .add(1, quarter, turn(b - a))
        .add(-1, quarter, turn(a + b))
        .add(-1, quarter, turn(-a - b))
        .total();
  }

  /** Returns a variable whose square is 1. */
  Polynomial sign() {
    int variable = fresh();
    relate(variable, 2, one());
    return variable(variable);
  }

  /** Returns the square root of a value that is not negative, and holds no root of unity. */
  Polynomial sqrt(Polynomial square) {
    IExpr root = Symja.evaluate(F.Sqrt(write(square)));
    if (root.isRational()) {
      return reader.read(root);
    }
    int variable = fresh();
    relate(variable, 2, square);
    squareRoots.put(variable, root);
    return variable(variable);
  }

  /** Returns the reciprocal of a value that is not zero, and holds no root of unity. */
  Polynomial inverse(Polynomial value) {
    for (int root : squareRoots.keySet()) {
      if (value.variables().get(root)) {
        Polynomial conjugate =
            value.substitute(this, v -> v == root ? negate(variable(v)) : variable(v));
        return multiply(conjugate, inverse(multiply(value, conjugate)));
      }
    }
    return reader.read(Symja.evaluate(F.Power(write(value), F.CN1)));
  }

  /** Returns the complex conjugate. */
  Polynomial conjugate(Polynomial value) {
    return value.substitute(this, v -> v == unity ? turn(-1) : variable(v));
  }

  /** Returns an expression that is the same for equal values, and for no others. */
  IExpr key(Polynomial value) {
    return new PolynomialWriter(indeterminates, job()).write(value);
  }

  /**
   * Writes the real or the imaginary part of a value, with cosines or sines of multiples of the
   * unit angle.
   */
  IExpr part(Polynomial value, boolean imaginary) {
    // With exponents around 0, a real number has the same coefficient at k and at −k.
    Map<Long, Sum<Polynomial>> byAngle = new TreeMap<>();
    int middle = unityDegree / 2;
    multiply(value, turn(middle))
        .byPowersOf(unity)
        .forEach(
            (power, coefficient) ->
                byAngle
                    .computeIfAbsent(Math.abs(power - middle), key -> sum())
                    .add(imaginary && power < middle ? -1 : 1, coefficient, one()));
    IASTAppendable sum = F.PlusAlloc(byAngle.size());
    byAngle.forEach(
        (k, coefficient) -> {
          IExpr angle = F.Times(Symja.rational(k, halfTurn), S.Pi);
          sum.append(
              F.Times(shortly(coefficient.total()), imaginary ? F.Sin(angle) : F.Cos(angle)));
        });
    IExpr part = Symja.evaluate(sum.oneIdentity0());
    // Symja writes some cosines with roots, whose multiples belong together.
    return part.isNumericFunction(false) ? Symja.expand(part) : part;
  }

  /** Writes a value that holds no root of unity. */
  IExpr write(Polynomial value) {
    return new PolynomialWriter(indeterminates, job()).write(withRoots(value));
  }

  private IExpr shortly(Polynomial value) {
    return value.variables().isEmpty()
        ? write(value)
        : new Relations(indeterminates, job()).factor(withRoots(value), List.of());
  }

  private Polynomial withRoots(Polynomial value) {
    return squareRoots.keySet().stream().noneMatch(value.variables()::get)
        ? value
        : value.substitute(
            plain,
            v ->
                squareRoots.containsKey(v)
                    ? indeterminates.reader(plain).read(squareRoots.get(v))
                    : variable(v));
  }

  @Override
  public Job job() {
    return plain.job();
  }

  @Override
  public Polynomial rational(BigInteger numerator, BigInteger denominator) {
    return plain.rational(numerator, denominator);
  }

  @Override
  public Polynomial variable(int index) {
    return plain.variable(index);
  }

  @Override
  public boolean isZero(Polynomial element) {
    return plain.isZero(element);
  }

  @Override
  public Polynomial total(Sum<Polynomial> sum) {
    double products =
        sum.terms().stream()
            .mapToDouble(term -> (double) term.left().terms() * term.right().terms())
            .sum();
    job().require(job().stepsDone() + STEPS_A_PRODUCT * products, 0);
    Polynomial value = plain.total(sum);
    for (Map.Entry<Integer, Powers> relation : relations.entrySet()) {
      int variable = relation.getKey();
      if (value.variables().get(variable)
          && value.byPowersOf(variable).lastKey() >= relation.getValue().degree()) {
        Sum<Polynomial> reduced = plain.sum();
        value
            .byPowersOf(variable)
            .forEach(
                (exponent, coefficient) ->
                    reduced.add(1, coefficient, power(variable, Math.toIntExact(exponent))));
        value = reduced.total();
      }
    }
    requireTerms(value.terms() / 4.0);
    return value.inLowestTerms();
  }

  private void relate(int variable, int degree, Polynomial power) {
    List<Polynomial> reduced =
        new ArrayList<>(
            IntStream.range(0, degree)
                .mapToObj(k -> plain.power(plain.variable(variable), k))
                .toList());
    reduced.add(power);
    relations.put(variable, new Powers(degree, reduced));
  }

  private Polynomial power(int variable, int exponent) {
    List<Polynomial> reduced = Objects.requireNonNull(relations.get(variable)).reduced();
    while (reduced.size() <= exponent) {
      reduced.add(multiply(Iterables.getLast(reduced), reduced.get(1)));
    }
    return reduced.get(exponent);
  }
}
