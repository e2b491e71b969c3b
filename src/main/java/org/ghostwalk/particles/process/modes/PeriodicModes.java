package org.ghostwalk.particles.process.modes;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A walk on a ring of L sites. Its mode k is the wave e^(iπkx/L). The even k are periodic, and
 * serve an odd number of particles; the odd k change their sign in one turn, and serve an even
 * number. A gap has the modes sin(πk·gap/L), which change as the product of the modes k and −k.
 */
final class PeriodicModes extends TabledTransitions<Polynomial> {
  private final Walk walk;
  private final ModeRing ring;
  private final Modes modes;
  private final long length;
  private final List<IExpr> sources;
  private final boolean odd;

  private PeriodicModes(
      Walk walk, ModeRing ring, Modes modes, long length, List<IExpr> sources, boolean odd) {
    super(ring.reader());
    this.walk = walk;
    this.ring = ring;
    this.modes = modes;
    this.length = length;
    this.sources = sources;
    this.odd = odd;
  }

  static ModeLaw of(Walk walk, long length, List<IExpr> sources, Job job) {
    ModeRing ring = new ModeRing(length, job);
    int pairs = sources.size() / 2;
    ring.requireTerms(
        ring.termsOfNumber()
            * Integers.choose(
                length / (2.0 * walk.spacing()) + 1,
                Math.min(pairs, (double) length / (4.0 * walk.spacing()))));
    Modes modes = new Modes(ring, walk.time(), walk.inSteps());
    return new ModeLaw(new PeriodicModes(walk, ring, modes, length, sources, false), modes::write);
  }

  @Override
  public Optional<Transitions<Polynomial>> odd() {
    return Optional.of(new PeriodicModes(walk, ring, modes, length, sources, true));
  }

  @Override
  protected WeightTable<Polynomial> tabulate() {
    List<IExpr> sites = Sites.between(0, length - 1).list(ring.job());
    List<Polynomial> factors =
        LongStream.range(0, length)
            .mapToObj(j -> ring.multiply(factor(wave(j)), share(1, length)))
            .toList();
    Map<Long, Polynomial> known = new HashMap<>();
    LongFunction<Polynomial> weight =
        distance -> {
          Sum<Polynomial> sum = ring.sum();
          IntStream.range(0, factors.size())
              .forEach(j -> sum.add(1, factors.get(j), ring.turn(-wave(j) * distance)));
          return sum.total();
        };
    return new WeightTable<>(
        ring,
        sites,
        sources.stream()
            .map(
                x ->
                    sites.stream()
                        .map(
                            y ->
                                known.computeIfAbsent(
                                    y.toLongDefault() - x.toLongDefault(), weight::apply))
                        .toList())
            .toList());
  }

  /**
   * The chance of ending at 0 or at the full length, with a sign for the latter if the particles
   * are odd in number.
   */
  @Override
  public SkewMatrix<Polynomial> pairwise() {
    long gaps = length / walk.spacing();
    LongFunction<Polynomial> atEnds = gap -> odd ? share(gaps - 2 * gap, gaps) : ring.one();
    LongFunction<Polynomial> meeting =
        gap -> {
          Sum<Polynomial> sum = ring.sum().add(1, atEnds.apply(gap), ring.power(total(), 2));
          for (long k = odd ? 2 : 1; k < gaps; k += 2) {
            Sum<Polynomial> shape = ring.sum();
            for (long other = 1; other < gaps; other++) {
              shape.add(
                  1,
                  atEnds.apply(other),
                  ring.sines(k * gap * walk.spacing(), k * other * walk.spacing()));
            }
            sum.add(
                -1,
                ring.multiply(shape.total(), share(2, gaps)),
                ring.multiply(factor(k), factor(-k)));
          }
          return sum.total();
        };
    return SkewMatrix.byKeys(
        sources.size(),
        (i, j) ->
            (sources.get(j).toLongDefault() - sources.get(i).toLongDefault()) / walk.spacing(),
        meeting::apply);
  }

  @Override
  public List<Polynomial> totals() {
    return odd ? Collections.nCopies(sources.size(), total()) : super.totals();
  }

  /** For an odd number it has twice the difference of the mean numbers of turns. */
  @Override
  public SkewMatrix<Polynomial> free() {
    List<Polynomial> turns = ring.map(sources.size(), i -> odd ? twiceTurns(i) : ring.zero());
    return new SkewMatrix<>(
        sources.size(),
        (i, j) ->
            ring.multiply(total(), ring.add(total(), ring.subtract(turns.get(i), turns.get(j)))));
  }

  /** Returns twice a particle's mean number of turns, but for the drift, which all share. */
  private Polynomial twiceTurns(int actor) {
    Sum<Polynomial> sum = ring.sum();
    List<Polynomial> row = table().rows().get(actor);
    IntStream.range(0, row.size())
        .forEach(
            y ->
                sum.add(
                    1, row.get(y), share(2 * (sources.get(actor).toLongDefault() - y), length)));
    return sum.total();
  }

  private long wave(long index) {
    return 2 * index + (odd ? 0 : 1);
  }

  private Polynomial total() {
    return walk.total(ring, modes);
  }

  private Polynomial share(long part, long whole) {
    return reader().read(Symja.rational(part, whole));
  }

  /**
   * Returns the factor by which a mode changes. For steps, half a turn of the wave number changes
   * its sign.
   */
  private Polynomial factor(long wave) {
    // The wave number is taken above −L/2, and at most 3L/2.
    long least = 1 - (length + 1) / 2;
    long k = least + Math.floorMod(wave - least, 2 * length);
    Polynomial eigenvalue =
        ring.sum()
            .add(1, reader().read(walk.right()), ring.turn(k))
            .add(1, reader().read(walk.left()), ring.turn(-k))
            .total();
    if (!walk.inSteps()) {
      return modes.ofRate(ring.subtract(eigenvalue, reader().read(walk.either())));
    }
    if (2 * k > length) {
      return ring.multiply(modes.alternating(), factor(k - length));
    }
    IExpr angle = F.Times(Symja.rational(k, length), S.Pi);
    IExpr bias = Line.difference(walk.right(), walk.left());
    IExpr real = F.Times(walk.either(), F.Cos(angle));
    IExpr slope = F.Times(bias, F.Power(walk.either(), F.CN1), F.Tan(angle));
    Modes.Polar polar =
        walk.isFair() || k == 0
            ? new Modes.Polar(real, F.C0)
            : 2 * k == length || walk.either().isZero()
                ? new Modes.Polar(F.Times(bias, F.Sin(angle)), F.CPiHalf)
                : new Modes.Polar(
                    F.Times(real, F.Sqrt(Symja.plus(F.C1, F.Sqr(slope)))), F.ArcTan(slope));
    return modes.ofStep(eigenvalue, polar);
  }
}
