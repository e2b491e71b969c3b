package org.ghostwalk.api;

import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.ring.relation.Relations;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.job.Limits;
import org.ghostwalk.job.Listener;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.question.ChainEvaluation;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Settings for a question. Start from {@link #DEFAULT}; each {@code with…} returns a changed copy.
 */
public final class Options {
  /** Exact answers to exact input, with the planarity check and the default size limit. */
  public static final Options DEFAULT =
      new Options(
          Optional.empty(),
          true,
          Method.EXACT,
          false,
          Optional.empty(),
          Limits.standard(),
          Listener.NONE);

  /** How to compute. */
  public enum Method {
    /**
     * Exactly. Formulas use the fastest kernel, and checks the paper's literal route where that is
     * quick.
     */
    EXACT,
    /**
     * Exactly, in the Symja-backed ring and by the paper's literal route. Slow, and independent.
     */
    REFERENCE,
    /** At a random point modulo a large prime. For the checks of the two theorems only. */
    RANDOMIZED,
    /**
     * By the particles' own Markov chain, which needs no planarity. For the survivors, what the
     * walls remove, and waiting times.
     */
    CHAIN
  }

  private static final int SEED_BITS = 160;

  private final Optional<Precision> precision;
  private final boolean planarityCheck;
  private final Method method;
  private final boolean factored;
  private final Optional<BigInteger> seed;
  private final Limits limits;
  private final Listener listener;

  private Options(
      Optional<Precision> precision,
      boolean planarityCheck,
      Method method,
      boolean factored,
      Optional<BigInteger> seed,
      Limits limits,
      Listener listener) {
    this.precision = precision;
    this.planarityCheck = planarityCheck;
    this.method = method;
    this.factored = factored;
    this.seed = seed;
    this.limits = limits;
    this.listener = listener;
  }

  /**
   * Asks for numbers with right digits.
   *
   * @param digits how many
   * @return the changed copy
   * @throws RefusalException unless they are from 1 to 10,000
   */
  public Options withWorkingPrecision(long digits) {
    return new Options(
        Optional.of(Precision.ofDigits(digits)),
        planarityCheck,
        method,
        factored,
        seed,
        limits,
        listener);
  }

  /**
   * Asks for machine reals with right digits, or big floats where a double cannot show them.
   *
   * @return the changed copy
   */
  public Options withMachinePrecision() {
    return new Options(
        Optional.of(Precision.MACHINE), planarityCheck, method, factored, seed, limits, listener);
  }

  /**
   * Says whether a graph that is not planar is refused.
   *
   * @param check false to go on where the formulas may be false
   * @return the changed copy
   */
  public Options withPlanarityCheck(boolean check) {
    return new Options(precision, check, method, factored, seed, limits, listener);
  }

  /**
   * Sets the limit on a job's estimated size, and waives the estimate of memory.
   *
   * @param steps of about ten nanoseconds, in place of 3·10^10; it may be infinite
   * @return the changed copy
   * @throws RefusalException unless the limit is positive
   */
  public Options withSizeLimit(double steps) {
    if (!(steps > 0)) {
      throw new RefusalException(
          "SizeLimit is " + steps + ". Give a positive number of steps, or Infinity.");
    }
    return new Options(
        precision,
        planarityCheck,
        method,
        factored,
        seed,
        new Limits(OptionalDouble.of(steps), limits.threads()),
        listener);
  }

  /**
   * Caps the threads. By default a job uses every core, or as many as the system property {@code
   * ghostwalk.threads} says.
   *
   * @param threads the most at work at once; with 1, all runs on the calling thread
   * @return the changed copy
   * @throws RefusalException unless the number is positive
   */
  public Options withThreads(int threads) {
    if (threads < 1) {
      throw new RefusalException("The number of threads is " + threads + ". Give 1 or more.");
    }
    return new Options(
        precision,
        planarityCheck,
        method,
        factored,
        seed,
        new Limits(limits.steps(), threads),
        listener);
  }

  /**
   * Chooses the method.
   *
   * @param newMethod how to compute
   * @return the changed copy
   */
  public Options withMethod(Method newMethod) {
    return new Options(
        precision,
        planarityCheck,
        Objects.requireNonNull(newMethod),
        factored,
        seed,
        limits,
        listener);
  }

  /**
   * Asks for each exact answer as one reduced and factored fraction, in place of an expanded sum.
   *
   * @return the changed copy
   */
  public Options withFactoredResult() {
    return new Options(precision, planarityCheck, method, true, seed, limits, listener);
  }

  /**
   * Fixes the seed of randomized checks and random performances; by default each has a fresh one.
   *
   * @param newSeed any integer
   * @return the changed copy
   */
  public Options withSeed(BigInteger newSeed) {
    return new Options(
        precision, planarityCheck, method, factored, Optional.of(newSeed), limits, listener);
  }

  /**
   * Sets a listener for long work.
   *
   * @param listener is told the estimated fraction done, on the calling thread
   * @return the changed copy
   */
  public Options withProgress(DoubleConsumer listener) {
    return new Options(
        precision,
        planarityCheck,
        method,
        factored,
        seed,
        limits,
        new Listener(Objects.requireNonNull(listener), this.listener.notices()));
  }

  /**
   * Sets a listener for likely mistakes, such as a probability above 1. They change no answer.
   *
   * @param listener is told a line for each, on the calling thread
   * @return the changed copy
   */
  public Options withNotices(Consumer<String> listener) {
    return new Options(
        precision,
        planarityCheck,
        method,
        factored,
        seed,
        limits,
        new Listener(this.listener.progress(), Objects.requireNonNull(listener)));
  }

  /**
   * Fixes the seed, as {@link #withSeed(BigInteger)} does.
   *
   * @param newSeed any integer
   * @return the changed copy
   */
  public Options withSeed(long newSeed) {
    return withSeed(BigInteger.valueOf(newSeed));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Options options && settings().equals(options.settings());
  }

  @Override
  public int hashCode() {
    return settings().hashCode();
  }

  /**
   * Describes the options.
   *
   * @return the calls that make them from {@link #DEFAULT}, but for the listeners
   */
  @Override
  public String toString() {
    return "Options.DEFAULT"
        + precision
            .map(
                p ->
                    p.machine()
                        ? ".withMachinePrecision()"
                        : ".withWorkingPrecision(" + p.digits() + ")")
            .orElse("")
        + (planarityCheck ? "" : ".withPlanarityCheck(false)")
        + (method == Method.EXACT ? "" : ".withMethod(" + method + ")")
        + (factored ? ".withFactoredResult()" : "")
        + seed.map(value -> ".withSeed(" + value + ")").orElse("")
        + (limits.steps().isPresent() ? ".withSizeLimit(" + limits.steps().getAsDouble() + ")" : "")
        + (limits.threads() == DEFAULT.limits.threads()
            ? ""
            : ".withThreads(" + limits.threads() + ")");
  }

  private List<Object> settings() {
    return List.of(precision, planarityCheck, method, factored, seed, limits, listener);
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
    if (byChain()) {
      throw new RefusalException(
          "Method->\"Chain\" exists only for the survivors, AbsorbedCountLaw and waiting times. Use"
              + " \"Exact\" or \"Reference\".");
    }
    return method == Method.REFERENCE;
  }

  boolean byChain() {
    return method == Method.CHAIN;
  }

  /** Returns answers in the form that was asked for. */
  List<IExpr> inResultForm(List<IExpr> answers, Job job) {
    return answers.stream()
        .map(
            answer ->
                factored
                        && Precision.of(List.of(answer)).isExact()
                        && answer.isAST()
                        && !answer.isDirectedInfinity()
                    ? new Relations(new Indeterminates(), job).factor(answer)
                    : answer)
        .toList();
  }

  BigInteger seed() {
    return seed.orElseGet(() -> new BigInteger(SEED_BITS, new SecureRandom()));
  }

  /**
   * Returns the precision of an answer whose inputs have this one. A big float may be the rounding
   * of a longer number, so no answer has more digits than it.
   */
  Precision precision(Precision inputs) {
    Precision wanted = precision.orElse(inputs);
    if (wanted.machine()
        || inputs.machine()
        || inputs.isExact()
        || inputs.digits() >= wanted.digits()) {
      return wanted;
    }
    listener.notices().accept(inputs.shortfall());
    return inputs;
  }

  Solver solver(Job job, Precision inputs) {
    return new Solver(job, precision(inputs), reference());
  }

  /**
   * Returns a model's system, checked for planarity unless that is turned off, and for
   * probabilities if it needs them.
   */
  ParticleSystem system(Model model, Job job) {
    return checked(model.system(), job);
  }

  ParticleSystem checked(ParticleSystem system, Job job) {
    Motion motion = system.motion();
    if (byChain()) {
      ChainEvaluation.requireChain(system, job);
    } else if (planarityCheck) {
      motion.requirePlanar(job);
    }
    // Rings and absorbing walls need the weight of all paths to be the same from everywhere.
    boolean needsTotal = motion.boundary().isPeriodic() || motion.boundary().absorbs();
    if (!system.isPlain() || (needsTotal && !motion.process().hasConstantTotal())) {
      motion.requireProbabilities(job);
    }
    system.warnings().forEach(job::notice);
    return system;
  }

  /** Returns the checked motion of a model that the paper's ghosts and proof apply to. */
  Motion withGhosts(Model model, Job job) {
    model.system().withGhosts();
    return system(model, job).motion();
  }

  /** Runs work as a job, with a cheaper route to suggest if it is too large. */
  <T> T run(String advice, Function<Job, T> work) {
    Job job = new Job(limits, listener, advice);
    try {
      return work.apply(job);
    } catch (OutOfMemoryError e) {
      // All that the job held is garbage by now.
      throw job.outOfMemory();
    } catch (StackOverflowError e) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "An input expression is nested too deeply for the stack. Flatten it, or raise -Xss in"
              + " JAVA_OPTS.");
    }
  }
}
