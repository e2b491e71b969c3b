package org.ghostwalk.algebra.ring.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Pencil;
import org.ghostwalk.algebra.ring.SkewMatrix;

/**
 * A pencil A + u·B as one matrix in a new variable, whose structure the modular kernel finds. The
 * variable is t = u − 1, since a count law's matrix is flat at u = 1.
 */
final class PolynomialPencil {
  private final PolynomialRing ring;
  private final Pencil<Polynomial> pencil;

  /** The number of t, which is the first that no entry uses. */
  private final int variable;

  private final SkewMatrix<Polynomial> matrix;

  PolynomialPencil(PolynomialRing ring, Pencil<Polynomial> pencil) {
    this.ring = ring;
    this.pencil = pencil;
    this.variable =
        Stream.concat(pencil.constant().entries().stream(), pencil.slope().entries().stream())
            .filter(entry -> entry.monomials.words > 0)
            .mapToInt(entry -> entry.variables().length())
            .max()
            .orElse(0);
    this.matrix = pencil.at(ring, ring.add(ring.one(), ring.variable(variable)));
  }

  /** Returns the coefficients of the Pfaffian, in u. */
  List<Polynomial> coefficients() {
    return coefficients(pfaffian(matrix), pencil.degree());
  }

  /**
   * Returns those of the Pfaffian without x∧y, and those that x∧y adds, up to some degree. The
   * pencil holds x∧y twice: inside, which keeps the matrix flat, and as its border. With another
   * new variable in the border's corner, that one's coefficient is the Pfaffian inside.
   */
  List<List<Polynomial>> parts(int degree) {
    Polynomial corner = ring.variable(variable + 1);
    int order = matrix.order();
    Map<Long, Polynomial> parts =
        pfaffian(new SkewMatrix<>(order, (i, j) -> i == order - 2 ? corner : matrix.upper(i, j)))
            .byPowersOf(variable + 1);
    Polynomial added = parts.getOrDefault(0L, ring.zero());
    return List.of(
        coefficients(ring.subtract(parts.getOrDefault(1L, ring.zero()), added), pencil.degree()),
        coefficients(added, degree));
  }

  private Polynomial pfaffian(SkewMatrix<Polynomial> whole) {
    return ring.pfaffian(
        whole,
        pencil.isLaw() && variable == 0 ? ModularPfaffian::evaluateLaw : ModularPfaffian::evaluate);
  }

  /** Writes a polynomial in t as one in u, by Horner's rule for each coefficient in turn. */
  private List<Polynomial> coefficients(Polynomial polynomial, int degree) {
    NavigableMap<Long, Polynomial> parts = polynomial.byPowersOf(variable);
    int last = parts.isEmpty() ? 0 : parts.lastKey().intValue();
    Polynomial[] coefficients = new Polynomial[Math.max(last, degree) + 1];
    Arrays.setAll(coefficients, k -> parts.getOrDefault((long) k, ring.zero()));
    for (int done = 0; done < last; done++) {
      for (int k = last - 1; k >= done; k--) {
        coefficients[k] = ring.subtract(coefficients[k], coefficients[k + 1]);
      }
    }
    return List.of(coefficients).subList(0, degree + 1);
  }
}
