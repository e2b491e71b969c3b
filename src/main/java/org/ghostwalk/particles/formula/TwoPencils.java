package org.ghostwalk.particles.formula;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;

/**
 * The generating function of a count law, as two polynomials. Every such law is the Pfaffian of a
 * pencil A + u·B plus a term v·x∧y of rank two. A Pfaffian is linear in such a term, so it is P(u)
 * + v·R(u), where P and R are Pfaffians of pencils.
 *
 * @param without the coefficients of P, the part without the term of rank two
 * @param with those of R, the part with it
 */
record TwoPencils<E>(Ring<E> ring, List<E> without, List<E> with) {
  /**
   * Takes the two Pfaffians.
   *
   * @param degree a bound on the whole Pfaffian's degree, where u counts twice and v once
   * @param isLaw whether it is known that neither has a negative coefficient
   */
  static <E> TwoPencils<E> of(
      Ring<E> ring,
      SkewMatrix<E> constant,
      SkewMatrix<E> slope,
      List<E> x,
      List<E> y,
      int degree,
      boolean isLaw) {
    Pencil<E> pencil = new Pencil<>(constant, slope, degree / 2, isLaw);
    int lower = (degree - 1) / 2;
    if (degree == 0 || Stream.of(x, y).anyMatch(vector -> vector.stream().allMatch(ring::isZero))) {
      return new TwoPencils<>(ring, pfaffian(ring, pencil), List.of());
    }
    if (pencil.hasZeroRow(ring)) {
      // P is 0, so R is the whole Pfaffian.
      return new TwoPencils<>(ring, List.of(), pfaffian(ring, pencil.plus(ring, x, y, lower)));
    }
    List<List<E>> both = ring.pfaffians(pencil, x, y, lower);
    return new TwoPencils<>(ring, both.get(0), both.get(1));
  }

  private static <E> List<E> pfaffian(Ring<E> ring, Pencil<E> pencil) {
    return pencil.hasZeroRow(ring) ? List.of() : ring.pfaffian(pencil);
  }

  /**
   * Returns the first probabilities of a count law of an infinite system, whose Pfaffian has a
   * surplus factor 1 − β. They are the coefficients in z of (P + β·R)/(1 − β), where u = β(1 − β)
   * and β = (1 − z)/(1 + θ). The quotient is −R + β(P + R)/u.
   *
   * @param inverse 1/(1 + θ)
   */
  List<E> overOneLessBeta(E theta, E inverse, int count) {
    E square = ring.multiply(inverse, inverse);
    return new TwoPencils<>(
            ring,
            with.stream().map(ring::negate).toList(),
            ring.map(
                without.size() - 1,
                j ->
                    j + 1 < with.size()
                        ? ring.add(without.get(j + 1), with.get(j + 1))
                        : without.get(j + 1)))
        .inPowersOfZ(
            List.of(
                ring.multiply(square, theta),
                ring.multiply(square, ring.subtract(ring.one(), theta)),
                ring.negate(square)),
            List.of(inverse, ring.negate(inverse)),
            count);
  }

  /** Returns so many coefficients in z, given u and v as polynomials in z. */
  List<E> inPowersOfZ(List<E> u, List<E> v, int count) {
    List<Sum<E>> sums = Stream.generate(ring::sum).limit(count).toList();
    List<E> power = List.of(ring.one());
    for (int j = 0; j < Math.max(without.size(), with.size()); j++) {
      power = j == 0 ? power : product(power, u);
      add(sums, without, j, power);
      add(sums, with, j, product(power, v));
    }
    return ring.map(count, k -> sums.get(k).total());
  }

  private void add(List<Sum<E>> sums, List<E> coefficients, int index, List<E> polynomial) {
    for (int k = 0;
        index < coefficients.size() && k < Math.min(sums.size(), polynomial.size());
        k++) {
      sums.get(k).add(1, coefficients.get(index), polynomial.get(k));
    }
  }

  private List<E> product(List<E> a, List<E> b) {
    List<Sum<E>> sums = Stream.generate(ring::sum).limit(a.size() + b.size() - 1L).toList();
    for (int i = 0; i < a.size(); i++) {
      for (int j = 0; j < b.size(); j++) {
        sums.get(i + j).add(1, a.get(i), b.get(j));
      }
    }
    return sums.stream().map(Sum::total).toList();
  }
}
