package org.ghostwalk.algebra.linear;

import com.google.common.collect.Lists;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.modular.Modulus;
import org.ghostwalk.algebra.ring.modular.Residues;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IRational;

/**
 * The rank, null space, and a solution or a certificate of a rational system.
 *
 * <p>A prime suggests the pivots. They are independent over ℚ too, which bounds the rank below.
 * Every vector is then checked by plain multiplication, and the null space bounds the rank above.
 * If a check fails, the prime divided a minor, and the next one is tried.
 *
 * @param augmentedRank the rank with the right sides as further columns
 * @param nullSpace a basis of primitive integer vectors
 * @param solutions a solution for each right side, with the free unknowns at zero, if all have one
 * @param certificate otherwise a primitive integer y with y·m = 0, and y·b > 0 for the first right
 *     side b that has none
 */
public record Elimination(
    int rank,
    int augmentedRank,
    List<List<BigInteger>> nullSpace,
    Optional<List<List<IRational>>> solutions,
    Optional<List<BigInteger>> certificate) {

  /** Refuses a system of this shape, with entries of so many bits, if it is too large. */
  public static void requireSize(double equations, double unknowns, double entryBits, Job job) {
    requireSize(equations, unknowns, 1, entryBits, job);
  }

  private static void requireSize(
      double equations, double unknowns, double sides, double entryBits, Job job) {
    double rank = Math.min(equations, unknowns);
    double bits = rank * (entryBits + 8);
    double results = rank * (unknowns + sides - rank);
    job.require(
        equations * unknowns * (rank / 20 + 50)
            + bits / Modulus.BITS * rank * rank * (unknowns + sides) / 50
            + results
                * (3 * Integers.productSteps(bits, bits)
                    + equations * Integers.productSteps(entryBits, bits)),
        (equations + unknowns - rank) * unknowns * 100 + results * bits / 3);
  }

  /** Solves a system. */
  public static Elimination of(IntegerSystem system, Job job) {
    requireSize(system.rows().size(), system.unknowns(), system.sides(), system.bitLength(), job);
    Residues entries = new Residues(system.rows().stream().flatMap(List::stream).toList());
    for (Modulus modulus = Modulus.first(); ; modulus = modulus.next()) {
      Pivots pivots =
          Pivots.of(
              entries.modulo(modulus),
              system.rows().size(),
              system.unknowns() + system.sides(),
              system.unknowns(),
              modulus,
              job);
      Optional<Elimination> checked = attempt(system, pivots.rows(), pivots.columns(), job);
      if (checked.isPresent()) {
        return checked.get();
      }
    }
  }

  private static Optional<Elimination> attempt(
      IntegerSystem system, List<Integer> rows, List<Integer> columns, Job job) {
    int unknowns = system.unknowns();
    List<List<BigInteger>> equations = system.rows();
    List<Integer> free =
        IntStream.range(0, unknowns + system.sides())
            .boxed()
            .filter(j -> !columns.contains(j))
            .toList();
    List<Integer> order = Stream.concat(columns.stream(), free.stream()).toList();
    Cramer cramer =
        Cramer.solve(
            rows.stream().map(i -> select(equations.get(i), order)).toList(), free.size(), job);
    // The pivot rows of [m | b] map each vector to zero; the last ones each involve a right side.
    List<List<BigInteger>> vectors =
        job.map(
            free.size(),
            f -> primitive(dependency(unknowns + system.sides(), columns, cramer, f, free.get(f))));
    List<Integer> violated =
        job.map(
            vectors.size(),
            f ->
                IntStream.range(0, equations.size())
                    .filter(i -> dot(equations.get(i), vectors.get(f), job).signum() != 0)
                    .findFirst()
                    .orElse(-1));
    int last = free.size() - system.sides();
    if (violated.subList(0, last).stream().anyMatch(row -> row >= 0)) {
      return Optional.empty();
    }
    List<List<BigInteger>> nullSpace =
        vectors.subList(0, last).stream().map(v -> v.subList(0, unknowns)).toList();
    for (int side = 0; side < system.sides(); side++) {
      if (violated.get(last + side) >= 0) {
        int augmentedRank =
            system.sides() == 1
                ? rows.size() + 1
                : of(
                        new IntegerSystem(unknowns + system.sides(), 0, equations, system.scales()),
                        job)
                    .rank();
        return Optional.of(
            new Elimination(
                rows.size(),
                augmentedRank,
                nullSpace,
                Optional.empty(),
                Optional.of(certify(system, rows, columns, violated.get(last + side), side, job))));
      }
    }
    List<List<IRational>> solutions =
        job.map(
            system.sides(),
            side -> {
              List<BigInteger> scaled = vectors.get(last + side);
              return job.map(
                  unknowns,
                  j -> Symja.rational(scaled.get(j).negate(), scaled.get(unknowns + side)));
            });
    return Optional.of(
        new Elimination(
            rows.size(), rows.size(), nullSpace, Optional.of(solutions), Optional.empty()));
  }

  /** Writes the violated row as a combination of the pivot rows, and checks the result. */
  private static List<BigInteger> certify(
      IntegerSystem system,
      List<Integer> rows,
      List<Integer> columns,
      int violated,
      int side,
      Job job) {
    List<Integer> order = Stream.concat(rows.stream(), Stream.of(violated)).toList();
    Cramer cramer =
        Cramer.solve(columns.stream().map(j -> select(column(system, j), order)).toList(), 1, job);
    List<BigInteger> y = dependency(system.rows().size(), rows, cramer, 0, violated);
    int sign = dot(column(system, system.unknowns() + side), y, job).signum();
    if (sign == 0
        || IntStream.range(0, system.unknowns())
            .anyMatch(j -> dot(column(system, j), y, job).signum() != 0)) {
      throw new IllegalStateException("A certificate failed its own check.");
    }
    return primitive(
        IntStream.range(0, y.size())
            .mapToObj(
                i -> y.get(i).multiply(system.scales().get(i)).multiply(BigInteger.valueOf(sign)))
            .toList());
  }

  /** Returns the relation between the pivots and one more index, which gets a positive entry. */
  private static List<BigInteger> dependency(
      int length, List<Integer> pivots, Cramer cramer, int side, int index) {
    List<BigInteger> vector = new ArrayList<>(Collections.nCopies(length, BigInteger.ZERO));
    vector.set(index, cramer.determinant().abs());
    for (int i = 0; i < pivots.size(); i++) {
      BigInteger numerator = cramer.numerators().get(side).get(i);
      vector.set(pivots.get(i), cramer.determinant().signum() > 0 ? numerator.negate() : numerator);
    }
    return vector;
  }

  private static List<BigInteger> primitive(List<BigInteger> vector) {
    BigInteger content = vector.stream().reduce(BigInteger.ZERO, Integers::gcd);
    return vector.stream().map(x -> x.divide(content)).toList();
  }

  private static BigInteger dot(List<BigInteger> a, List<BigInteger> b, Job job) {
    BigInteger sum = BigInteger.ZERO;
    for (int i = 0; i < a.size(); i++) {
      sum = b.get(i).signum() == 0 ? sum : sum.add(a.get(i).multiply(b.get(i)));
    }
    job.tick(10.0 * a.size());
    return sum;
  }

  private static List<BigInteger> column(IntegerSystem system, int j) {
    return Lists.transform(system.rows(), row -> row.get(j));
  }

  private static List<BigInteger> select(List<BigInteger> values, List<Integer> indices) {
    return indices.stream().map(values::get).toList();
  }
}
