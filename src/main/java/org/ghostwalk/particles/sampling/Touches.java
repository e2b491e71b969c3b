package org.ghostwalk.particles.sampling;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.space.Boundary;

/**
 * Decides which Brownian particles touch during a stretch of time, from the ends of their free
 * paths. Two neighbours whose gap goes from a to b touch with the chance e^(−ab/v), where v is one
 * particle's variance. The particles are parted into groups wherever that chance is negligible. A
 * pair, or one particle at a wall, is then decided; a greater group gets half the time, twice.
 */
final class Touches {
  /** A run neglects fewer than 2^40 gaps, and each with a chance below 2^−80. */
  private static final int NEGLECTED_BITS = 80;

  /** A touch that is watched is placed within this share of the stretch. */
  private static final double RESOLUTION = 1e-4;

  /** The ends of the space, which are infinite if there is no wall or ring. */
  record Walls(double low, double high, boolean isRing, boolean reflectsLow, boolean reflectsHigh) {
    static Walls of(Boundary boundary) {

      return new Walls(
          boundary.low().isNegativeInfinity()
              ? Double.NEGATIVE_INFINITY
              : Sampler.number(boundary.low()),
          boundary.high().isInfinity() ? Double.POSITIVE_INFINITY : Sampler.number(boundary.high()),
          boundary.isPeriodic(),
          boundary.reflectsAt(1),
          boundary.reflectsAt(-1));
    }
  }

  /** Learns where two particles meet, or a wall removes one. */
  interface Watcher {
    void touch(double shareOfTime, double position, int... names);
  }

  /** What lies beside a group. */
  private enum Beside {
    NOTHING,
    LOW_WALL,
    HIGH_WALL,
    BOTH_WALLS,
    ITSELF;

    static Beside walls(boolean low, boolean high) {
      return low ? (high ? BOTH_WALLS : LOW_WALL) : high ? HIGH_WALL : NOTHING;
    }
  }

  /**
   * Some particles from left to right, during a part of the stretch.
   *
   * @param moves the displacement of each one's free path
   * @param from the share of the stretch that has passed
   * @param share that which this part takes
   */
  @SuppressWarnings(
      "ArrayRecordComponent") // Groups are never compared, and lists would box every number.
  private record Group(int[] names, double[] moves, double from, double share, Beside beside) {
    Group part(int first, int end, Beside other) {
      return new Group(
          Arrays.copyOfRange(names, first, end),
          Arrays.copyOfRange(moves, first, end),
          from,
          share,
          other);
    }

    Group select(int[] indices) {
      int[] kept = new int[indices.length];
      double[] theirs = new double[indices.length];
      for (int i = 0; i < indices.length; i++) {
        kept[i] = names[indices[i]];
        theirs[i] = moves[indices[i]];
      }
      return new Group(kept, theirs, from, share, beside);
    }
  }

  private final double[] x;

  /** Whether a reflecting wall has mirrored the rest of a free path. */
  private final boolean[] mirrored;

  private final boolean[] dead;
  private final Walls walls;
  private final Population population;
  private final RandomGenerator random;
  private final Job job;

  /** A gap is neglected if ab/v exceeds this, which allows for every pair across it. */
  private final double negligible;

  private double variance;
  private Optional<Watcher> watcher = Optional.empty();
  private long work;

  Touches(double[] starts, Walls walls, Population population, RandomGenerator random, Job job) {
    this.x = starts.clone();
    this.mirrored = new boolean[starts.length];
    this.dead = new boolean[starts.length];
    this.walls = walls;
    this.population = population;
    this.random = random;
    this.job = job;
    this.negligible =
        NEGLECTED_BITS * StrictMath.log(2) + 2 * StrictMath.log(2.0 * starts.length + 2);
  }

  /** Returns a particle's position. */
  double at(int name) {
    return reduced(x[name]);
  }

