package org.ghostwalk.algebra.ring.modular;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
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
  private final BigInteger prime = BigInteger.valueOf(modulus.prime());

  @Provide
  Arbitrary<Pencils.Known> degenerate() {
    return Pencils.of(
        Arbitraries.of(1L, 1L, -1L, -2L, 0L, 3L, modulus.prime()).map(BigInteger::valueOf));
  }

  @Property(tries = 1500, seed = "24")
  void repeatedZeroAndInfiniteRootsAreNoException(@ForAll("degenerate") Pencils.Known known) {
    assertThat(coefficients(known.pencil()).get(0))
        .isEqualTo(known.coefficients().stream().map(c -> c.mod(prime)).toList());
  }

  @Property(tries = 1500, seed = "27")
  void theWedgeOfTheFirstTwoUnitVectorsAddsTheirMinor(@ForAll("degenerate") Pencils.Known known) {
    Pencil<BigInteger> whole = known.pencil();
    double[][] units = new double[2][whole.order()];
    units[0][0] = 1;
    units[1][1] = 1;
    List<List<BigInteger>> found = coefficients(whole, units);
    assertThat(found.get(0)).isEqualTo(coefficients(whole).get(0));
    if (found.size() > 1 && whole.order() > 2) {
      Pencil<BigInteger> minor =
          new Pencil<>(
              new SkewMatrix<>(whole.order() - 2, (i, j) -> whole.constant().upper(i + 2, j + 2)),
              new SkewMatrix<>(whole.order() - 2, (i, j) -> whole.slope().upper(i + 2, j + 2)),
              whole.order() / 2 - 1);
      assertThat(found.get(1))
          .startsWith(coefficients(minor).get(0).toArray(BigInteger[]::new))
          .endsWith(BigInteger.ZERO);
    }
  }

  /** Few small values make singular matrices, zero pivots and repeated roots common. */
  @Example
  void bandsMirrorImagesAndBordersAgreeWithInterpolation() {
    Random random = new Random(28);
    PolynomialRing ring = new PolynomialRing(job);
    for (int trial = 0; trial < 400; trial++) {
      int order = 10 + 2 * random.nextInt(trial % 10 == 0 ? 20 : 4);
      boolean symmetric = random.nextBoolean();
      Pencil<Polynomial> pencil =
          new Pencil<>(
              sparse(ring, order, symmetric, random),
              sparse(ring, order, symmetric, random),
              order / 2);
      List<Polynomial> x =
          Stream.generate(() -> ring.integer(random.nextInt(3) - 1)).limit(order).toList();
      List<Polynomial> y =
          symmetric && trial % 2 == 0
              ? Lists.reverse(x)
              : Lists.transform(x, e -> ring.power(e, 2));
      assertAgreesWithInterpolation(ring, pencil, x, y);
    }
  }

  /** An entry that the first prime divides is flat for the other primes only. */
  @Example
  void flatPencilsAgreeWithInterpolation() {
    Random random = new Random(29);
    PolynomialRing ring = new PolynomialRing(job);
    List<Polynomial> levels =
        List.of(ring.one(), ring.integer(-3), ring.integer(prime), ring.zero(), ring.variable(0));
    for (int trial = 0; trial < 300; trial++) {
      int order = 10 + 2 * random.nextInt(4);
      boolean symmetric = trial % 3 == 0;
      Polynomial level = levels.get(random.nextInt(levels.size()));
      Polynomial last = symmetric ? level : levels.get(random.nextInt(levels.size()));
      SkewMatrix<Polynomial> slope = sparse(ring, order, symmetric, random);
      SkewMatrix<Polynomial> constant =
          new SkewMatrix<>(
              order, (i, j) -> ring.subtract(j + 1 < order ? level : last, slope.upper(i, j)));
      List<Polynomial> x = ring.map(order, i -> ring.integer(i * i % 5 - 1));
      List<Polynomial> y = ring.map(order, i -> slope.upper(0, Math.max(1, i)));
      assertAgreesWithInterpolation(ring, new Pencil<>(constant, slope, order / 2), x, y);
      assertAgreesWithInterpolation(
          ring, new Pencil<>(constant.plusWedge(ring, y, x), slope, order / 2), x, y);
    }
  }

  /** The last two columns are no border if they hold the pencil's variable. */
  @Example
  void aCornerVariableBesideAnyPencil() {
    Random random = new Random(30);
    PolynomialRing ring = new PolynomialRing(job);
    for (int trial = 0; trial < 60; trial++) {
      int order = 12;
      int reach = order - trial % 3;
      Pencil<Polynomial> pencil =
          new Pencil<>(sparse(ring, order, false, random), sparse(ring, order, false, random), 6);
      SkewMatrix<Polynomial> whole = pencil.at(ring, ring.variable(0));
      SkewMatrix<Polynomial> matrix =
          new SkewMatrix<>(
              order,
              (i, j) ->
                  i == order - 2
                      ? ring.multiply(ring.integer(5), ring.variable(1))
                      : (j < reach ? whole : pencil.constant()).upper(i, j));
      assertThat(ring.equal(ring.pfaffian(matrix), ring.pfaffianWithoutDivision(matrix))).isTrue();
    }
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
    assertAgreesWithInterpolation(
        ring, pencil, ring.map(12, i -> rows.get(i).get(i).in(ring)), ring.map(12, ring::integer));
  }

  /** Past this order, sums of products would overflow if they were not reduced on the way. */
  @Example
  void aLargePencilAgreesWithEliminationAtOnePoint() {
    int order = 2 * modulus.lazyProducts() + 30;
    SkewMatrix<BigInteger> constant =
        new SkewMatrix<>(order, (i, j) -> BigInteger.valueOf(31L * i * j * j + j).pow(2));
    SkewMatrix<BigInteger> slope =
        new SkewMatrix<>(order, (i, j) -> BigInteger.valueOf((i + 1L) * (j * j + i) % 1009).pow(5));
    Pencil<BigInteger> pencil = new Pencil<>(constant, slope, order / 2);
    BigInteger value = BigInteger.ZERO;
    for (BigInteger coefficient : Lists.reverse(coefficients(pencil).get(0))) {
      value = value.multiply(BigInteger.valueOf(7)).add(coefficient).mod(prime);
    }
    assertThat(value)
        .isNotZero()
        .isEqualTo(natural(SkewElimination.pfaffian(residues(pencil, 1, 7), modulus, job)));
  }

  private static void assertAgreesWithInterpolation(
      PolynomialRing ring, Pencil<Polynomial> pencil, List<Polynomial> x, List<Polynomial> y) {
    int lower = pencil.degree() - 1;
    List<List<Polynomial>> both = ring.pfaffians(pencil, x, y, lower);
    List<Polynomial> expected = pencil.interpolated(ring);
    assertSame(ring, ring.pfaffian(pencil), expected);
    assertSame(ring, both.get(0), expected);
    assertSame(ring, both.get(1), pencil.bordered(ring, x, y, lower).interpolated(ring));
  }

  private static void assertSame(
      PolynomialRing ring, List<Polynomial> found, List<Polynomial> expected) {
    assertThat(found).hasSameSizeAs(expected);
    assertThat(IntStream.range(0, found.size()))
        .allMatch(k -> ring.equal(found.get(k), expected.get(k)));
  }

  private static SkewMatrix<Polynomial> sparse(
      PolynomialRing ring, int order, boolean symmetric, Random random) {
    int band = random.nextBoolean() ? order : 1 + random.nextInt(3);
    int rarity = 1 + random.nextInt(4);
    SkewMatrix<Polynomial> any =
        new SkewMatrix<>(
            order,
            (i, j) ->
                ring.integer(
                    j - i > band || random.nextInt(rarity) > 0 ? 0 : random.nextInt(4) - 1));
    return new SkewMatrix<>(
        order,
        (i, j) ->
            symmetric && i + j >= order
                ? any.upper(order - 1 - j, order - 1 - i)
                : any.upper(i, j));
  }

  private List<List<BigInteger>> coefficients(Pencil<BigInteger> pencil, double[]... wedge) {
    List<double[]> found =
        PencilPfaffian.of(
            new ResiduePencil(
                residues(pencil, 1, 0),
                residues(pencil, 0, 1),
                pencil.degree(),
                modulus,
                new Workspace(),
                job),
            wedge);
    return (found.isEmpty() ? List.of(new double[pencil.order() / 2 + 1]) : found)
        .stream()
            .map(polynomial -> Arrays.stream(polynomial).mapToObj(this::natural).toList())
            .toList();
  }

  private BigInteger natural(double residue) {
    return BigInteger.valueOf((long) residue).mod(prime);
  }

  private double[][] residues(Pencil<BigInteger> pencil, int constant, int slope) {
    double[][] whole = new double[pencil.order()][pencil.order()];
    for (int i = 0; i < whole.length; i++) {
      for (int j = i + 1; j < whole.length; j++) {
        whole[i][j] =
            modulus.reduce(
                constant * pencil.constant().upper(i, j).mod(prime).doubleValue()
                    + slope * pencil.slope().upper(i, j).mod(prime).doubleValue());
        whole[j][i] = -whole[i][j];
      }
    }
    return whole;
  }
}
