package org.ghostwalk.particles.sampling;

import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.jspecify.annotations.Nullable;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Walkers in continuous time. Each place in a sorted list has a clock that is at least as fast as
 * any walker, and a tick of it may move the walker there. The dead stay in the list until they are
 * many, so neighbours lie side by side in memory.
 */
final class JumpSampler implements Sampler {
  private static final long DEAD = Long.MIN_VALUE;
  private static final int TICKS_A_ROUND = 1 << 12;
  private static final int MOST_LISTED_SITES = 10_000;

  /** The total rate of a site, and the chance that a jump from it goes right. */
  private record Rates(double total, Chance right) {}

  private final Motion motion;
  private final Moves moves;
  private final Population population;
  private final Job job;
  private final long[] starts;
  private final double time;
  private final Ends ends;
  private final Map<Long, Rates> known = new ConcurrentHashMap<>();

  /** The rates of every site, if they are all alike. */
  private final @Nullable Rates common;

  JumpSampler(ParticleSystem system, Moves moves, Job job) {
    this.motion = system.motion();
    this.moves = moves;
    this.population = new Population(system);
    this.job = job;
    this.starts = motion.sources().stream().mapToLong(IExpr::toLongDefault).toArray();
    this.time = Sampler.number(motion.time());
    this.ends = Ends.of(motion.boundary());
    this.common = moves.variance().isPresent() ? read(moves, 0) : null;
    if (common == null && motion.capacity(Line.EVERYWHERE) <= MOST_LISTED_SITES) {
      motion
          .sites(job)
          .forEach(site -> known.put(site.toLongDefault(), read(moves, site.toLongDefault())));
    }
  }

  private static Rates read(Moves moves, long site) {
    List<IExpr> weights = Lists.transform(moves.from().apply(site), Moves.Move::weight);
    return new Rates(
        weights.stream().mapToDouble(Sampler::number).sum(), Chance.inTurn(weights).get(0));
  }

  private Rates rates(long site) {
    return common != null ? common : known.computeIfAbsent(site, key -> read(moves, site));
  }

  @Override
  public boolean needsEngine() {
    return common == null && motion.capacity(Line.EVERYWHERE) > MOST_LISTED_SITES;
  }

  @Override
  public double steps() {
    return 2
        * Sampler.moves(
            motion,
            time * Arrays.stream(starts).mapToDouble(x -> rates(x).total()).max().orElse(0));
  }

  @Override
  public List<IExpr> run(RandomGenerator random, Trace trace) {
    return new Run(random, trace).survivors();
  }

  private final class Run {
    private final RandomGenerator random;
    private final Trace trace;
    private final int[] names;
    private final long[] sites;
    private int length;
    private int dead;
    private double now;
    private double fastest;

    Run(RandomGenerator random, Trace trace) {
      this.random = random;
      this.trace = trace;
      this.names = population.occupied(random);
      this.sites = Arrays.stream(names).mapToLong(i -> starts[i]).toArray();
      this.length = names.length;
    }

    List<IExpr> survivors() {
      for (int i = 0, last = -1; i < length; i++) {
        note(i);
        if (last >= 0 && sites[last] == sites[i]) {
          meet(last, i);
        } else {
          last = i;
        }
      }
      tidy();
      while (now < time && length > 0 && fastest > 0) {
        round();
      }
      now = time;
      tidy();
      IntStream.range(0, length).forEach(this::note);
      return Arrays.stream(sites, 0, length).sorted().<IExpr>mapToObj(F::ZZ).toList();
    }

    private void round() {
      int ticks = 0;
      for (; ticks < Math.max(TICKS_A_ROUND, length) && dead <= length / 16; ticks++) {
        now += random.nextExponential() / (length * fastest);
        if (now >= time) {
          break;
        }
        int i = random.nextInt(length);
        if (sites[i] != DEAD) {
          Rates rates = rates(sites[i]);
          if (rates.total() == fastest || random.nextDouble() * fastest < rates.total()) {
            jump(i, rates.right().happens(random) ? 1 : -1);
          }
        }
      }
      job.tick(2.0 * ticks);
      if (common == null || dead > length / 16) {
        tidy();
      }
    }

    private void jump(int i, int step) {
      if (ends.blocks(sites[i], step)) {
        return;
      }
      note(i);
      long site = ends.wrapped(sites[i] + step);
      sites[i] = site;
      note(i);
      if (ends.absorbs(site)) {
        if (trace.isKept()) {
          trace.absorb(point(i));
        }
        kill(i);
        return;
      }
      int next = i;
      do {
        next += step;
        next = next < 0 ? length - 1 : next == length ? 0 : next;
      } while (sites[next] == DEAD);
      if (next != i && sites[next] == site) {
        note(next);
        meet(step > 0 ? i : next, step > 0 ? next : i);
      }
      if (common == null && rates(site).total() > fastest) {
        fastest = rates(site).total();
        job.require((double) job.stepsDone() + length * fastest * (time - now), 0);
      }
    }

    private void meet(int left, int right) {
      if (trace.isKept()) {
        trace.meet(point(left));
      }
      kill(right);
      if (population.annihilates(random)) {
        kill(left);
      }
    }

    private void kill(int i) {
      sites[i] = DEAD;
      dead++;
    }

    /** Drops the dead from the list, and slows the clocks to the fastest walker. */
    private void tidy() {
      int kept = 0;
      fastest = 0;
      for (int i = 0; i < length; i++) {
        if (sites[i] != DEAD) {
          fastest = Math.max(fastest, rates(sites[i]).total());
          sites[kept] = sites[i];
          names[kept++] = names[i];
        }
      }
      length = kept;
      dead = 0;
    }

    private void note(int i) {
      if (trace.isKept()) {
        trace.visit(names[i], point(i));
      }
    }

    private IExpr point(int i) {
      return F.List(F.num(now), F.ZZ(sites[i]));
    }
  }
}