  private double reduced(double position) {
    double rest =
        walls.isRing() ? position - walls.high() * Math.floor(position / walls.high()) : position;
    return walls.isRing() && (rest < 0 || rest >= walls.high()) ? 0 : rest;
  }

  /** Moves some particles by steps of a mean and a variance, and returns those that are left. */
  int[] advance(int[] names, double mean, double stepVariance, Optional<Watcher> newWatcher) {
    this.variance = stepVariance;
    this.watcher = newWatcher;
    double[] moves = new double[names.length];
    Arrays.setAll(moves, i -> mean + Math.sqrt(variance) * random.nextGaussian());
    settle(
        new Group(
            names,
            moves,
            0,
            1,
            walls.isRing()
                ? Beside.ITSELF
                : Beside.walls(Double.isFinite(walls.low()), Double.isFinite(walls.high()))));
    job.tick((double) work);
    work = 0;
    return Arrays.stream(names).filter(name -> !dead[name]).toArray();
  }

  private void settle(Group given) {
    Group group = living(given.beside() == Beside.ITSELF ? inOrderOnRing(given) : given);
    int count = group.names().length;
    work += 5L * count + 10;
    if (work > 1 << 20) {
      job.tick((double) work);
      work = 0;
    }
    if (count == 0) {
      return;
    }
    boolean[] parts = partings(group);
    if (group.beside() == Beside.ITSELF) {
      openRing(group, parts);
      return;
    }
    for (int first = 0, end = 1; end <= count; end++) {
      if (end == count || parts[end]) {
        decide(group.part(first, end, Beside.walls(!parts[first], !parts[end])));
        first = end;
      }
    }
  }

  /** Drops the dead, after those that stand on one point have reacted. */
  private Group living(Group group) {
    int[] kept = new int[group.names().length];
    int count = 0;
    for (int i = 0; i < kept.length; i++) {
      int name = group.names()[i];
      if (!dead[name] && count > 0 && x[group.names()[kept[count - 1]]] >= x[name]) {
        meet(group.names()[kept[count - 1]], name, group.from());
        count -= dead[group.names()[kept[count - 1]]] ? 1 : 0;
      } else if (!dead[name]) {
        kept[count++] = i;
      }
    }
    return count == kept.length ? group : group.select(Arrays.copyOf(kept, count));
  }

