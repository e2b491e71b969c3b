package org.ghostwalk.algebra.ring.modular;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.primitives.Longs;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.Pencils;
import org.ghostwalk.algebra.ring.Recipe;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;

/** The modular kernel for pencils, on those whose Pfaffian is known by construction. */
class PencilPfaffianTest {
  private final Job job = Job.standard();
  private final Modulus modulus = Modulus.first();

  @Provide
  Arbitrary<Pencils.Known> degenerate() {
    return Pencils.of(
        Arbitraries.of(1L, 1L, -1L, -2L, 0L, 3L, modulus.prime()).map(BigInteger::valueOf));
  }

  @Property(tries = 1500, seed = "24")
  void repeatedZeroAndInfiniteRootsAreNoException(@ForAll("degenerate") Pencils.Known known) {
    assertThat(coefficients(known.pencil()))
        .containsExactly(known.coefficients().stream().mapToLong(modulus::reduce).toArray());
  }

  @Property(tries = 60, seed = "25")
  void theExactRingGivesTheIntegers(@ForAll("degenerate") Pencils.Known known) {
    PolynomialRing ring = new PolynomialRing(job);
    List<Polynomial> found = ring.pfaffian(known.in(ring));
    assertThat(IntStream.range(0, found.size()))
        .allMatch(k -> ring.equal(found.get(k), ring.integer(known.coefficients().get(k))));
  }

  @Provide
  Arbitrary<List<List<Recipe>>> polynomials() {
    return Recipe.rows(12, 12, Recipe.polynomials(1, 20, 12, false));
  }

  @Property(tries = 6, seed = "26")
  void aPencilOfPolynomialsAgreesWithInterpolation(@ForAll("polynomials") List<List<Recipe>> rows) {
    PolynomialRing ring = new PolynomialRing(job);
    Pencil<Polynomial> pencil =
        new Pencil<>(
            new SkewMatrix<>(12, (i, j) -> rows.get(i).get(j).in(ring)),
            new SkewMatrix<>(12, (i, j) -> rows.get(j).get(i).in(ring)),
            6);
    List<Polynomial> found = ring.pfaffian(pencil);
    List<Polynomial> expected = pencil.interpolated(ring);
    assertThat(IntStream.rangeClosed(0, 6))
        .allMatch(k -> ring.equal(found.get(k), expected.get(k)));
  }

  /** Past this order, sums of products would overflow if they were not reduced on the way. */
  @Example
  @net.jqwik.api.Tag(Lab.SLOW)
  void aLargePencilAgreesWithEliminationAtOnePoint() {
    int order = 2 * Modulus.LAZY_PRODUCTS + 30;
    SkewMatrix<BigInteger> constant =
        new SkewMatrix<>(order, (i, j) -> BigInteger.valueOf(31L * i * j * j + j).pow(2));
    SkewMatrix<BigInteger> slope =
        new SkewMatrix<>(order, (i, j) -> BigInteger.valueOf((i + 1L) * (j * j + i) % 1009).pow(5));
    Pencil<BigInteger> pencil = new Pencil<>(constant, slope, order / 2);
    long value = 0;
    for (long coefficient : Lists.reverse(Longs.asList(coefficients(pencil)))) {
      value = modulus.reduce(7 * value + coefficient);
    }
    assertThat(value)
        .isNotZero()
        .isEqualTo(SkewElimination.pfaffian(residues(pencil, 1, 7), modulus, job));
  }

  private long[] coefficients(Pencil<BigInteger> pencil) {
    return PencilPfaffian.coefficients(
        residues(pencil, 1, 1), residues(pencil, 0, 1), pencil.degree(), modulus, job);
  }

  private long[][] residues(Pencil<BigInteger> pencil, int constant, int slope) {
    long[][] upper = new long[pencil.order()][pencil.order()];
    for (int i = 0; i < upper.length; i++) {
      for (int j = i + 1; j < upper.length; j++) {
        upper[i][j] =
            modulus.reduce(
                constant * modulus.reduce(pencil.constant().upper(i, j))
                    + slope * modulus.reduce(pencil.slope().upper(i, j)));
      }
    }
    return upper;
  }
}
