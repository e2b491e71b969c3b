package org.ghostwalk.api;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.DiscreteMotion;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.solve.Solver;

/**
 * Settings for a question. Start from {@link #DEFAULT}; each {@code with…} returns a changed copy.
 */
public final class Options {
  /** Exact answers to exact input, with the planarity check and the default size limit. */
  public static final Options DEFAULT =
      new Options(
          Optional.empty(),
          true,
          OptionalDouble.empty(),
          Method.EXACT,
          Optional.empty(),
          fraction -> {});

  /** How to compute. */
  public enum Method {
    /** Exactly, with the fastest kernel. */
    EXACT,
    /**
     * Exactly, in the Symja-backed ring and by the paper's literal route. Slow, and independent.
     */
    REFERENCE,
    /** At a random point modulo a large prime. For the checks of the two theorems only. */
    RANDOMIZED
  }

  private static final int SEED_BITS = 160;

  private final Optional<Precision> precision;
  private final boolean planarityCheck;
  private final OptionalDouble sizeLimit;
  private final Method method;
  private final Optional<BigInteger> seed;
  private final DoubleConsumer progress;

  private Options(
      Optional<Precision> precision,
      boolean planarityCheck,
      OptionalDouble sizeLimit,
      Method method,
      Optional<BigInteger> seed,
      DoubleConsumer progress) {
    this.precision = precision;
    this.planarityCheck = planarityCheck;
    this.sizeLimit = sizeLimit;
    this.method = method;
    this.seed = seed;
    this.progress = progress;
  }

  /** Asks for numbers with so many right digits, from 1 to 10,000. */
  public Options withWorkingPrecision(long digits) {
    return new Options(
        Optional.of(Precision.ofDigits(digits)), planarityCheck, sizeLimit, method, seed, progress);
  }

  /** Asks for machine reals with right digits, or big floats where a double cannot show them. */
  public Options withMachinePrecision() {
    return new Options(
        Optional.of(Precision.MACHINE), planarityCheck, sizeLimit, method, seed, progress);
  }

  /**
   * Says whether a graph that is not planar is refused. Without the check, formulas may be false.
   */
  public Options withPlanarityCheck(boolean check) {
    return new Options(precision, check, sizeLimit, method, seed, progress);
  }

  /**
   * Sets the limit on a job's estimated size, in steps of about ten nanoseconds; the default is
   * 3·10^10. It may be infinite. Setting a limit also waives the estimate of memory.
   */
  public Options withSizeLimit(double steps) {
    if (!(steps > 0)) {
      throw new RefusalException(
          "SizeLimit is " + steps + ". Give a positive number of steps, or Infinity.");
    }
    return new Options(precision, planarityCheck, OptionalDouble.of(steps), method, seed, progress);
  }

  /** Chooses the method. */
  public Options withMethod(Method newMethod) {
    return new Options(
        precision, planarityCheck, sizeLimit, Objects.requireNonNull(newMethod), seed, progress);
  }

  /**
   * Fixes the seed of randomized checks and random performances; by default each has a fresh one.
   */
  public Options withSeed(BigInteger newSeed) {
    return new Options(
        precision, planarityCheck, sizeLimit, method, Optional.of(newSeed), progress);
  }

  /** Sets a listener that long work tells its estimated fraction done, on the calling thread. */
  public Options withProgress(DoubleConsumer listener) {
    return new Options(
        precision, planarityCheck, sizeLimit, method, seed, Objects.requireNonNull(listener));
  }

  Method method() {
    return method;
  }

  /** Tells whether to use the reference ring, where there is no randomized method. */
  boolean reference() {
    if (method == Method.RANDOMIZED) {
      throw new RefusalException(
          "Method->\"Randomized\" exists only for VerifyAnnihilation and VerifyPfaffian. Use"
              + " \"Exact\" or \"Reference\".");
    }
    return method == Method.REFERENCE;
  }

  BigInteger seed() {
    return seed.orElseGet(() -> new BigInteger(SEED_BITS, new SecureRandom()));
  }

  /** Returns the precision of an answer whose inputs have this one. */
  Precision precision(Precision inputs) {
    return precision.orElse(inputs);
  }

  Solver solver(Job job, Precision inputs) {
    return new Solver(job, precision(inputs), reference());
  }

  /** Returns a model's motion, checked for planarity unless that is turned off. */
  Motion motion(Model model, Job job) {
    if (planarityCheck && model.motion() instanceof DiscreteMotion motion) {
      motion.requirePlanar(job);
    }
    return model.motion();
  }

  /** Runs work as a job, with a cheaper route to suggest if it is too large. */
  <T> T run(String advice, Function<Job, T> work) {
    Job job = new Job(sizeLimit, progress, advice);
    try {
      return work.apply(job);
    } catch (OutOfMemoryError e) {
      // All that the job held is garbage by now.
      throw job.outOfMemory();
    } catch (StackOverflowError e) {
      throw new RefusalException(
          "An input expression is nested too deeply for the stack. Flatten it, or raise -Xss in"
              + " JAVA_OPTS.");
    }
  }
}
