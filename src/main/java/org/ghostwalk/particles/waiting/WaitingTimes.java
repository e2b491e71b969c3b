package org.ghostwalk.particles.waiting;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.formula.LowCounts;
import org.ghostwalk.particles.process.Stationary;
import org.ghostwalk.particles.question.Evaluation;
import org.ghostwalk.particles.question.SurvivorQuestions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.AssumedOrder;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Picks the route to a moment of a waiting time: a proof that it is infinite, a closed form, the
 * chain, or digits.
 */
public final class WaitingTimes {
  private static final int GREATEST_ORDER = 100;
  private static final int MOST_STATES = 3000;
  private static final int MOST_SYMBOLIC_STATES = 30;

  /** What it costs to set a question up, however small it is. */
  private static final double STEPS_A_QUESTION = 2e4;

  private final Wait wait;
  private final Job job;
  private final Precision precision;

  private WaitingTimes(Wait wait, Job job, Precision precision) {
    this.wait = wait;
    this.job = job;
    this.precision = precision;
  }

  /**
   * Returns E τ^order, where τ is the first time with at most so many particles left, or the
   * horizon.
   */
  public static IExpr moment(
      ParticleSystem system, int left, int order, Precision precision, Job job) {
    if (left < 0 || order < 1 || order > GREATEST_ORDER) {
      throw new RefusalException(
          left < 0
              ? "The number of particles left is " + left + ". Give zero or more."
              : "The moment's order is " + order + ". Give one from 1 to " + GREATEST_ORDER + ".");
    }
    if (system.starts().endless()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Ghostwalk has waiting times only for finitely many starts. List the starts, or use a"
              + " ring or two walls.");
    }
    Stationary rules =
        system
            .motion()
            .stationary()
            .orElseThrow(
                () ->
                    new RefusalException(
                        RefusalException.Kind.UNSUPPORTED,
                        "A waiting time needs probabilities that do not vary in time. Use a model"
                            + " that is no graph, and has no EdgeWeight."));
    system.motion().requirePlanar(job);
    system.motion().requireProbabilities(job);
    OptionalInt survivors = new Reactions(system).leastCountAbove(left);
    if (survivors.isEmpty() || rules.horizon().isZero()) {
      return F.C0;
    }
    Wait wait = new Wait(system, rules, left, order, survivors.getAsInt());
    IExpr moment = new WaitingTimes(wait, job, precision).answer();
    if (moment.isInfinity() && wait.hasSymbols()) {
      job.notice("Infinity holds if every symbolic probability lies strictly between 0 and 1.");
    }
    return moment;
  }

  private IExpr answer() {
    boolean unbounded = wait.rules().horizon().isInfinity();
    if (unbounded && wait.isHomogeneous() && isInfinite()) {
      return F.CInfinity;
    }
    if (!wait.rules().hasSteps() && wait.rules().variance().filter(IExpr::isZero).isPresent()) {
      // No gap ever changes, so the wait ends at once or at the horizon.
      return unbounded
          ? F.CInfinity
          : rounded(
              Symja.expand(
                  F.Times(F.Power(wait.rules().horizon(), F.ZZ(wait.order())), goesOn(F.C0))));
    }
    Optional<IExpr> closed = unbounded ? firstCollision() : Optional.empty();
    if (closed.isPresent()) {
      return rounded(closed.get());
    }
    boolean hasGapLaws =
        wait.isHomogeneous()
            && !wait.variance().isZero()
            && !wait.hasSymbols()
            && (wait.boundary().isPeriodic() || wait.rules().spacing() == 0)
            && (unbounded || wait.rules().horizon().isRational());
    if (hasGapLaws && !precision.isExact() && !(unbounded && hasTinyChain())) {
      return digits();
    }
    if (wait.rules().hasSteps() && !unbounded) {
      return rounded(stepByStep());
    }
    if (unbounded
        && Symja.isConstant(wait.boundary().high())
        && wait.rules().spacing() > 0
        && (wait.boundary().isFinite() || wait.rules().variance().isEmpty())) {
      ParticleChain chain =
          new ParticleChain(
              wait.system(),
              wait.rules(),
              wait.left(),
              wait.hasSymbols() ? MOST_SYMBOLIC_STATES : MOST_STATES,
              job);
      return rounded(new ChainMoments(chain, wait.rules().hasSteps(), job).moment(wait.order()));
    }
    throw hasGapLaws
        ? new RefusalException(
            RefusalException.Kind.NEEDS_DIGITS,
            "Ghostwalk has no closed form for this waiting time. Ask for digits with the option"
                + " WorkingPrecision, as in WorkingPrecision->30.")
        : new RefusalException(
            RefusalException.Kind.UNSUPPORTED,
            "Ghostwalk has no closed form for this waiting time, and no proven sum over time."
                + " Digits need numbers, random motion, and a ring or the whole Brownian line; an"
                + " exact answer needs finitely many sites and the time Infinity, or a number of"
                + " steps.");
  }

  /** Tells whether a ring has so few states that the chain is the quickest way to digits too. */
  private boolean hasTinyChain() {
    if (wait.rules().spacing() == 0) {
      return false;
    }
    double sites = wait.boundary().high().evalf() / wait.rules().spacing();
    // Up to rotation, one particle is at 0.
    return IntStream.range(1, wait.system().motion().actors())
            .mapToDouble(others -> Integers.choose(sites - 1, others))
            .sum()
        <= MOST_SYMBOLIC_STATES;
  }

  /**
   * A lone particle stays for ever, and so do those whose gaps never change. On the line s
   * particles stay apart with a chance of the order t^(−s(s−1)/4).
   */
  private boolean isInfinite() {
    long s = wait.survivors();
    return s == 1
        || wait.variance().isZero()
        || (!wait.boundary().isPeriodic() && s * (s - 1) <= 4L * wait.order());
  }

  /**
   * The product of the gaps, plus a multiple of the time, is a martingale until the first
   * collision.
   */
  private Optional<IExpr> firstCollision() {
    Map<IExpr, IExpr> starts = new Reactions(wait.system()).occupation();
    List<IExpr> points = List.copyOf(starts.keySet());
    if (!wait.isHomogeneous()
        || wait.order() > 1
        || points.size() > 3
        || points.size() != wait.survivors()) {
      return Optional.empty();
    }
    List<IExpr> factors = new ArrayList<>(starts.values());
    IntStream.range(1, points.size())
        .forEach(i -> factors.add(Line.difference(points.get(i), points.get(i - 1))));
    wait.boundary()
        .period()
        .ifPresent(
            length -> {
              requireOneTurn(points, length);
              factors.add(
                  Line.difference(length, F.Subtract(Iterables.getLast(points), points.get(0))));
              factors.add(points.size() == 2 ? F.C1D2 : F.Power(length, F.CN1));
            });
    return Optional.of(Symja.evaluate(F.Divide(Symja.product(factors), wait.variance())));
  }

  /**
   * Refuses symbolic starts that are known not to ascend within one turn, and says what is assumed.
   */
  private void requireOneTurn(List<IExpr> points, IExpr length) {
    List<OptionalInt> orders = new ArrayList<>();
    for (List<Integer> pair : Integers.subsets(points.size(), 2)) {
      IExpr gap = Line.difference(points.get(pair.get(1)), points.get(pair.get(0)));
      IExpr share = Symja.evaluate(F.Cancel(F.Divide(gap, length)));
      orders.add(Line.comparePoints(share, F.C0));
      orders.add(Line.comparePoints(F.C1, share));
    }
    String starts = "The starts " + Symja.show(Symja.list(points));
    if (orders.stream().anyMatch(order -> order.orElse(1) <= 0)) {
      throw new RefusalException(
          starts
              + " do not ascend within one turn of the ring. List them from left to right, less"
              + " than its length apart.");
    }
    if (orders.stream().anyMatch(OptionalInt::isEmpty)) {
      job.notice(starts + " are taken to lie within one turn of the ring" + AssumedOrder.WARNING);
    }
  }

  /**
   * The last law is the dearest, at about three times the mean, so it comes first and settles the
   * estimate.
   */
  private IExpr stepByStep() {
    long steps = Symja.integer(wait.rules().horizon(), "The number of steps");
    Indeterminates indeterminates = new Indeterminates();
    PolynomialRing ring = new PolynomialRing(job);
    LongFunction<Polynomial> term =
        t -> {
          BigInteger growth =
              BigInteger.valueOf(t + 1)
                  .pow(wait.order())
                  .subtract(BigInteger.valueOf(t).pow(wait.order()));
          return indeterminates.reader(ring).read(F.Times(F.ZZ(growth), goesOn(F.ZZ(t))));
        };
    job.require(STEPS_A_QUESTION * steps, 0);
    Polynomial sum = job.firstOf(steps / 3.0, () -> term.apply(steps - 1));
    for (long t = 0; t < steps - 1; t++) {
      sum = ring.add(sum, term.apply(t));
    }
    return new PolynomialWriter(indeterminates, job).write(sum);
  }

  /** Returns the exact chance that too many particles are left at a time, unevaluated. */
  private IExpr goesOn(IExpr time) {
    List<Integer> counts = wait.system().counts();
    ParticleSystem then =
        new ParticleSystem(
            wait.rules().until().apply(time), wait.system().starts(), wait.system().reaction());
    List<IExpr> law =
        Evaluation.answer(
            then, SurvivorQuestions.countLaw(counts), job, own -> Precision.EXACT, false);
    return F.ast(
        IntStream.range(0, counts.size())
            .filter(i -> counts.get(i) > wait.left())
            .mapToObj(law::get)
            .toArray(IExpr[]::new),
        S.Plus);
  }

  /** Interpolation at m equally spaced nodes loses m bits, and m grows with the particles. */
  private IExpr digits() {
    Digits digits = new Digits(job, precision);
    int actors = wait.system().motion().actors();
    for (int attempt = 1; ; attempt++) {
      int accuracy = attempt * (precision.bits() + 12);
      int kept = (attempt + 1) * accuracy + 64;
      int bits =
          wait.isConsensus() || wait.fillsRing()
              ? kept
              : LowCounts.bitsFor(
                  kept + (wait.isExtinction() ? 2 : 4) * actors, wait.left(), wait.system());
      Ball moment =
          new TimeSum(wait, Constants.ring(job, bits, new Indeterminates()), accuracy).moment();
      if (digits.settles(moment)) {
        return digits.write(moment);
      }
    }
  }

  private IExpr rounded(IExpr exact) {
    return exact.isInfinity() ? exact : new Digits(job, precision).round(exact);
  }
}
