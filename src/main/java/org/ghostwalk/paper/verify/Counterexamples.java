package org.ghostwalk.paper.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.closedform.normal.Sums;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/** Looks for a point at which two expressions are both defined, and provably differ. */
record Counterexamples(Set<IExpr> naturals, Job job) {
  /** A point as a list of rules, and the two values there. */
  record Found(IExpr point, IExpr left, IExpr right) {}

  /** So many points have all their natural numbers equal, or nearly: 0, 1, 2, … */
  private static final int IN_ORDER = 12;

  private static final int SCATTERED = 60;
  private static final int GREATEST_NATURAL = 2000;

  /** The points depend on the expressions alone. Small ones come first. */
  Optional<Found> between(IExpr left, IExpr right) {
    if (!F.List(left, right).isFree(Sums::isProgram, false)
        || Variables.of(F.List(left, right)).stream()
            .anyMatch(name -> Definitions.unfolded(name).isPresent())) {
      // A value that is put into a program's text may miss a symbol, or hit one of the program's
      // own.
      return Optional.empty();
    }
    List<IExpr> variables = List.copyOf(Variables.of(F.List(left, right)));
    List<Integer> candidates = new ArrayList<>(IntStream.range(0, IN_ORDER).boxed().toList());
    // A binomial such as C(n,40) is zero until n reaches a number that stands in the expression.
    Stream.of(left, right)
        .flatMap(Counterexamples::integers)
        .distinct()
        .sorted()
        .limit(SCATTERED)
        .forEach(n -> candidates.addAll(List.of(n, n + 1, 2 * n + 1)));
    Random random = new Random(1);
    for (int trial = 0;
        trial < (variables.isEmpty() ? 1 : candidates.size() + SCATTERED);
        trial++) {
      Map<IExpr, IExpr> point = new LinkedHashMap<>();
      for (IExpr variable : variables) {
        boolean ordered = trial < candidates.size();
        point.put(
            variable,
            naturals.contains(variable)
                ? F.ZZ(candidates.get(ordered ? trial : random.nextInt(candidates.size())))
                : trial < 2
                    ? Symja.rational(point.size() + 1L, trial + 1L)
                    : Symja.rational(
                        (ordered || random.nextBoolean() ? 1 : -1) * (1L + random.nextInt(20)), 7));
      }
      job.tick(1000.0 * (left.leafCount() + right.leafCount()));
      Optional<IExpr> a = valueAt(left, point);
      Optional<IExpr> b = a.flatMap(any -> valueAt(right, point));
      if (b.isPresent()
          && new Digits(job, Precision.MACHINE).isNonZero(F.Subtract(a.orElseThrow(), b.get()))) {
        return Optional.of(
            new Found(
                Symja.list(variables, x -> F.Rule(x, point.getOrDefault(x, x))),
                a.orElseThrow(),
                b.get()));
      }
    }
    return Optional.empty();
  }

  private static Optional<IExpr> valueAt(IExpr e, Map<IExpr, IExpr> point) {
    IExpr substituted = Symja.substitute(e, point);
    return Optional.of(substituted)
        .filter(value -> !Folding.isLong(Folding.fold(value)))
        .flatMap(Counterexamples::evaluated)
        .filter(
            value ->
                value.isFree(
                    part ->
                        part.isIndeterminate()
                            || part.isDirectedInfinity()
                            || part.isInexactNumber(),
                    false));
  }

  private static Optional<IExpr> evaluated(IExpr e) {
    try {
      return Optional.of(SymjaInternals.quietly(() -> Symja.evaluate(e)));
    } catch (RefusalException undecided) {
      return Optional.empty();
    }
  }

  private static Stream<Integer> integers(IExpr e) {
    return e instanceof IInteger n && n.abs().compareTo(F.ZZ(GREATEST_NATURAL / 2)) < 0
        ? Stream.of(Math.abs(n.toIntDefault())).filter(size -> size > IN_ORDER / 2)
        : Symja.arguments(e).stream().flatMap(Counterexamples::integers);
  }
}
