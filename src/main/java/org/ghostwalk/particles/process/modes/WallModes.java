package org.ghostwalk.particles.process.modes;

import com.google.common.collect.Iterables;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.boundary.WallTable;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A walk between two walls. Between absorbing ones its modes are sines, tilted by the bias. A
 * reflecting wall opposite an absorbing one is the middle of a strip twice as wide. Between two
 * reflecting walls the cuts between the sites are absorbed.
 */
final class WallModes {
  private final Walk walk;
  private final long width;
  private final ModeRing ring;
  private final Modes modes;
  private final List<Polynomial> factors;

  /** The factors by which a weight tilts with each site to the right, and with each to the left. */
  private final List<Polynomial> tilts;

  /** From each site, the chance of reaching the right wall first. */
  private final List<Polynomial> rightFirst = new ArrayList<>();

  private final Map<Long, List<Polynomial>> rows = new HashMap<>();

  /** Prepares a walk that is absorbed at 0 and at a width. */
  private WallModes(Walk walk, long width, int particles, Job job) {
    this.walk = walk;
    this.width = width;
    this.ring = new ModeRing(width, job);
    long count = (width - 1) / walk.spacing();
    ring.requireTerms(
        ring.termsOfNumber()
            * Integers.choose((double) count + 2, (double) Math.min(particles, count / 2 + 1)));
    this.modes = new Modes(ring, walk.time(), walk.inSteps());
    Polynomial right = ring.reader().read(walk.right());
    Polynomial left = ring.reader().read(walk.left());
    Polynomial mean = walk.isFair() ? right : ring.sqrt(ring.multiply(right, left));
    this.tilts =
        walk.isFair()
            ? List.of(ring.one(), ring.one())
            : List.of(
                ring.multiply(mean, ring.inverse(left)), ring.multiply(mean, ring.inverse(right)));
    this.factors = LongStream.range(0, width).mapToObj(k -> factor(k, mean)).toList();
    rightFirst.add(ring.zero());
    for (int x = 0; x < width; x++) {
      rightFirst.add(
          ring.add(
              rightFirst.get(x),
              walk.isFair()
                  ? ring.one()
                  : ring.multiply(ring.power(left, x), ring.power(right, width - 1 - x))));
    }
    Polynomial scale = ring.inverse(Iterables.getLast(rightFirst));
    rightFirst.replaceAll(weight -> ring.multiply(weight, scale));
  }

  static ModeLaw of(Walk walk, Boundary boundary, List<IExpr> sources, Job job) {
    Wall low = boundary.walls().get(0);
    Wall high = boundary.walls().get(1);
    if (walk.right().isZero()
        || walk.left().isZero()
        || (low.absorbs() != high.absorbs() && !walk.isFair())) {
      throw FreeLaw.noClosedForm(
          walk.right().isZero() || walk.left().isZero()
              ? "A walk that goes only one way has no basis of modes between walls, and so its law"
              : "With a bias between walls of two kinds the modes are not trigonometric, and so the"
                  + " law");
    }
    long distance = high.site() - low.site();
    // A jump outward is not made, so in continuous time a mirror stands half a site outside.
    long outside = walk.inSteps() ? 0 : 1;
    WallModes strip =
        new WallModes(
            boundary.absorbs() ? walk : walk.reversed(),
            !boundary.reflects()
                ? distance
                : boundary.absorbs() ? 2 * distance + outside : distance + outside,
            sources.size(),
            job);
    Wall origin = high.absorbs() && !low.absorbs() ? high : low;

    List<IExpr> sites = Sites.between(low.site(), high.site()).list(job);
    List<List<Polynomial>> table =
        sources.stream()
            .map(
                x ->
                    sites.stream()
                        .map(
                            y ->
                                strip.weight(
                                    origin.distanceOf(x).toLongDefault(),
                                    origin.distanceOf(y).toLongDefault(),
                                    boundary))
                        .toList())
            .toList();
    return new ModeLaw(
        new WallTable<>(strip.ring.reader(), new WeightTable<>(strip.ring, sites, table), boundary),
        strip.modes::write);
  }

  /**
   * Returns the weight of ending on a site or at an absorbing wall, for the distances from the wall
   * that is the origin.
   */
  private Polynomial weight(long x, long y, Boundary boundary) {
    if (boundary.absorbs()) {
      Polynomial mirrored =
          boundary.reflects() && 2 * y != width ? row(x).get((int) (width - y)) : ring.zero();
      return ring.add(row(x).get((int) y), mirrored);
    }
    if (!walk.inSteps()) {
      return ring.subtract(endsBy(y, x), endsBy(y + 1, x));
    }
    Polynomial half = ring.rational(BigInteger.ONE, BigInteger.TWO);
    Polynomial isReachable =
        ring.sum().add(half).add((x + y) % 2 == 0 ? 1 : -1, half, modes.alternating()).total();
    // A cut on the right wall's site has stuck there, and has the particle to its left.
    return ring.multiply(
        isReachable,
        ring.subtract(
            endsBy(y - 1, Math.min(x, width - 1)), endsBy(y + 1, Math.min(x, width - 1))));
  }

  /** Returns the weight that a cut ends at or before a site. */
  private Polynomial endsBy(long cut, long site) {
    return ring.sum(row(Math.max(0, Math.min(cut, width))).subList(0, (int) site + 1));
  }

  /** Returns the weights of ending at 0, 1, … up to the width. */
  private List<Polynomial> row(long x) {
    return rows.computeIfAbsent(
        x,
        key -> {
          Polynomial total = walk.total(ring, modes);
          List<Polynomial> row = new ArrayList<>(List.of(ring.zero()));
          Sum<Polynomial> atRight = ring.sum().add(1, total, rightFirst.get((int) x));
          for (int y = 1; y < width; y++) {
            Sum<Polynomial> sum = ring.sum();
            for (int k = 1; k < width; k++) {
              sum.add(1, factors.get(k), ring.sines(k * x, (long) k * y));
            }
            row.add(
                ring.product(
                    List.of(
                        ring.reader().read(Symja.rational(2, width)),
                        ring.power(tilts.get(y >= x ? 0 : 1), Math.abs(y - x)),
                        sum.total())));
            atRight.add(-1, row.get(y), rightFirst.get(y));
          }
          row.add(atRight.total());
          row.set(0, ring.subtract(total, ring.sum(row)));
          return row;
        });
  }

  /** Returns the factor by which mode k changes, given the geometric mean of the two weights. */
  private Polynomial factor(long k, Polynomial mean) {
    Polynomial eigenvalue = ring.multiply(mean, ring.add(ring.turn(k), ring.turn(-k)));
    if (!walk.inSteps()) {
      return modes.ofRate(ring.subtract(eigenvalue, ring.reader().read(walk.either())));
    }
    return 2 * k > width
        ? ring.multiply(modes.alternating(), factor(width - k, mean))
        : modes.ofStep(
            eigenvalue,
            new Modes.Polar(
                F.Times(F.C2, ring.write(mean), F.Cos(F.Times(Symja.rational(k, width), S.Pi))),
                F.C0));
  }
}
