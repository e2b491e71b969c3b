package org.ghostwalk.algebra.ring.ball;

import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.SkewMatrix;

/**
 * Skew elimination on balls. The largest entry is the pivot, which keeps the radii from growing.
 */
final class BallElimination {
  private final BallRing ring;
  private final Ball[][] upper;

  /** The indices not yet eliminated, ascending. */
  private final List<Integer> rest;

  BallElimination(BallRing ring, SkewMatrix<Ball> matrix) {
    int order = matrix.order();
    this.ring = ring;
    this.upper = new Ball[order][order];
    this.rest = new ArrayList<>(IntStream.range(0, order).boxed().toList());
    for (int i = 0; i < order; i++) {
      for (int j = i + 1; j < order; j++) {
        upper[i][j] = matrix.upper(i, j);
      }
    }
  }

  Ball pfaffian() {
    Ball product = Ball.ONE;
    while (!rest.isEmpty()) {
      int first = 0;
      int second = 1;
      for (int i = 0; i < rest.size(); i++) {
        for (int j = i + 1; j < rest.size(); j++) {
          if (at(rest.get(i), rest.get(j)).magnitude()
              > at(rest.get(first), rest.get(second)).magnitude()) {
            first = i;
            second = j;
          }
        }
      }
      Ball pivot = at(rest.get(first), rest.get(second));
      if (pivot.isExactZero()) {
        return Ball.ZERO;
      }
      if (pivot.containsZero()) {
        // Fewer than m^(m/2) matchings remain, each a product of m/2 entries.
        long perEntry = pivot.magnitude() + IntMath.log2(rest.size(), RoundingMode.CEILING);
        return ring.multiply(product, ring.power(Ball.error(perEntry), rest.size() / 2));
      }
      product = ring.multiply(product, (first + second) % 2 == 1 ? pivot : pivot.negate());
      int q = rest.remove(second);
      eliminate(rest.remove(first), q, ring.divide(Ball.ONE, pivot));
    }
    return product;
  }

  private void eliminate(int p, int q, Ball inverse) {
    List<Ball> u = rest.stream().map(j -> at(p, j)).toList();
    List<Ball> v = rest.stream().map(j -> ring.multiply(at(q, j), inverse)).toList();
    ring.map(
        rest.size(),
        i -> {
          Ball[] row = upper[rest.get(i)];
          for (int j = i + 1; j < rest.size(); j++) {
            Ball change = ring.sum().add(1, v.get(i), u.get(j)).add(-1, u.get(i), v.get(j)).total();
            row[rest.get(j)] = ring.add(row[rest.get(j)], change);
          }
          return i;
        });
  }

  private Ball at(int i, int j) {
    return i < j ? upper[i][j] : upper[j][i].negate();
  }
}
