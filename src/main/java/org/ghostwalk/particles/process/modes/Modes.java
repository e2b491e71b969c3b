package org.ghostwalk.particles.process.modes;

import com.google.common.collect.ImmutableMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.particles.process.closed.ClosedForm;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The factors by which modes change with the time: λ^T for steps, and e^(λt) for rates. Each is a
 * variable of a ring, and a polynomial in them is written with real numbers.
 */
final class Modes {
  /** A factor of steps as modulus^T·e^(i·angle·T). */
  record Polar(IExpr modulus, IExpr angle) {}

  /** The terms of a polynomial that have one eigenvalue, and the first of their monomials. */
  private record Group(
      Polynomial eigenvalue, Map<Integer, Long> monomial, Sum<Polynomial> coefficient) {}

  private final ModeRing ring;
  private final IExpr time;
  private final boolean inSteps;
  private final Map<IExpr, Polynomial> factors = new HashMap<>();
  private final Map<Integer, Polynomial> eigenvalues = new TreeMap<>();
  private final Map<Integer, Polar> polars = new HashMap<>();
  private final Polynomial alternating;

  Modes(ModeRing ring, IExpr time, boolean inSteps) {
    this.ring = ring;
    this.time = time;
    this.inSteps = inSteps;
    this.alternating = ring.sign();
    register(alternating, ring.integer(-1), new Polar(F.CN1, F.C0));
    factors.put(ring.key(inSteps ? ring.one() : ring.zero()), ring.one());
  }

  /** Returns (−1)^T. */
  Polynomial alternating() {
    return alternating;
  }

  /** Returns e^(λt). */
  Polynomial ofRate(Polynomial eigenvalue) {
    return ofStep(eigenvalue, new Polar(F.C1, F.C0));
  }

  /** Returns λ^T. */
  Polynomial ofStep(Polynomial eigenvalue, Polar polar) {
    return factors.computeIfAbsent(
        ring.key(eigenvalue), key -> register(ring.variable(ring.fresh()), eigenvalue, polar));
  }

  private Polynomial register(Polynomial factor, Polynomial eigenvalue, Polar polar) {
    eigenvalues.put(factor.variables().nextSetBit(0), eigenvalue);
    polars.put(factor.variables().nextSetBit(0), polar);
    return factor;
  }

  /** Writes a real value: one term for each real eigenvalue, and two for each conjugate pair. */
  IExpr write(Polynomial value) {
    Map<IExpr, Group> groups = new LinkedHashMap<>();
    collect(
        value,
        List.copyOf(eigenvalues.keySet()),
        inSteps ? ring.one() : ring.zero(),
        Map.of(),
        groups);
    IASTAppendable sum = F.PlusAlloc(groups.size());
    Set<IExpr> written = new HashSet<>();
    groups.forEach(
        (key, group) -> {
          IExpr conjugate = ring.key(ring.conjugate(group.eigenvalue()));
          Polynomial coefficient = group.coefficient().total();
          if (!written.contains(conjugate) && !ring.isZero(coefficient)) {
            written.add(key);
            ring.job().tick(1e5);
            sum.append(
                term(
                    group,
                    conjugate.equals(key) ? coefficient : ring.add(coefficient, coefficient)));
          }
        });
    return Symja.evaluate(sum.oneIdentity0());
  }

  private void collect(
      Polynomial value,
      List<Integer> variables,
      Polynomial eigenvalue,
      Map<Integer, Long> monomial,
      Map<IExpr, Group> groups) {
    BitSet present = value.variables();
    List<Integer> left = variables.stream().filter(present::get).toList();
    if (left.isEmpty()) {
      groups
          .computeIfAbsent(ring.key(eigenvalue), key -> new Group(eigenvalue, monomial, ring.sum()))
          .coefficient()
          .add(value);
      return;
    }
    int variable = left.get(0);
    Polynomial own = Objects.requireNonNull(eigenvalues.get(variable));
    value
        .byPowersOf(variable)
        .forEach(
            (exponent, coefficient) ->
                collect(
                    coefficient,
                    left.subList(1, left.size()),
                    inSteps
                        ? ring.multiply(eigenvalue, ring.power(own, exponent))
                        : ring.add(eigenvalue, ring.multiply(own, ring.integer(exponent))),
                    exponent == 0
                        ? monomial
                        : ImmutableMap.<Integer, Long>builder()
                            .putAll(monomial)
                            .put(variable, exponent)
                            .buildOrThrow(),
                    groups));
  }

  /** Tells whether an eigenvalue is a real product of factors that are not. */
  private boolean cancelsItsAngles(Group group) {
    return ring.isZero(ring.subtract(group.eigenvalue(), ring.conjugate(group.eigenvalue())))
        && group.monomial().keySet().stream()
            .anyMatch(v -> !Objects.requireNonNull(polars.get(v)).angle().isZero());
  }

  private IExpr term(Group group, Polynomial coefficient) {
    IExpr size;
    IExpr angle;
    if (!inSteps) {
      size = F.Exp(F.Times(ring.part(group.eigenvalue(), false), time));
      angle = ring.part(group.eigenvalue(), true);
    } else if (group.eigenvalue().variables().isEmpty() || cancelsItsAngles(group)) {
      IExpr real = ring.part(group.eigenvalue(), false);
      size =
          !real.isRational() && Digits.sign(real).orElse(0) < 0
              ? F.Times(F.Power(F.CN1, time), F.Power(Symja.expand(F.Negate(real)), time))
              : ClosedForm.power(real, time);
      angle = F.C0;
    } else {
      List<IExpr> powers = new ArrayList<>();
      IASTAppendable angles = F.PlusAlloc(group.monomial().size());
      group
          .monomial()
          .forEach(
              (variable, exponent) -> {
                Polar polar = Objects.requireNonNull(polars.get(variable));
                powers.add(F.Power(Symja.evaluate(F.Power(polar.modulus(), F.ZZ(exponent))), time));
                angles.append(F.Times(F.ZZ(exponent), polar.angle()));
              });
      size = Symja.product(powers);
      angle = Symja.evaluate(angles.oneIdentity0());
    }
    IExpr phase = F.Times(angle, time);
    IExpr even = ring.part(coefficient, false);
    return F.Times(
        size,
        angle.isZero()
            ? even
            : F.Subtract(
                F.Times(even, F.Cos(phase)), F.Times(ring.part(coefficient, true), F.Sin(phase))));
  }
}
