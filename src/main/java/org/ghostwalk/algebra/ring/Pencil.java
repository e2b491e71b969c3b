package org.ghostwalk.algebra.ring;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Two alternating matrices of one even order, taken as the matrix polynomial A + u·B.
 *
 * @param constant A
 * @param slope B
 * @param degree a bound on the degree in u of the Pfaffian
 * @param isLaw whether it is known that no coefficient of the Pfaffian is negative, nor any that
 *     the x∧y which goes with this pencil adds
 */
public record Pencil<E>(SkewMatrix<E> constant, SkewMatrix<E> slope, int degree, boolean isLaw) {
  /** Takes a pencil whose signs are not known. */
  public Pencil(SkewMatrix<E> constant, SkewMatrix<E> slope, int degree) {
    this(constant, slope, degree, false);
  }

  public int order() {
    return constant.order();
  }

  /** Returns A + u·B. */
  public SkewMatrix<E> at(Ring<E> ring, E u) {
    return ring.isZero(u)
        ? constant
        : SkewMatrix.byKeys(
            order(),
            (i, j) -> List.of(constant.upper(i, j), slope.upper(i, j)),
            key -> ring.sum().add(key.get(0)).add(1, u, key.get(1)).total());
  }

  /**
   * Returns the pencil whose Pfaffian is what adding x∧y to the matrix adds to this one's. Its
   * degree is at most the one given.
   */
  public Pencil<E> bordered(Ring<E> ring, List<E> x, List<E> y, int newDegree) {
    List<E> zeros = Collections.nCopies(order(), ring.zero());
    return new Pencil<>(
        constant.bordered(List.of(x, y), (i, j) -> ring.zero()),
        slope.bordered(List.of(zeros, zeros), (i, j) -> ring.zero()),
        newDegree,
        isLaw);
  }

  /** Returns the pencil with x∧y added, whose degree is at most the one given. */
  public Pencil<E> plus(Ring<E> ring, List<E> x, List<E> y, int newDegree) {
    return new Pencil<>(constant.plusWedge(ring, x, y), slope, newDegree, isLaw);
  }

  /** Tells whether some row is zero for every u. */
  public boolean hasZeroRow(Ring<E> ring) {
    return IntStream.range(0, order())
        .anyMatch(
            i ->
                IntStream.range(0, order())
                    .filter(j -> j != i)
                    .allMatch(
                        j ->
                            ring.isZero(constant.upper(Math.min(i, j), Math.max(i, j)))
                                && ring.isZero(slope.upper(Math.min(i, j), Math.max(i, j)))));
  }

  /** Returns the Pfaffian's coefficients from its values at u = 0, 1, …. */
  public List<E> interpolated(Ring<E> ring) {
    return Interpolation.coefficients(ring, degree, u -> ring.pfaffian(at(ring, ring.integer(u))));
  }
}
