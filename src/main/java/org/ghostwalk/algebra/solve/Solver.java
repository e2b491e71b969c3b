package org.ghostwalk.algebra.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.BallRing;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.algebra.ring.polynomial.ExactRing;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.matheclipse.core.interfaces.IExpr;

/** Chooses the ring for a computation, and turns its values into answers. */
public final class Solver {
  /** Exact values, and what their variables stand for. */
  public record Exact(List<Polynomial> values, Indeterminates indeterminates) {}

  /** Below this many steps, exact arithmetic is the quickest way to right digits. */
  private static final double CHEAP = 2e7;

  private static final int BITS_BEFORE_EXACT = 1 << 12;

  /** Balls get no further attempt once they have taken this share of the exact route's steps. */
  private static final double SHARE_BEFORE_EXACT = 0.1;

  private static final int MAX_BITS = 1 << 17;

  private final Job job;
  private final Precision precision;
  private final boolean reference;
  private final Digits digits;

  /** Creates a solver that uses the Symja-backed ring if {@code reference}, else the fast ones. */
  public Solver(Job job, Precision precision, boolean reference) {
    this.job = job;
    this.precision = precision;
    this.reference = reference;
    this.digits = new Digits(job, precision);
  }

  /** Answers at the solver's precision. */
  public List<IExpr> solve(Computation computation) {
    if (!precision.isExact() && computation.suitsBalls() && !reference) {
      OptionalDouble exactSteps = exactSteps(computation);
      if (exactSteps.orElse(Double.POSITIVE_INFINITY) > CHEAP) {
        try {
          // Balls that do not settle may hide a zero, which only exact arithmetic can prove.
          Optional<List<IExpr>> settled =
              settle(
                  computation::run,
                  i -> false,
                  exactSteps.isPresent() ? precision.bits() + BITS_BEFORE_EXACT : MAX_BITS,
                  0,
                  exactSteps.orElse(Double.POSITIVE_INFINITY) * SHARE_BEFORE_EXACT);
          if (settled.isPresent()) {
            return settled.get();
          }
        } catch (Constants.NotConstant e) {
          return write(computation);
        }
      }
    }
    return write(computation);
  }

  /** Computes exactly, after a dry run has shown that the work is within the limit. */
  public Exact exact(Computation computation) {
    Indeterminates indeterminates = new Indeterminates();
    Engine engine = reference ? Engine.SYMJA : Engine.PACKED;
    engine.require(
        job,
        indeterminates,
        sizes -> sizes.chargeOutput(computation.estimate(sizes, indeterminates.reader(sizes))));
    return exact(computation, engine.ring(job, indeterminates, false), indeterminates);
  }

  private static <E> Exact exact(
      Computation computation, ExactRing<E> ring, Indeterminates indeterminates) {
    List<Polynomial> values =
        computation.run(indeterminates.reader(ring)).stream().map(ring::pack).toList();
    return new Exact(Branches.separated(values, indeterminates, ring.job()), indeterminates);
  }

  /**
   * Answers with balls, raising the precision until every digit is settled.
   *
   * @param vanishes proves that the value with this index is exactly zero, if it is
   * @param signed whether terms may cancel to a zero that cannot be proven; the search then ends
   *     sooner
   * @param loss how many bits are expected to cancel, which saves the attempts that would fail
   */
  public List<IExpr> approximate(
      Function<ExpressionReader<Ball>, List<Ball>> computation,
      IntPredicate vanishes,
      boolean signed,
      int loss) {
    int maxBits =
        signed ? Math.min(MAX_BITS, 2 * (precision.bits() + loss) + BITS_BEFORE_EXACT) : MAX_BITS;
    try {
      return settle(computation, vanishes, maxBits, loss, Double.POSITIVE_INFINITY)
          .orElseThrow(
              () ->
                  new RefusalException(
                      "The answer cannot be told from zero with up to "
                          + (int) (0.3 * maxBits)
                          + " digits of working precision. It may be exactly zero; if it is only"
                          + " tiny, rescale the input or raise WorkingPrecision."));
    } catch (Constants.NotConstant e) {
      throw Digits.unprovable(e);
    }
  }

  /** Answers with balls if some thousands of bits settle every digit, and else gives up. */
  public Optional<List<IExpr>> attempt(
      Function<ExpressionReader<Ball>, List<Ball>> computation, IntPredicate vanishes, int loss) {
    try {
      return settle(
          computation,
          vanishes,
          2 * precision.bits() + BITS_BEFORE_EXACT + loss,
          loss,
          Double.POSITIVE_INFINITY);
    } catch (Constants.NotConstant e) {
      throw Digits.unprovable(e);
    }
  }

  /** Returns the job that this solver's work counts towards. */
  public Job job() {
    return job;
  }

  /** Rounds an exact expression to the solver's precision. */
  public IExpr round(IExpr exact) {
    return digits.round(exact);
  }

  private List<IExpr> write(Computation computation) {
    Exact exact = exact(computation);
    return exact.values().stream()
        .map(value -> round(computation.write(value, exact.indeterminates(), job)))
        .toList();
  }

  private OptionalDouble exactSteps(Computation computation) {
    Indeterminates indeterminates = new Indeterminates();
    SizeRing sizes = new SizeRing(job, indeterminates);
    try {
      sizes.chargeOutput(computation.estimate(sizes, indeterminates.reader(sizes)));
      return OptionalDouble.of(sizes.steps());
    } catch (SizeRing.Exceeded e) {
      return OptionalDouble.empty();
    }
  }

  private Optional<List<IExpr>> settle(
      Function<ExpressionReader<Ball>, List<Ball>> computation,
      IntPredicate vanishes,
      int maxBits,
      int loss,
      double mostSteps) {
    long bits = Math.min(maxBits, precision.bits() + 96L + loss);
    long start = job.stepsDone();
    while (bits <= maxBits && job.stepsDone() - start <= mostSteps) {
      Indeterminates indeterminates = new Indeterminates();
      List<Ball> balls;
      try {
        balls =
            new ArrayList<>(
                computation.apply(
                    indeterminates.reader(Constants.ring(job, (int) bits, indeterminates))));
      } catch (BallRing.TooCoarse e) {
        bits *= 2;
        continue;
      }
      for (int i = 0; i < balls.size(); i++) {
        if (balls.get(i).containsZero() && vanishes.test(i)) {
          balls.set(i, Ball.ZERO);
        }
      }
      List<Ball> writable = balls.stream().filter(ball -> !ball.hasUnderflowed()).toList();
      if (writable.isEmpty() && !balls.isEmpty()) {
        throw Ball.outOfRange();
      }
      if (writable.stream().allMatch(digits::settles)) {
        return Optional.of(
            balls.stream()
                .map(ball -> ball.hasUnderflowed() ? digits.underflow() : digits.write(ball))
                .toList());
      }
      long accuracy = writable.stream().mapToLong(Ball::accuracy).min().orElseThrow();
      bits += accuracy > 2 ? precision.bits() - accuracy + 64 + bits / 16 : bits;
    }
    return Optional.empty();
  }
}
