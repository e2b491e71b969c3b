package org.ghostwalk.algebra.ring.relation;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What is known between the indeterminates of a computation: 1/q against q, roots against their
 * bases, I and the roots of unity, and powers of one exponential. Each identity holds wherever the
 * expressions are defined and no base of a power is zero.
 */
public final class Relations {
  /** The steps allowed for an optional simplification: a few hundredths of a second. */
  private static final double SPARE_STEPS = 3e6;

  private static final double SPARE_STEPS_A_TERM = 5000;

  private final Indeterminates indeterminates;
  private final Job job;

  public Relations(Indeterminates indeterminates, Job job) {
    this.indeterminates = indeterminates;
    this.job = job;
  }

  /**
   * Tells whether a value is proven to be zero. A trial at one point modulo a prime comes first, so
   * that a value that is not zero costs little more than reading it.
   */
  public boolean isZero(Polynomial value) {
    if (!hasRelations(value)) {
      return value.terms() == 0;
    }
    try {
      NormalForm normalForm =
          new NormalForm(new MeteredRing(job, steps -> steps < 10 * SPARE_STEPS, false));
      Map<Integer, IExpr> normalized = expressions(value, normalForm::of);
      return vanishes(
              value, normalized, new MeteredRing(job, steps -> steps < 10 * spare(value), true))
          && vanishes(
              value, normalized, new MeteredRing(job, steps -> job.allows(steps, 0), false));
    } catch (MeteredRing.GaveUp e) {
      return false;
    }
  }

  /** Tells whether an expression is proven to be zero. */
  public static boolean isZero(IExpr expression, Job job) {
    Indeterminates indeterminates = new Indeterminates();
    try {
      return new Relations(indeterminates, job)
          .isZero(
              indeterminates
                  .reader(new MeteredRing(job, steps -> steps < 10 * SPARE_STEPS, false))
                  .read(expression));
    } catch (MeteredRing.GaveUp e) {
      return false;
    }
  }

  /** Tells whether an expression is proven to be zero, with all the work that the job allows. */
  public static boolean provesZero(IExpr expression, Job job) {
    Relations relations = new Relations(new Indeterminates(), job);
    try {
      List<IExpr> normal =
          List.of(new NormalForm(new MeteredRing(job, relations::required, false)).of(expression));
      return Stream.of(true, false)
          .allMatch(
              modular -> {
                MeteredRing ring = new MeteredRing(job, relations::required, modular);
                Tower tower = new Tower(ring, normal, true);
                return ring.isZero(tower.together(tower.read(normal.get(0))).numerator());
              });
    } catch (MeteredRing.GaveUp e) {
      return false;
    }
  }

  /**
   * Returns an expression as one reduced fraction, in factors. Its own sums are tried as factors.
   */
  public IExpr factor(IExpr expression) {
    MeteredRing ring = new MeteredRing(job, this::required, false);
    Tower tower = new Tower(ring, List.of(expression), false);
    try {
      return new Factorization(ring, tower)
          .of(
              tower.read(expression),
              innermostSums(expression).distinct().map(tower::read).toList());
    } catch (MeteredRing.GaveUp e) {
      throw new RefusalException(
          "The expression divides by a part that is zero. Remove that part.");
    }
  }

  private static Stream<IExpr> innermostSums(IExpr e) {
    if (e.isPlus() && ((IAST) e).forAll(term -> term.isFree(IExpr::isPlus, false))) {
      return Stream.of(e);
    }
    return e.isPlus() || e.isTimes() || (e.isPower() && e.exponent().isInteger())
        ? Symja.arguments(e).stream().flatMap(Relations::innermostSums)
        : Stream.empty();
  }

  /**
   * Tells whether an indeterminate is a name, such as x or w[1,2], and so has no relation to
   * another.
   */
  public static boolean isName(IExpr indeterminate) {
    return !NormalForm.isRelated(indeterminate);
  }