  private Group inOrderOnRing(Group group) {
    Arrays.stream(group.names()).forEach(name -> x[name] = at(name));
    return group.select(
        IntStream.range(0, group.names().length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> x[group.names()[i]]))
            .mapToInt(i -> i)
            .toArray());
  }

  /**
   * Tells, for the gap before each particle and that after the last, whether it may be neglected.
   */
  private boolean[] partings(Group group) {
    int count = group.names().length;
    boolean low = group.beside() == Beside.LOW_WALL || group.beside() == Beside.BOTH_WALLS;
    boolean high = group.beside() == Beside.HIGH_WALL || group.beside() == Beside.BOTH_WALLS;
    double[] leftmost = new double[count + 1];
    // A wall counts as a path too, since a free path may lie beyond it.
    leftmost[count] = high ? walls.high() : Double.POSITIVE_INFINITY;
    double furthest = Double.NEGATIVE_INFINITY;
    for (int i = count - 1; i >= 0; i--) {
      double end = end(group, i);
      leftmost[i] =
          Math.min(
              leftmost[i + 1],
              high && walls.reflectsHigh() ? Math.min(end, 2 * walls.high() - end) : end);
      furthest = Math.max(furthest, end);
    }
    double turn = group.beside() == Beside.ITSELF ? walls.high() : Double.POSITIVE_INFINITY;
    double least = negligible * variance * group.share();
    boolean[] parts = new boolean[count + 1];
    double rightmost = low ? walls.low() : furthest - turn;
    for (int i = 0; i < count; i++) {
      double before = i > 0 ? x[group.names()[i - 1]] : x[group.names()[count - 1]] - turn;
      parts[i] =
          (x[group.names()[i]] - before) * (Math.min(leftmost[i], leftmost[0] + turn) - rightmost)
              > least;
      double end = end(group, i);
      rightmost =
          Math.max(
              rightmost, low && walls.reflectsLow() ? Math.max(end, 2 * walls.low() - end) : end);
    }
    parts[0] =
        Double.isFinite(turn)
            ? parts[0]
            : !low || 2 * (x[group.names()[0]] - walls.low()) * (leftmost[0] - walls.low()) > least;
    parts[count] =
        !high
            || 2 * (walls.high() - x[group.names()[count - 1]]) * (walls.high() - rightmost)
                > least;
    return parts;
  }

  private double end(Group group, int i) {
    int name = group.names()[i];
    return x[name] + (mirrored[name] ? -group.moves()[i] : group.moves()[i]);
  }

  /** Cuts a ring at a gap that may be neglected, if it has one. */
  private void openRing(Group group, boolean[] parts) {
    int count = group.names().length;
    OptionalInt cut = IntStream.range(0, count).filter(i -> parts[i] || count == 1).findFirst();
    if (cut.isEmpty()) {
      halve(group);
      return;
    }
    IntStream.range(0, cut.getAsInt()).forEach(i -> x[group.names()[i]] += walls.high());
    settle(
        group
            .select(IntStream.range(0, count).map(i -> (i + cut.getAsInt()) % count).toArray())
            .part(0, count, Beside.NOTHING));
  }

  private void decide(Group group) {
    int members =
        group.names().length
            + (group.beside() == Beside.NOTHING ? 0 : group.beside() == Beside.BOTH_WALLS ? 2 : 1);
    boolean reflects =
        (group.beside() == Beside.LOW_WALL && walls.reflectsLow())
            || (group.beside() == Beside.HIGH_WALL && walls.reflectsHigh());
    if (members > 2
        || (members == 2 && !reflects && watcher.isPresent() && group.share() > RESOLUTION)) {
      halve(group);
      return;
    }
    int name = group.names()[0];
    double start = x[name];
    double end = end(group, 0);
    double partVariance = variance * group.share();
    x[name] = end;
    if (group.names().length == 2) {
      int other = group.names()[1];
      double gap = x[other] - start;
      x[other] = end(group, 1);
      if (touches(gap * (x[other] - end) / partVariance)) {
        meet(name, other, group.from() + group.share());
      }
    } else if (members == 2) {
      boolean low = group.beside() == Beside.LOW_WALL;
      double wall = low ? walls.low() : walls.high();
      if (reflects) {
        boolean passes = low ? end < wall : end > wall;
        x[name] = passes ? 2 * wall - end : end;
        mirrored[name] ^= passes;
      } else if (touches(2 * (start - wall) * (end - wall) / partVariance)) {
        dead[name] = true;
        watcher.ifPresent(own -> own.touch(group.from() + group.share(), wall, name));
      }
    }
  }

  private boolean touches(double exponent) {
    return random.nextExponential() >= exponent;
  }

  /** The left particle is the heir, and goes on along its free path. */
  private void meet(int left, int right, double share) {
    dead[right] = true;
    dead[left] = population.annihilates(random);
    watcher.ifPresent(own -> own.touch(share, at(left), left, right));
  }

  /** Draws the middle of each free path, as that of a bridge. */
  private void halve(Group group) {
    double deviation = Math.sqrt(variance * group.share()) / 2;
    double[] first = new double[group.names().length];
    double[] second = new double[first.length];
    for (int i = 0; i < first.length; i++) {
      first[i] = group.moves()[i] / 2 + deviation * random.nextGaussian();
      second[i] = group.moves()[i] - first[i];
    }
    double half = group.share() / 2;
    settle(new Group(group.names(), first, group.from(), half, group.beside()));
    settle(new Group(group.names(), second, group.from() + half, half, group.beside()));
  }
}
