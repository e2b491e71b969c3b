package org.ghostwalk.particles.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.PositionMap;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Brownian particles, and those that are Brownian through a chart. */
final class BrownianSampler implements Sampler {
  /** A whole run is recorded at so many equal steps of time. */
  private static final int RECORDED_STEPS = 250;

  /** Lengths below this share of a position are lost in its rounding. */
  private static final double RESOLUTION = 1e-12;

  private static final double GREATEST_LOGARITHM = 700;

  /**
   * A time, the Brownian motion's own time then, and the map from its positions to the particles'.
   */
  private record Instant(
      double time, double clock, double centre, double stretch, boolean logarithmic) {
    /** Interpolates an instant up to the next. */
    Instant towards(Instant next, double share) {
      return new Instant(
          time + share * (next.time - time),
          clock + share * (next.clock - clock),
          centre,
          stretch + share * (next.stretch - stretch),
          logarithmic);
    }

    double position(double x) {
      double plain = stretch == 1 ? x : centre + (x - centre) / stretch;
      if (logarithmic && Math.abs(plain) > GREATEST_LOGARITHM) {
        throw beyondMachineNumbers();
      }
      return logarithmic ? StrictMath.exp(plain) : plain;
    }
  }

  private final Motion motion;
  private final Population population;
  private final Job job;
  private final double[] starts;
  private final double drift;
  private final double variance;
  private final Touches.Walls walls;
  private final List<Instant> firstAndLast;

  BrownianSampler(ParticleSystem system, Moves moves, Job job) {
    this.motion = system.motion();
    this.population = new Population(system);
    this.job = job;
    Motion standard = motion.standard();
    this.starts = standard.sources().stream().mapToDouble(Sampler::number).toArray();
    this.drift = Sampler.number(standard.process().drift());
    this.variance = Sampler.number(moves.variance().orElseThrow());
    this.walls = Touches.Walls.of(standard.boundary());
    this.firstAndLast = instants(1);
    double clock = firstAndLast.get(1).clock();
    double deviation = Math.sqrt(variance * clock);
    for (int i = 0; i < starts.length; i++) {
      boolean isBlurred =
          i > 0
              && !standard.sources().get(i).equals(standard.sources().get(i - 1))
              && starts[i] - starts[i - 1]
                  <= RESOLUTION * (Math.abs(starts[i]) + Math.abs(drift * clock));
      if (isBlurred
          || (deviation > 0
              && deviation < RESOLUTION * (Math.abs(starts[i]) + Math.abs(drift * clock)))) {
        throw beyondMachineNumbers();
      }
    }
  }

  private static RefusalException beyondMachineNumbers() {
    return new RefusalException(
        RefusalException.Kind.UNSUPPORTED,
        "A run uses machine numbers, which cannot hold these positions apart. Shift or rescale the"
            + " model, or use a shorter time.");
  }

  private List<Instant> instants(int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(
            k -> {
              IExpr time = Symja.evaluate(F.Times(Symja.rational(k, steps), motion.time()));
              PositionMap chart = motion.chart(time);
              IExpr clock = motion.process().in(Setting.of(List.of(), time)).standard().time();
              return new Instant(
                  Sampler.number(time),
                  Sampler.number(clock),
                  Sampler.number(chart.centre()),
                  Sampler.number(chart.stretch()),
                  chart.logarithmic());
            })
        .toList();
  }

  @Override
  public double steps() {
    double crossings =
        variance * firstAndLast.get(1).clock() / Math.pow(walls.high() - walls.low(), 2);
    return 1000.0 * starts.length
        + (walls.reflectsLow() && walls.reflectsHigh() ? 1000 * crossings : 0);
  }

  @Override
  public List<IExpr> run(RandomGenerator random, Trace trace) {
    List<Instant> instants = trace.isKept() ? instants(RECORDED_STEPS) : firstAndLast;
    Touches particles = new Touches(starts, walls, population, random, job);
    int[] names = population.occupied(random);
    for (int k = 0; ; k++) {
      Instant now = instants.get(k);
      if (trace.isKept()) {
        Arrays.stream(names).forEach(name -> trace.visit(name, point(now, particles.at(name))));
      }
      if (k == instants.size() - 1) {
        trace.sortByTime();
        return Arrays.stream(names)
            .mapToDouble(name -> now.position(particles.at(name)))
            .sorted()
            .<IExpr>mapToObj(F::num)
            .toList();
      }
      Instant next = instants.get(k + 1);
      double duration = next.clock() - now.clock();
      names =
          particles.advance(
              names,
              drift * duration,
              variance * duration,
              !trace.isKept()
                  ? Optional.empty()
                  : Optional.of(
                      (share, x, ended) -> {
                        IExpr point = point(now.towards(next, share), x);
                        Arrays.stream(ended).forEach(name -> trace.visit(name, point));
                        if (ended.length == 1) {
                          trace.absorb(point);
                        } else {
                          trace.meet(point);
                        }
                      }));
    }
  }

  private static IExpr point(Instant instant, double x) {
    return F.List(F.num(instant.time()), F.num(instant.position(x)));
  }
}
