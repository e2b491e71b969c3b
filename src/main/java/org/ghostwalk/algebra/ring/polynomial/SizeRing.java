package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.primitives.ImmutableDoubleArray;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntSupplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.KernelChoice;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.modular.PencilPfaffian;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.job.Job;

/**
 * A ring for dry runs. Running an algorithm on the sizes of polynomials estimates its time and
 * memory by the very code that will do the work. Cancellation is ignored, so estimates err high.
 */
public final class SizeRing implements Ring<Size> {
  /** Ends a dry run whose estimate has passed what is allowed. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private Exceeded() {
      super(null, null, false, false);
    }
  }

  /** Stands for a grid that is out of the question; infinity would turn estimates into NaN. */
  private static final double HOPELESS = 1e100;

  private static final double LN_2 = Math.log(2);

  private static final Size ZERO = new Size(0, 0, 0, ImmutableDoubleArray.of(), 0, 0);
  private static final Size ONE = new Size(1, 0, 0, ImmutableDoubleArray.of(), 0, 0);

  private final Job job;
  private final IntSupplier variables;
  private final double ceiling;
  private double steps;
  private double bytes;

  /** Creates a ring that throws {@link Exceeded} past the job's limit. */
  public SizeRing(Job job, Indeterminates indeterminates) {
    this(job, indeterminates::count, Double.NaN);
  }

  private SizeRing(Job job, IntSupplier variables, double ceiling) {
    this.job = job;
    this.variables = variables;
    this.ceiling = ceiling;
  }

  /** Runs a dry run and refuses the job if it is too large. */
  public static void require(Job job, Indeterminates indeterminates, Consumer<SizeRing> dryRun) {
    SizeRing ring = new SizeRing(job, indeterminates);
    try {
      dryRun.accept(ring);
    } catch (Exceeded e) {
      throw ring.refusal();
    }
    job.require(ring.steps, ring.bytes);
  }

  public double steps() {
    return steps;
  }

  /** Returns the refusal that follows {@link Exceeded}. */
  public RefusalException refusal() {
    return job.tooLarge(steps, bytes);
  }

  /** Adds work that no ring operation shows. */
  public void charge(double moreSteps, double peakBytes) {
    steps += moreSteps;
    bytes = Math.max(bytes, peakBytes);
    if (Double.isNaN(ceiling) ? !job.allows(steps, bytes) : steps > ceiling) {
      throw new Exceeded();
    }
  }

  /** Adds the cost of writing values as Symja expressions. */
  public void chargeOutput(List<Size> values) {
    double output = 0;
    double work = 0;
    for (Size value : values) {
      double factors = Math.min(value.degree(), variables.getAsInt());
      output += value.terms() * (150 + 16 * factors + (value.bits() + value.denominator()) / 8);
      // Reducing a fraction is quadratic in its length, unless its denominator is a power of two.
      boolean byShifts = Math.abs(value.denominator() - Math.rint(value.denominator())) < 1e-6;
      work += value.terms() * (100 + value.bits() * (byShifts ? 0.1 : value.denominator() / 500));
    }
    charge(work, output);
  }

  /** Returns the steps that one product of two terms takes. */
  public double termSteps(double bitsA, double bitsB) {
    return 2 + words() / 2 + Integers.productSteps(bitsA, bitsB);
  }

  /** Returns the memory that one term takes. */
  public double termBytes(double bits) {
    return 8 * words() + (bits < 60 ? 8 : 60 + bits / 8);
  }

  @Override
  public Job job() {
    return job;
  }

  @Override
  public Size rational(BigInteger numerator, BigInteger denominator) {
    double below = Integers.log2(denominator);
    return numerator.signum() == 0
        ? ZERO
        : new Size(1, 0, 0, ImmutableDoubleArray.of(), Integers.log2(numerator) - below, below);
  }

  @Override
  public Size zero() {
    return ZERO;
  }

  @Override
  public Size one() {
    return ONE;
  }

  @Override
  public Size variable(int index) {
    double[] degrees = new double[index < Size.TRACKED ? index + 1 : 0];
    Arrays.setAll(degrees, i -> i == index ? 1 : 0);
    return new Size(1, 1, 1, ImmutableDoubleArray.copyOf(degrees), 0, 0);
  }

  @Override
  public boolean isZero(Size element) {
    return element.terms() == 0;
  }

  @Override
  public Size total(Sum<Size> sum) {
    double terms = 0;
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    // The sum of the absolute values is share·2^largest.
    double largest = Double.NEGATIVE_INFINITY;
    double share = 0;
    double denominator = 0;
    double work = 0;
    double[] degrees = new double[tracked()];
    for (Sum.Term<Size> term : sum.terms()) {
      Size a = term.left();
      Size b = term.right();
      terms += a.terms() * b.terms();
      work += 10 + a.terms() * b.terms() * termSteps(a.bits(), b.bits());
      low = Math.min(low, a.lowDegree() + b.lowDegree());
      high = Math.max(high, a.degree() + b.degree());
      double added = a.magnitude() + b.magnitude();
      double ratio = Math.exp(-Math.abs(largest - added) * LN_2);
      share = added > largest ? share * ratio + 1 : share + ratio;
      largest = Math.max(largest, added);
      denominator = Math.max(denominator, a.denominator() + b.denominator());
      for (int v = 0; v < degrees.length; v++) {
        degrees[v] = Math.max(degrees[v], a.degreeIn(v) + b.degreeIn(v));
      }
    }
    job.tick(0);
    return held(
        capped(terms, low, high, degrees, largest + Math.log(share) / LN_2, denominator), work);
  }

