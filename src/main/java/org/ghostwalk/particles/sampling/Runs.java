package org.ghostwalk.particles.sampling;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.hash.Hashing;
import com.google.common.math.IntMath;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Checks that a system can be run, chooses its sampler, and shares many runs among the cores. */
public final class Runs {
  /** So many runs take their numbers from one generator, whichever thread does them. */
  private static final int BATCH = 64;

  private static final double BYTES_A_POINT = 200;

  private final ParticleSystem system;
  private final Sampler sampler;
  private final SplittableRandom random;
  private final Job job;
  private final Predicate<IExpr> isInWindow;

  /**
   * Prepares the runs.
   *
   * @param window a checked interval, outside which survivors are left out
   */
  public Runs(ParticleSystem whole, Optional<IExpr> window, BigInteger seed, Job job) {
    this.system = whole.starts().endless() ? near(whole, window, job) : whole;
    this.sampler = sampler(system, job);
    this.random = new SplittableRandom(Hashing.sha256().hashBytes(seed.toByteArray()).asLong());
    this.job = job;
    this.isInWindow =
        window.map(interval -> holding(interval, whole.motion())).orElse(position -> true);
  }

  /** Returns the survivors of each of some runs. */
  public List<List<IExpr>> survivors(int count) {
    job.require(
        count * (sampler.steps() + 100), count * (BYTES_A_POINT + 24.0 * system.motion().actors()));
    List<SplittableRandom> generators =
        Stream.generate(random::split)
            .limit(IntMath.divide(count, BATCH, RoundingMode.UP))
            .toList();
    IntFunction<List<List<IExpr>>> batch =
        b ->
            Stream.generate(
                    () ->
                        sampler.run(generators.get(b), Trace.NONE).stream()
                            .filter(isInWindow)
                            .toList())
                .limit(Math.min(BATCH, count - b * BATCH))
                .toList();
    return (sampler.needsEngine()
            ? IntStream.range(0, generators.size()).mapToObj(batch)
            : job.map(generators.size(), batch).stream())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns the survivors of one run, and records all that happens. */
  public List<IExpr> record(Trace trace) {
    job.require(20 * sampler.steps(), BYTES_A_POINT * sampler.steps() / 2);
    return sampler.run(random.split(), trace);
  }

  private static Sampler sampler(ParticleSystem system, Job job) {
    Motion motion = system.motion();
    Optional<Moves> moves = motion.standard().process().moves();
    if (moves.isEmpty() && motion.onGraph().isEmpty()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "A run needs the particles' moves, and this model gives only their law at one time. Use"
              + " another model.");
    }
    Supplier<SpacetimeGraph> graph = Suppliers.memoize(() -> motion.discrete().graph(job));
    boolean hasNumbers =
        moves.isPresent()
            ? !system.hasSymbols()
            : system.hasNumericOptions()
                && !motion.discrete().isSymbolic()
                && graph.get().weights().stream().allMatch(Symja::isConstant);
    if (!hasNumbers) {
      throw new RefusalException(
          "A run needs numbers, and this model has symbols. Give every symbol a value.");
    }
    try {
      motion.requireProbabilities(job);
    } catch (RefusalException cause) {
      throw cause.kind() == RefusalException.Kind.TOO_LARGE
          ? cause
          : new RefusalException(
                  "A run needs probabilities, and this model's weights are none. Those out of each"
                      + " place must add up to 1.")
              .causedBy(cause);
    }
    if (moves.isEmpty()) {
      return new GraphSampler(system, graph.get(), job);
    }
    return motion.space().isContinuous()
        ? new BrownianSampler(system, moves.get(), job)
        : moves.get().inSteps()
            ? new StepSampler(system, moves.get(), job)
            : new JumpSampler(system, moves.get(), job);
  }

  /**
   * Keeps those of infinitely many walkers that can reach a window. No other changes what is there.
   */
  private static ParticleSystem near(ParticleSystem system, Optional<IExpr> window, Job job) {
    Motion motion = system.motion();
    if (motion.onGraph().isEmpty()) {
      throw new RefusalException(
          RefusalException.Kind.UNSUPPORTED,
          "Ghostwalk runs only lattice walks from infinitely many possible starts. List the starts,"
              + " or fill a long ring with walkers.");
    }
    long steps = Symja.integer(motion.time(), "The number of steps");
    Sites starts = motion.boundary().sitesIn(system.starts().interval().orElseThrow());
    List<Sites.Range> ranges = Sites.of(window.orElse(Line.EVERYWHERE)).ranges();
    Sites near =
        ranges.isEmpty()
            ? Sites.NONE
            : starts.within(
                new Sites.Range(
                    ranges.get(0).low() - steps, Iterables.getLast(ranges).high() + steps));
    if (!near.isBounded()) {
      throw new RefusalException(
          "Infinitely many particles cannot be listed. Give RandomSurvivors a window that holds"
              + " finitely many, as in RandomSurvivors[model,n,Interval[{0,20}]].");
    }
    List<IExpr> sites =
        near.list(job).stream()
            .filter(x -> x.toLongDefault() % motion.space().spacing() == 0)
            .toList();
    return system.from(sites);
  }

  private static Predicate<IExpr> holding(IExpr window, Motion motion) {
    if (!motion.space().isContinuous()) {
      Sites sites = Sites.of(window);
      return position -> sites.contains(position.toLongDefault());
    }
    double[] ends =
        Line.ends(window).stream()
            .mapToDouble(end -> end.isDirectedInfinity() ? end.evalf() : Sampler.number(end))
            .toArray();
    return position ->
        IntStream.range(0, ends.length / 2)
            .anyMatch(i -> ends[2 * i] <= position.evalf() && position.evalf() <= ends[2 * i + 1]);
  }
}
