package org.ghostwalk.algebra.ring.polynomial;

import com.google.common.collect.Sets;
import com.google.common.collect.Streams;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.KernelChoice;
import org.ghostwalk.algebra.ring.modular.InterpolationGrid;
import org.ghostwalk.job.Job;

/**
 * The variables of a polynomial Pfaffian, by how their powers are found.
 *
 * @param grid the variables that are evaluated, up to proven bounds on their degrees
 * @param line how many points along the grid's first axis make one pencil; 1 if they are taken one
 *     by one
 * @param hasCorner whether the second axis is a variable that stands only in the last entry, while
 *     the last two columns lack the first. Then one pencil gives two lines at once
 */
record PfaffianAxes(
    InterpolationGrid grid, int line, boolean hasCorner, Optional<Implied> implied) {
  private static final int MAX_POINTS = 1 << 26;

  /**
   * Of some variables in which the Pfaffian is homogeneous, one whose exponent follows from the
   * others'.
   */
  record Implied(int variable, Set<Integer> group, long totalDegree) {}

  /** Chooses the axes, unless the grid would be enormous. */
  static Optional<PfaffianAxes> of(IntegerMatrix matrix, Set<Integer> variables, Job job) {
    Map<Integer, Long> degrees = new TreeMap<>();
    variables.forEach(
        v ->
            degrees.put(
                v,
                matrix.greatest(powers -> InterpolationGrid.exponent(powers, v), job).orElse(0)));

    List<Integer> linear =
        variables.stream()
            .filter(
                v ->
                    matrix.table.monomials.stream()
                        .allMatch(powers -> InterpolationGrid.exponent(powers, v) <= 1))
            .filter(
                v ->
                    !KernelChoice.prefersInterpolation(
                        degrees.getOrDefault(v, 0L).intValue(), matrix.layout.length))
            .toList();
    Optional<Integer> corner =
        matrix.cornerVariable().filter(v -> !linear.isEmpty() && degrees.getOrDefault(v, 0L) == 1);
    Set<Integer> others = Sets.filter(variables, v -> !corner.equals(Optional.of(v)));
    // The weights of a count law can be homogeneous, though its pencil is not.
    Optional<Implied> implied =
        implied(matrix, others, degrees, job)
            .or(
                () ->
                    linear.isEmpty()
                        ? Optional.empty()
                        : implied(
                            matrix, Sets.difference(others, Set.copyOf(linear)), degrees, job));
    implied.ifPresent(last -> degrees.remove(last.variable()));
    if (degrees.values().stream().mapToDouble(d -> d + 1.0).reduce(1, (a, b) -> a * b) > MAX_POINTS
        || degrees.values().stream().anyMatch(d -> d > InterpolationGrid.MAX_DEGREE)) {
      return Optional.empty();
    }

    Optional<Integer> pencil =
        linear.stream().filter(degrees::containsKey).max(Comparator.comparing(degrees::get));
    List<Integer> axes =
        Streams.concat(pencil.stream(), corner.stream(), degrees.keySet().stream())
            .distinct()
            .toList();
    int[] highest = axes.stream().mapToInt(v -> degrees.getOrDefault(v, 0L).intValue()).toArray();
    return Optional.of(
        new PfaffianAxes(
            new InterpolationGrid(Ints.toArray(axes), highest),
            pencil.isPresent() ? highest[0] + 1 : 1,
            corner.isPresent()
                && pencil.filter(u -> !matrix.occurs(u, matrix.layout.length - 2)).isPresent(),
            implied));
  }

  private static Optional<Implied> implied(
      IntegerMatrix matrix, Set<Integer> group, Map<Integer, Long> degrees, Job job) {
    if (group.isEmpty()) {
      return Optional.empty();
    }
    ToLongFunction<long[]> degree =
        powers -> group.stream().mapToLong(v -> InterpolationGrid.exponent(powers, v)).sum();
    long highest = matrix.greatest(degree, job).orElse(0);
    return highest == -matrix.greatest(powers -> -degree.applyAsLong(powers), job).orElse(0)
        ? Optional.of(
            new Implied(Collections.max(group, Comparator.comparing(degrees::get)), group, highest))
        : Optional.empty();
  }

  /** Returns the monomial whose coefficient stands at a point, as a power list. */
  long[] monomial(int point) {
    SortedMap<Integer, Long> powers = grid.monomial(point);
    implied.ifPresent(
        last ->
            powers.put(
                last.variable(),
                last.totalDegree()
                    - last.group().stream().mapToLong(v -> powers.getOrDefault(v, 0L)).sum()));
    return powers.entrySet().stream()
        .filter(power -> power.getValue() != 0)
        .flatMapToLong(power -> LongStream.of(power.getKey(), power.getValue()))
        .toArray();
  }
}
