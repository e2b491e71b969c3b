package org.ghostwalk.particles.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Interpolation;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The laws of infinitely many walkers, from K(x,y) = E (−θ)^N for the N particles between two cuts.
 *
 * <p>The mean of (−θ)^N over several intervals is the Pfaffian of K between their ends (Garrod,
 * Poplavskyi, Tribe and Zaboronski, arXiv:1507.01843). On one site any g is 1 − β + β(−θ)^N, with β
 * = (1−g)/(1+θ). So k sites take one Pfaffian of order 2k.
 *
 * @param <E> the ring's elements
 */
final class InfiniteLaws<E> implements SurvivorLaws<E> {
  private final ExpressionReader<E> reader;
  private final Ring<E> ring;
  private final EndlessLine<E> line;
  private final E theta;
  private final E inverse;

  InfiniteLaws(ParticleSystem system, Transitions<E> transitions) {
    this.reader = transitions.reader();
    this.ring = reader.ring();
    this.line =
        system
            .starts()
            .cuts()
            .map(cuts -> cuts.line(transitions, system.loss()))
            .orElseGet(() -> transitions.endless(system.loss()));
    this.theta = reader.read(system.reaction().annihilation());
    this.inverse = reader.read(system.reaction().inverseOfOnePlusTheta());
  }

  @Override
  public E weight(List<IExpr> survivors) {
    throw ParticleSystem.whole();
  }

  @Override
  public List<E> countLaw() {
    throw ParticleSystem.whole();
  }

  @Override
  public E correlation(List<IExpr> positions) {
    E allowed = ring.product(positions.stream().map(line.occupied()).distinct().toList());
    if (ring.isZero(allowed)
        || positions.stream()
            .anyMatch(y -> distance(positions.get(0), y).isFraction() || isBeyondWall(y))) {
      return ring.zero();
    }
    return ring.multiply(
        allowed,
        pfaffian(
            positions, Collections.nCopies(positions.size(), ring.negate(inverse)), ring.zero()));
  }

  @Override
  public E product(SiteFunction g) {
    return byClass(
            g.sitesOtherThanOne(line.space(), ring.job()),
            sites -> List.of(product(sites, y -> reader.read(g.at(y)))))
        .get(0);
  }

  @Override
  public List<E> windowLaw(IExpr window, int most, int digits) {
    return byClass(
        Sites.of(window).within(line.space()).list(ring.job()),
        sites -> {
          List<E> law = new ArrayList<>(sites.isEmpty() ? List.of(ring.one()) : law(sites));
          law.addAll(Collections.nCopies(most - sites.size(), ring.zero()));
          return law;
        });
  }

  private List<E> law(List<IExpr> sites) {
    int count = sites.size();
    E sample = line.parity().apply(sites.get(0), next(sites.get(0)));
    if (distance(sites.get(0), sites.get(count - 1)).equals(F.ZZ(count - 1))) {
      ring.expectPencil(count / 2, count + 2, sample);
      return lawOfAdjacentSites(
          Stream.concat(sites.stream(), Stream.of(next(sites.get(count - 1)))).toList());
    }
    ring.expectPfaffians(count + 1, 2 * count, sample);
    List<E> values =
        IntStream.rangeClosed(0, count)
            .mapToObj(z -> product(sites, y -> ring.integer(z)))
            .toList();
    return Interpolation.coefficients(ring, count, values::get);
  }

  private boolean isBeyondWall(IExpr site) {
    return site.isInteger() && !new Sites(List.of(line.space())).contains(site.toLongDefault());
  }

  /**
   * On the lattice only the even sites or the odd ones are occupied, and a symbolic time leaves
   * open which.
   */
  private List<E> byClass(List<IExpr> sites, Function<List<IExpr>, List<E>> values) {

    List<Sum<E>> sums = new ArrayList<>();
    for (int residue = 0; residue < line.spacing(); residue++) {
      int wanted = residue;
      E share = line.occupied().apply(F.ZZ(residue));
      List<IExpr> own =
          sites.stream()
              .filter(y -> Math.floorMod(Symja.integer(y, "A site"), line.spacing()) == wanted)
              .toList();
      List<E> part = ring.isZero(share) ? List.of() : values.apply(afterTrialRuns(own));
      Stream.generate(ring::sum).limit(Math.max(0, part.size() - sums.size())).forEach(sums::add);
      IntStream.range(0, part.size()).forEach(i -> sums.get(i).add(1, share, part.get(i)));
    }
    return sums.stream().map(Sum::total).toList();
  }

