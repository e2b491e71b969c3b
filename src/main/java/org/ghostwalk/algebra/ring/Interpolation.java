package org.ghostwalk.algebra.ring;

import com.google.common.math.BigIntegerMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The coefficients of a polynomial of total degree d in m variables, from its values at the
 * C(d+m,m) points of natural numbers whose sum is at most d. It divides by integers only.
 */
public final class Interpolation {
  private Interpolation() {}

  /** Returns the coefficient of each list of exponents whose sum is at most the degree. */
  public static <E> Map<List<Integer>, E> coefficients(
      Ring<E> ring, int variables, int degree, Function<List<Integer>, E> polynomial) {
    double count = Integers.choose((double) degree + variables, variables);
    ring.job().require(count * (1000 + 100.0 * variables * degree), 500 * count);
    List<List<Integer>> points = points(variables, degree);
    List<E> values = ring.map(points.size(), i -> polynomial.apply(points.get(i)));
    Map<List<Integer>, E> table = new LinkedHashMap<>();
    IntStream.range(0, points.size()).forEach(i -> table.put(points.get(i), values.get(i)));
    // Differences beyond the simplex vanish only once they are taken along every axis.
    for (Consumer<Newton.Row> step :
        List.<Consumer<Newton.Row>>of(Newton::differences, Newton::coefficients)) {
      for (int axis = 0; axis < variables; axis++) {
        for (List<Integer> start : points) {
          if (start.get(axis) == 0) {
            transform(ring, table, line(start, axis, degree), step);
          }
        }
      }
    }
    return table;
  }

  /** Returns the coefficients of a polynomial in one variable, from the constant up. */
  public static <E> List<E> coefficients(Ring<E> ring, int degree, IntFunction<E> polynomial) {
    return List.copyOf(
        coefficients(ring, 1, degree, point -> polynomial.apply(point.get(0))).values());
  }

  private static <E> void transform(
      Ring<E> ring,
      Map<List<Integer>, E> table,
      List<List<Integer>> line,
      Consumer<Newton.Row> step) {
    List<E> values =
        new ArrayList<>(
            line.stream().map(point -> Objects.requireNonNull(table.get(point))).toList());
    step.accept(
        new Newton.Row() {
          @Override
          public int size() {
            return values.size();
          }

          @Override
          public void subtractNeighbours(int factor, int side, int from, int to) {
            List<E> old = List.copyOf(values);
            for (int i = from; i < to; i++) {
              values.set(
                  i,
                  ring.sum()
                      .add(old.get(i))
                      .add(-1, old.get(i + side), ring.integer(factor))
                      .total());
            }
          }

          @Override
          public void divideByFactorial(int k) {
            // One denominator for all keeps the later sums from looking for common multiples.
            BigInteger common = BigIntegerMath.factorial(values.size() - 1);
            values.set(
                k,
                ring.multiply(
                    values.get(k),
                    ring.rational(common.divide(BigIntegerMath.factorial(k)), common)));
          }
        });
    IntStream.range(0, line.size()).forEach(i -> table.put(line.get(i), values.get(i)));
  }

  private static List<List<Integer>> line(List<Integer> start, int axis, int degree) {
    return IntStream.rangeClosed(0, degree - start.stream().mapToInt(i -> i).sum())
        .mapToObj(
            i -> {
              List<Integer> point = new ArrayList<>(start);
              point.set(axis, i);
              return point;
            })
        .toList();
  }

  private static List<List<Integer>> points(int variables, int degree) {
    List<List<Integer>> points = List.of(Collections.nCopies(variables, 0));
    for (int axis = 0; axis < variables; axis++) {
      int along = axis;
      points = points.stream().flatMap(start -> line(start, along, degree).stream()).toList();
    }
    return points;
  }
}