  /**
   * Returns a value as one reduced and factored fraction.
   *
   * @param hints polynomials whose factors may well be the value's
   */
  public IExpr factor(Polynomial value, Collection<Polynomial> hints) {
    if (isZero(value)) {
      return F.C0;
    }
    MeteredRing ring = new MeteredRing(job, this::required, false);
    Map<Integer, IExpr> expressions = expressions(value, UnaryOperator.identity());
    hints.forEach(hint -> expressions.putAll(expressions(hint, UnaryOperator.identity())));
    Tower tower = new Tower(ring, expressions.values(), false);
    try {
      return new Factorization(ring, tower)
          .of(
              read(value, expressions, tower, ring),
              hints.stream().map(hint -> read(hint, expressions, tower, ring)).toList());
    } catch (MeteredRing.GaveUp e) {
      throw new RefusalException(
          "An entry divides by an expression that is zero. Simplify the entries.");
    }
  }

  /**
   * Returns an equal polynomial: its roots are reduced, and if some denominators 1/q divide its
   * numerator exactly, it is that numerator over the others. It may have new indeterminates.
   */
  public Polynomial cancel(Polynomial value) {
    return cancel(value, this::required);
  }

  private boolean required(double steps) {
    job.require(steps, 0);
    return true;
  }

  /**
   * Returns 0 for a proven zero, and otherwise an equal polynomial that is shorter if that is
   * cheap.
   */
  public Polynomial shorten(Polynomial value) {
    if (isZero(value)) {
      return new PolynomialRing(job).zero();
    }
    Polynomial cancelled = cancel(value, steps -> steps < spare(value));
    return cancelled.terms() < value.terms() ? cancelled : value;
  }

  private Polynomial cancel(Polynomial value, DoublePredicate allowed) {
    if (!hasRelations(value)) {
      return value;
    }
    MeteredRing ring = new MeteredRing(job, allowed, false);
    Map<Integer, IExpr> expressions = expressions(value, UnaryOperator.identity());
    Tower tower = new Tower(ring, expressions.values(), false);
    Polynomial reduced;
    try {
      reduced = tower.reduce(read(value, expressions, tower, ring));
    } catch (MeteredRing.GaveUp e) {
      return value;
    }
    try {
      return tower.export(divided(reduced, tower, ring), indeterminates);
    } catch (MeteredRing.GaveUp e) {
      return tower.export(reduced, indeterminates);
    }
  }

  private static Polynomial divided(Polynomial value, Tower tower, MeteredRing ring) {
    Tower.Fraction fraction = tower.together(value);
    Polynomial numerator = fraction.numerator();
    Polynomial reciprocals = ring.one();
    boolean cancels = ring.isZero(numerator);
    for (Map.Entry<Integer, Long> power : fraction.reciprocals().entrySet()) {
      long left = power.getValue();
      for (; left > 0 && !ring.isZero(numerator); left--) {
        Optional<Polynomial> quotient =
            new Division(ring).exact(numerator, tower.denominator(power.getKey()));
        if (quotient.isEmpty()) {
          break;
        }
        numerator = quotient.get();
        cancels = true;
      }
      reciprocals = ring.multiply(reciprocals, ring.power(ring.variable(power.getKey()), left));
    }
    return cancels ? ring.multiply(numerator, reciprocals) : value;
  }

  private static boolean vanishes(
      Polynomial value, Map<Integer, IExpr> normalized, MeteredRing ring) {
    Tower tower = new Tower(ring, normalized.values(), true);
    return ring.isZero(tower.together(read(value, normalized, tower, ring)).numerator());
  }

  private static Polynomial read(
      Polynomial value, Map<Integer, IExpr> expressions, Tower tower, MeteredRing ring) {
    return value.substitute(ring, v -> tower.read(Objects.requireNonNull(expressions.get(v))));
  }

  private Map<Integer, IExpr> expressions(Polynomial value, UnaryOperator<IExpr> normalForm) {
    Map<Integer, IExpr> expressions = new TreeMap<>();
    value.variables().stream()
        .forEach(v -> expressions.put(v, normalForm.apply(indeterminates.get(v))));
    return expressions;
  }

  private boolean hasRelations(Polynomial value) {
    return value.variables().stream().mapToObj(indeterminates::get).anyMatch(NormalForm::isRelated);
  }

  private static double spare(Polynomial value) {
    return SPARE_STEPS + SPARE_STEPS_A_TERM * value.terms();
  }
}
