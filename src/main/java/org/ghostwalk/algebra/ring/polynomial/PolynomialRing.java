package org.ghostwalk.algebra.ring.polynomial;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.KernelChoice;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;

/**
 * The fast exact ring: packed polynomials over ℚ, with the Pfaffian kernels behind it. Coefficients
 * and exponents widen as needed and never overflow. Thread-safe.
 */
public final class PolynomialRing implements ExactRing<Polynomial> {
  /** A sum's table starts with room for this many products that share no term. */
  private static final int UNMERGED_PRODUCTS = 16;

  /** From this many terms on, it pays to ask whether products can share a term at all. */
  private static final int LONG_FACTOR = 500;

  private final Job job;

  public PolynomialRing(Job job) {
    this.job = job;
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public Polynomial rational(BigInteger numerator, BigInteger denominator) {
    return Polynomial.constant(numerator, denominator);
  }

  @Override
  public Polynomial zero() {
    return Polynomial.ZERO;
  }

  @Override
  public Polynomial one() {
    return Polynomial.ONE;
  }

  @Override
  public Polynomial variable(int index) {
    return Polynomial.of(List.of(new long[] {index, 1}), List.of(BigInteger.ONE), BigInteger.ONE);
  }

  @Override
  public boolean isZero(Polynomial element) {
    return element.terms() == 0;
  }

  @Override
  public Polynomial pack(Polynomial element) {
    return element;
  }

  @Override
  public int terms(Polynomial element) {
    return element.terms();
  }

  @Override
  public Polynomial rewrite(Polynomial element, ToIntFunction<long[]> rule) {
    Sum<Polynomial> sum = sum();
    for (int term = 0; term < element.terms(); term++) {
      long[] powers = element.powers(term);
      int factor = rule.applyAsInt(powers);
      job.tick(50);
      if (factor != 0) {
        sum.add(
            factor,
            Polynomial.of(List.of(powers), List.of(element.numerator(term)), element.denominator()),
            one());
      }
    }
    return sum.total();
  }

  @Override
  public <T> List<T> map(int count, IntFunction<T> function) {
    return job.map(count, function);
  }

  @Override
  public Polynomial pfaffian(SkewMatrix<Polynomial> matrix) {
    return pfaffian(matrix, ModularPfaffian::evaluate);
  }

  Polynomial pfaffian(
      SkewMatrix<Polynomial> matrix, Function<ModularPfaffian, Polynomial> modular) {
    return KernelChoice.pfaffian(
        this,
        matrix,
        () ->
            ModularPfaffian.plan(job, matrix)
                .map(plan -> new KernelChoice.Modular<>(plan.steps(), () -> modular.apply(plan))),
        steps ->
            SizeRing.divisionFreeIsWithin(job, matrix, steps)
                ? Optional.of(pfaffianWithoutDivision(matrix))
                : Optional.empty());
  }

  @Override
  public List<Polynomial> pfaffian(Pencil<Polynomial> pencil) {
    return KernelChoice.prefersInterpolation(pencil.degree(), pencil.order())
        ? pencil.interpolated(this)
        : new PolynomialPencil(this, pencil).coefficients();
  }

  @Override
  public List<List<Polynomial>> pfaffians(
      Pencil<Polynomial> pencil, List<Polynomial> x, List<Polynomial> y, int degree) {
    return KernelChoice.prefersInterpolation(degree, pencil.order() + 2)
        ? ExactRing.super.pfaffians(pencil, x, y, degree)
        : new PolynomialPencil(
                this, pencil.plus(this, x, y, degree).bordered(this, x, y, pencil.degree()))
            .parts(degree);
  }

  @Override
  public Polynomial total(Sum<Polynomial> sum) {
    List<Sum.Term<Polynomial>> products = sum.terms();
    Sum.Term<Polynomial> first = products.get(0);
    if (products.size() == 1
        && first.sign() > 0
        && (first.left().isOne() || first.right().isOne())) {
      return first.left().isOne() ? first.right() : first.left();
    }
    int bits = 0;
    for (Sum.Term<Polynomial> product : products) {
      bits = Math.max(bits, Math.max(fieldWidth(product.left()), fieldWidth(product.right())));
    }
    if (bits == 0) {
      return totalOfConstants(products);
    }
    BigInteger[] scales = new BigInteger[products.size()];
    BigInteger denominator = BigInteger.ONE;
    for (int i = 0; i < scales.length; i++) {
      Polynomial left = products.get(i).left();
      Polynomial right = products.get(i).right();
      // The terms of a long sum mostly share their denominators.
      boolean same =
          i > 0
              && left.denominator().equals(products.get(i - 1).left().denominator())
              && right.denominator().equals(products.get(i - 1).right().denominator());
      scales[i] = same ? scales[i - 1] : Integers.product(left.denominator(), right.denominator());
      denominator = i == 0 ? scales[i] : Integers.lcm(denominator, scales[i]);
    }
    for (int i = 0; i < scales.length; i++) {
      BigInteger scale =
          denominator.equals(scales[i])
              ? BigInteger.ONE
              : Integers.exactQuotient(denominator, scales[i]);
      scales[i] = products.get(i).sign() > 0 ? scale : scale.negate();
    }

    for (; bits <= Long.SIZE; bits *= 2) {
      TermTable table = collect(products, scales, bits);
      if (!table.overflowed()) {
        return table.finish(denominator);
      }
    }
    throw Symja.exponentTooLarge();
  }

  private Polynomial totalOfConstants(List<Sum.Term<Polynomial>> products) {
    BigInteger total = BigInteger.ZERO;
    BigInteger denominator = BigInteger.ONE;
    double steps = 0;
    for (Sum.Term<Polynomial> product : products) {
      Polynomial left = product.left();
      Polynomial right = product.right();
      BigInteger term = Integers.product(left.numerator(0), right.numerator(0));
      BigInteger below = Integers.product(left.denominator(), right.denominator());
      if (total.signum() == 0) {
        denominator = below;
      } else if (!below.equals(denominator)) {
        BigInteger common = Integers.lcm(denominator, below);
        total = Integers.rescaled(total, denominator, common);
        term = Integers.rescaled(term, below, common);
        denominator = common;
      }
      total = product.sign() > 0 ? total.add(term) : total.subtract(term);
      steps += 5 + Integers.productSteps(left.bitLength, right.bitLength);
    }
    job.tick(steps);
    return Polynomial.constant(total, denominator);
  }

  private TermTable collect(List<Sum.Term<Polynomial>> products, BigInteger[] scales, int bits) {
    long first = Long.MAX_VALUE;
    long end = 0;
    long pairs = 0;
    long expected = 0;
    long longest = 0;
    int coefficientBits = 0;
    for (int i = 0; i < scales.length; i++) {
      Polynomial left = products.get(i).left();
      Polynomial right = products.get(i).right();
      for (Monomials m : List.of(left.monomials, right.monomials)) {
        if (m.words > 0) {
          first = Math.min(first, (long) m.offset * (bits / m.bits));
          end = Math.max(end, (long) (m.offset + m.words) * (bits / m.bits));
        }
      }
      pairs += (long) left.terms() * right.terms();
      expected += Math.max(left.terms(), right.terms());
      longest = Math.max(longest, Math.max(left.terms(), right.terms()));
      coefficientBits =
          Math.max(coefficientBits, left.bitLength + right.bitLength + scales[i].bitLength());
    }
    // Each of the pairs adds at most 2^coefficientBits to a coefficient.
    boolean big = coefficientBits + Long.SIZE - Long.numberOfLeadingZeros(pairs) > 62;
    // A product has about as many terms as its longer factor at least, but the products of a long
    // sum may all share their terms. Growing later costs copies.
    int capacity = (int) Math.min(Math.min(expected, UNMERGED_PRODUCTS * longest), 1 << 22);
    boolean distinct = longest >= LONG_FACTOR && shareNoTerm(products);
    TermTable table =
        new TermTable(job, bits, (int) first, (int) (end - first), big, distinct, capacity);
    for (int i = 0; i < scales.length && !table.overflowed(); i++) {
      Polynomial left = products.get(i).left();
      Polynomial right = products.get(i).right();
      boolean inOrder = left.terms() <= right.terms();
      table.addProduct(scales[i], inOrder ? left : right, inOrder ? right : left);
    }
    return table;
  }

  /**
   * Tells whether each product has a factor of one term, with a variable that no other product has.
   * A generic matrix expands so, and so do the paths on generic edges.
   */
  private static boolean shareNoTerm(List<Sum.Term<Polynomial>> products) {
    if (products.stream()
        .anyMatch(product -> product.left().terms() > 1 && product.right().terms() > 1)) {
      return false;
    }
    BitSet seen = new BitSet();
    BitSet shared = new BitSet();
    for (Sum.Term<Polynomial> product : products) {
      BitSet used = product.left().variables();
      used.or(product.right().variables());
      used.stream().filter(seen::get).forEach(shared::set);
      seen.or(used);
    }
    return products.stream()
        .map(product -> product.left().terms() == 1 ? product.left() : product.right())
        .allMatch(
            factor -> factor.variables().stream().anyMatch(variable -> !shared.get(variable)));
  }

  private static int fieldWidth(Polynomial polynomial) {
    return polynomial.monomials.words == 0 ? 0 : polynomial.monomials.bits;
  }
}
