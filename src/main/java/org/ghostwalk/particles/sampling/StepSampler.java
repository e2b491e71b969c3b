package org.ghostwalk.particles.sampling;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Walkers that all take a step at once, by the same probabilities. They react where they share a
 * site.
 */
final class StepSampler implements Sampler {
  private final Motion motion;
  private final Population population;
  private final Job job;
  private final long[] starts;
  private final long time;
  private final List<Moves.Move> moves;
  private final List<Chance> chances;
  private final Ends ends;

  StepSampler(ParticleSystem system, Moves moves, Job job) {
    this.motion = system.motion();
    this.population = new Population(system);
    this.job = job;
    this.starts = motion.sources().stream().mapToLong(IExpr::toLongDefault).toArray();
    this.time = Symja.integer(motion.time(), "The number of steps");
    this.moves = moves.from().apply(0);
    this.chances = Chance.inTurn(Lists.transform(this.moves, Moves.Move::weight));
    this.ends = Ends.of(motion.boundary());
  }

  @Override
  public double steps() {
    return 2 * Sampler.moves(motion, (double) time);
  }

  @Override
  public List<IExpr> run(RandomGenerator random, Trace trace) {
    int[] names = population.occupied(random);
    long[] sites = Arrays.stream(names).mapToLong(i -> starts[i]).toArray();
    int count = react(names, sites, names.length, 0, random, trace);
    for (long t = 1; t <= time && count > 0; t++) {
      job.tick(2.0 * count);
      for (int i = 0; i < count; i++) {
        int step = moves.get(Chance.pick(chances, random)).step();
        long site = ends.wrapped(sites[i] + (ends.blocks(sites[i], step) ? -step : step));
        int name = names[i];
        // The list stays sorted, and few walkers pass another.
        int k = i;
        for (; k > 0 && sites[k - 1] > site; k--) {
          sites[k] = sites[k - 1];
          names[k] = names[k - 1];
        }
        sites[k] = site;
        names[k] = name;
      }
      count = react(names, sites, count, t, random, trace);
    }
    return Arrays.stream(sites, 0, count).<IExpr>mapToObj(F::ZZ).toList();
  }

  /** Removes the walkers that end at a time, and returns how many are left. */
  private int react(
      int[] names, long[] sites, int count, long t, RandomGenerator random, Trace trace) {
    int left = 0;
    for (int i = 0; i < count; i++) {
      boolean isAbsorbed = ends.absorbs(sites[i]);
      boolean meets = left > 0 && sites[left - 1] == sites[i];
      if (trace.isKept()) {
        IExpr point = F.List(F.ZZ(t), F.ZZ(sites[i]));
        trace.visit(names[i], point);
        if (isAbsorbed) {
          trace.absorb(point);
        } else if (meets) {
          trace.meet(point);
        }
      }
      if (meets) {
        left -= population.annihilates(random) ? 1 : 0;
      } else if (!isAbsorbed) {
        sites[left] = sites[i];
        names[left++] = names[i];
      }
    }
    return left;
  }
}