  @Override
  public void expectPfaffians(int count, int order, Size entry) {
    new PfaffianSizes(this, count).expect(order, entry, SkewShape.leastSteps(order));
  }

  @Override
  public void expectPencil(int degree, int order, Size entry) {
    double least =
        PencilPfaffian.steps(order, /* flat= */ true, /* symmetric= */ true) / (degree + 1);
    new PfaffianSizes(this, degree + 1)
        .expect(order, entry, Math.min(least, SkewShape.leastSteps(order)));
  }

  @Override
  public Size pfaffian(SkewMatrix<Size> matrix) {
    return new PfaffianSizes(this, 1).of(matrix);
  }

  @Override
  public List<Size> pfaffian(Pencil<Size> pencil) {
    int count = pencil.degree() + 1;
    return KernelChoice.prefersInterpolation(pencil.degree(), pencil.order())
        ? pencil.interpolated(this)
        : Collections.nCopies(count, new PfaffianSizes(this, count).of(pencil));
  }

  /** One reduction gives both, as in {@link PolynomialRing}. */
  @Override
  public List<List<Size>> pfaffians(Pencil<Size> pencil, List<Size> x, List<Size> y, int degree) {
    if (KernelChoice.prefersInterpolation(degree, pencil.order() + 2)) {
      return Ring.super.pfaffians(pencil, x, y, degree);
    }
    List<Size> coefficients = pfaffian(pencil.bordered(this, x, y, pencil.degree()));
    return List.of(coefficients, coefficients.subList(0, degree + 1));
  }

  /** Returns a ring for a dry run inside this one, which ends past so many steps. */
  SizeRing trial(double mostSteps) {
    return new SizeRing(job, variables, mostSteps);
  }

  double bytes() {
    return bytes;
  }

  /** Tells whether a division-free method takes at most so many steps. */
  static boolean divisionFreeIsWithin(Job job, SkewMatrix<Polynomial> matrix, double ceiling) {
    int variables =
        matrix.entries().stream()
            .distinct()
            .mapToInt(entry -> entry.variables().length())
            .max()
            .orElse(0);
    SizeRing trial = new SizeRing(job, () -> variables, ceiling);
    return new PfaffianSizes(trial, 1).tryDivisionFree(matrix.map(trial::sizeOf)).isPresent();
  }

  private Size sizeOf(Polynomial polynomial) {
    if (polynomial.terms() == 0) {
      return ZERO;
    }
    double low = Double.POSITIVE_INFINITY;
    double high = 0;
    double[] degrees = new double[tracked()];
    for (int term = 0; term < polynomial.terms(); term++) {
      low = Math.min(low, (double) polynomial.degree(term));
      high = Math.max(high, (double) polynomial.degree(term));
      long[] powers = polynomial.powers(term);
      for (int i = 0; i < powers.length && powers[i] < degrees.length; i += 2) {
        degrees[(int) powers[i]] = Math.max(degrees[(int) powers[i]], (double) powers[i + 1]);
      }
    }
    double below = Integers.log2(polynomial.denominator());
    return capped(
        polynomial.terms(), low, high, degrees, Integers.log2(polynomial.norm()) - below, below);
  }

  /** Returns a size with no more terms than there are monomials of its degrees. */
  Size capped(
      double terms,
      double low,
      double high,
      double[] degrees,
      double magnitude,
      double denominator) {
    Size size =
        new Size(
            high == 0 ? Math.min(1, terms) : terms,
            low,
            high,
            ImmutableDoubleArray.copyOf(degrees),
            magnitude,
            denominator);
    if (size.terms() <= 1) {
      return size;
    }
    double count =
        variables.getAsInt() > Size.TRACKED
            ? variables.getAsInt()
            : (double) Arrays.stream(degrees).filter(d -> d > 0).count();
    double free = low == high ? Math.max(0, count - 1) : count;
    double monomials = Math.min(Integers.choose(free + high, free), gridPoints(size));
    return new Size(
        Math.min(terms, Math.max(1, monomials)), low, high, size.degrees(), magnitude, denominator);
  }

  double gridPoints(Size size) {
    if (variables.getAsInt() > Size.TRACKED) {
      return size.degree() == 0 ? 1 : HOPELESS;
    }
    double points = 1;
    double longest = 1;
    for (int v = 0; v < size.degrees().length(); v++) {
      points *= size.degreeIn(v) + 1;
      longest = Math.max(longest, size.degreeIn(v) + 1);
    }
    return Math.min(HOPELESS, size.lowDegree() == size.degree() ? points / longest : points);
  }

  Size held(Size size, double work) {
    charge(work, 3 * size.terms() * termBytes(size.bits()));
    return size;
  }

  int tracked() {
    return variables.getAsInt() > Size.TRACKED ? 0 : variables.getAsInt();
  }

  private double words() {
    return Math.ceil(variables.getAsInt() / 16.0);
  }
}