  /**
   * Returns the sites, after trying the first few. Writing down a closed form's entries for all of
   * them takes long, and a dry run that is hopeless shows it on a few. The trials add under 2% to
   * one Pfaffian of them all.
   */
  private List<IExpr> afterTrialRuns(List<IExpr> sites) {
    for (int count = 8; count <= Math.min(32, sites.size() / 4); count *= 2) {
      product(sites.subList(0, count), y -> ring.zero());
    }
    return sites;
  }

  private E product(List<IExpr> sites, Function<IExpr, E> g) {
    return pfaffian(
        sites,
        sites.stream()
            .map(y -> ring.multiply(inverse, ring.subtract(ring.one(), g.apply(y))))
            .toList(),
        ring.one());
  }

  /**
   * Returns the mean of a product with one factor for each site, E ∏ (c + β·((−θ)^N − 1)), where N
   * is 1 if the site is occupied and else 0. The constant c is 1 for a product of g, and 0 for a
   * correlation. A site has one row for its left end, and one for the step from there to its right
   * end.
   */
  private E pfaffian(List<IExpr> sites, List<E> betas, E constant) {
    ring.expectPfaffians(1, 2 * sites.size(), ring.one());
    return ring.pfaffian(
        new SkewMatrix<>(
            2 * sites.size(),
            (i, j) -> {
              E entry = differenced(sites.get(i / 2), sites.get(j / 2), i % 2 == 1, j % 2 == 1);
              entry = i % 2 == 1 ? ring.multiply(entry, betas.get(i / 2)) : entry;
              entry = j % 2 == 1 ? ring.multiply(entry, betas.get(j / 2)) : entry;
              return i / 2 == j / 2 ? ring.add(entry, constant) : entry;
            }));
  }

  /**
   * Returns K between two sites, with a difference taken at the left one, the right one, or both.
   */
  private E differenced(IExpr x, IExpr y, boolean left, boolean right) {
    if (left) {
      return ring.subtract(differenced(next(x), y, false, right), differenced(x, y, false, right));
    }
    return right
        ? ring.subtract(line.parity().apply(x, next(y)), line.parity().apply(x, y))
        : line.parity().apply(x, y);
  }

  /**
   * Returns the count law of d adjacent sites, which share their d + 1 ends. A set of ends i₁ &lt;
   * i₂ &lt; … has the weight (1−β)^d r^(i₂−i₁+i₄−i₃+…), with r = β/(1−β). That is a Pfaffian too,
   * and the minor summation formula gives (1−β)·E z^N = Pf(S + u·(K − 1) + β·odd∧even). Here u =
   * β(1−β), and S has a 1 from each even end to each later odd one.
   */
  private List<E> lawOfAdjacentSites(List<IExpr> ends) {
    int last = ends.size() - 1;
    // If the ends are odd in number, the last is taken twice.
    int order = last + 1 + (last + 1) % 2;
    Map<E, E> changes = new HashMap<>();
    List<E> bit = List.of(ring.zero(), ring.one());
    return TwoPencils.of(
            ring,
            new SkewMatrix<>(order, (i, j) -> bit.get(i % 2 < j % 2 ? 1 : 0)),
            new SkewMatrix<>(
                order,
                (i, j) ->
                    changes.computeIfAbsent(
                        line.parity().apply(ends.get(i), ends.get(Math.min(j, last))),
                        parity -> ring.subtract(parity, ring.one()))),
            ring.map(order, i -> bit.get(i % 2)),
            ring.map(order, i -> bit.get(1 - i % 2)),
            last + 1,
            /* isLaw= */ false)
        .overOneLessBeta(theta, inverse, last + 1);
  }

  private IExpr next(IExpr site) {
    return Line.difference(site, F.ZZ(-line.spacing()));
  }

  private IExpr distance(IExpr from, IExpr to) {
    return Symja.expand(F.Divide(F.Subtract(to, from), F.ZZ(line.spacing())));
  }
}
