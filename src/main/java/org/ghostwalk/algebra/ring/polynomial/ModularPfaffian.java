package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.modular.ChineseRemainder;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.algebra.ring.modular.Limbs;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.SkewShape;
import org.ghostwalk.job.Job;

/**
 * The Pfaffian of a matrix of numbers, or of polynomials in few variables: evaluate on a grid,
 * eliminate modulo many primes, interpolate, and lift by Chinese remainders. The degree and
 * coefficient bounds are proven, and elimination pivots, so no prime and no point can be unlucky.
 */
final class ModularPfaffian {
  private static final int MAX_VARIABLES = 24;

  /** The greatest exponent in an entry; any total degree then fits an int. */
  private static final int MAX_DEGREE = (1 << 21) - 1;

  private final Job job;
  private final IntegerMatrix matrix;
  private final InterpolationGrid grid;
  private final PfaffianAxes axes;
  private final long bits;
  private final PfaffianImages images;

  /** The changes of variable that the matrix has had. */
  private final List<Quadratic> changes;

  private ModularPfaffian(
      Job job, IntegerMatrix matrix, SkewShape shape, PfaffianAxes axes, List<Quadratic> changes) {
    this.changes = changes;
    this.job = job;
    this.matrix = matrix;
    this.grid = axes.grid();
    this.axes = axes;
    this.bits = matrix.coefficientBits();
    this.images = new PfaffianImages(job, matrix, shape, axes);
  }

  /** Plans the computation for a matrix of even order, unless the grid would be enormous. */
  static Optional<ModularPfaffian> plan(Job job, SkewMatrix<Polynomial> original) {
    BitSet used = new BitSet();
    for (Polynomial entry : original.entries()) {
      long[] powers = entry.monomials.union();
      for (int i = 0; i < powers.length; i += 2) {
        used.set((int) powers[i]);
        if (powers[i + 1] > MAX_DEGREE || used.cardinality() > MAX_VARIABLES) {
          return Optional.empty();
        }
      }
    }
    Set<Integer> variables = new TreeSet<>(used.stream().boxed().toList());
    List<Quadratic> changes = new ArrayList<>();
    SkewMatrix<Polynomial> changed = original;
    for (int variable : variables) {
      Optional<Quadratic> change = Quadratic.suggested(changed, variable);
      Optional<SkewMatrix<Polynomial>> halved =
          change.isEmpty() ? Optional.empty() : change.get().apply(changed, job);
      if (halved.isPresent()) {
        changes.add(change.orElseThrow());
        changed = halved.get();
      }
    }
    PolynomialRing ring = new PolynomialRing(job);
    SkewShape shape = SkewShape.of(changed, ring::isZero, (a, b) -> a.sameValue(b, ring));
    IntegerMatrix matrix = new IntegerMatrix(job, changed, shape.toeplitz());
    return PfaffianAxes.of(matrix, variables, job)
        .map(axes -> new ModularPfaffian(job, matrix, shape, axes, changes));
  }

  /** Estimates the steps for a result with so many coefficients of so many bits. */
  static double steps(double onePfaffian, double points, double bits, double inputLimbs) {
    double primes = bits / Modulus.BITS + 2;
    double perPoint = onePfaffian + Math.min(points, 1e4) / 25;
    return primes * (points * perPoint + inputLimbs / 25 + 150)
        + points * 3 * Integers.productSteps(bits, bits);
  }

  /** Estimates the memory for such a result. */
  static double bytes(double points, double bits) {
    return points * (bits / 6 + 32);
  }

  double steps() {
    List<BigInteger> coefficients = matrix.table.coefficients();
    double limbs = coefficients.stream().mapToDouble(c -> c.bitLength() / Limbs.BITS + 1).sum();
    double perPoint = coefficients.size() + grid.interpolationWork();
    double undoing =
        changes.stream()
            .mapToDouble(change -> change.stepsToUndo(grid.interpolationWork(), (double) bits))
            .sum();
    return grid.points() * undoing
        + steps(
            images.kernel.steps() / images.kernel.points(),
            grid.points(),
            (double) bits,
            limbs + grid.points() * perPoint / axes.line());
  }

  Polynomial evaluate() {
    double steps = require();
    ChineseRemainder remainders = new ChineseRemainder(job, bits, modulus -> true);
    List<int[]> residues = images.modulo(remainders.moduli(), steps);
    return assemble(
        job.map(
            grid.points(),
            point -> {
              job.tick(0);
              return remainders.rebuild(residues, point);
            }));
  }

  /**
   * Does the same for a pencil of numbers, in t, whose Pfaffian has no negative coefficient in 1 +
   * t. With a border, that must hold for each power of the corner's variable.
   */
  Polynomial evaluateLaw() {
    return images
        .kernel
        .lift()
        .filter(lift -> images.kernel.points() == grid.points())
        .map(
            lift -> {
              double steps = require();
              return assemble(
                  lift.moments(
                      grid.points() / axes.line(), bits, moduli -> images.modulo(moduli, steps)));
            })
        .orElseGet(this::evaluate);
  }

  /** Refuses a job that is too large, and returns its steps for each prime. */
  private double require() {
    double steps = steps();
    job.require(steps, bytes(grid.points(), (double) bits));
    return steps / ((double) bits / Modulus.BITS + 1);
  }

  private Polynomial assemble(List<BigInteger> values) {
    List<long[]> powerLists = new ArrayList<>();
    List<BigInteger> numerators = new ArrayList<>();
    for (int point = 0; point < values.size(); point++) {
      if (values.get(point).signum() != 0) {
        powerLists.add(axes.monomial(point));
        numerators.add(values.get(point));
      }
    }
    BigInteger shared = Integers.gcd(matrix.numerator, matrix.denominator);
    BigInteger factor = matrix.numerator.divide(shared);
    Polynomial pfaffian =
        Polynomial.of(
            powerLists,
            Lists.transform(numerators, factor::multiply),
            matrix.denominator.divide(shared));
    for (Quadratic change : changes) {
      pfaffian = change.undo(pfaffian, job);
    }
    return pfaffian;
  }
}
