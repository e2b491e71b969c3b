package org.ghostwalk.particles.formula;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Interpolation;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The laws of finitely many particles, as coefficients of {@link Sector}'s Pfaffian. A count law
 * takes one or two pencils of order about n, and m cells take C(n+m, m) Pfaffians.
 *
 * @param <E> the ring's elements
 */
final class FiniteLaws<E> implements SurvivorLaws<E> {
  private final ParticleSystem system;
  private final Ring<E> ring;
  private final int actors;
  private final List<Sector<E>> sectors;

  FiniteLaws(ParticleSystem system, Transitions<E> transitions) {
    this.system = system;
    this.ring = transitions.ring();
    this.actors = system.motion().actors();
    this.sectors = Sector.of(system, transitions);
  }

  @Override
  public E weight(List<IExpr> survivors) {
    Sector<E> first = sectors.get(0);
    boolean ordered = !Line.anyOverlap(survivors);
    if (ordered && system.isPlain() && (system.keepsParity() || survivors.size() == actors)) {
      // With no pair to annihilate, this is the Karlin–McGregor determinant.
      SkewMatrix<E> meeting =
          survivors.size() == actors
              ? new SkewMatrix<>(actors, (i, j) -> ring.zero())
              : first.pairwise();
      return ring.pfaffian(
          meeting.bordered(
              survivors.stream().map(first.transitions()::column).toList(), (a, b) -> ring.zero()));
    }
    if (survivors.stream().noneMatch(IExpr::isInterval)) {
      return total(sector -> sector.marked(survivors, 0));
    }
    Partition cells = Partition.of(survivors, first.transitions().isDensity());
    Map<List<Integer>, E> law =
        jointLaw(cells.places(), cell -> cell, cells.places().size(), 0, actors);
    return ring.sum(
        law.entrySet().stream()
            .filter(term -> cells.admit(term.getKey()))
            .map(Map.Entry::getValue)
            .toList());
  }

  @Override
  public List<E> countLaw() {
    for (Sector<E> sector : sectors) {
      if (actors > 1) {
        ring.expectPencil(actors / 2, actors, sector.pairwise().upper(0, 1));
      }
    }
    List<E> law = totals(actors, Sector::countLaw);
    return system.counts().stream().map(law::get).toList();
  }

  @Override
  public List<E> windowLaw(IExpr window, int most, int digits) {
    List<IExpr> pieces =
        Symja.arguments(window).stream()
            .map(piece -> Line.interval(piece.first(), piece.second()))
            .toList();
    if (pieces.size() != 1) {
      // Each piece adds a term of rank two, so only one piece makes a pencil.
      return List.copyOf(jointLaw(pieces, cell -> 0, 1, 1, most).values());
    }
    ring.expectPencil(most / 2, actors, ring.one());
    return totals(
        most,
        sector -> {
          CellIntegrand<E> cell = new CellIntegrand<>(sector, pieces, 1);
          return sector.countLaw(cell.at(only -> 0), cell.inside(0), cell.balance(0), most);
        });
  }

  @Override
  public E product(SiteFunction g) {
    SiteFunction k = g.plus(F.Subtract(system.reaction().share(), F.C1));
    return total(sector -> sector.pfaffian(sector.of(sector.transitions().weighted(k))));
  }

  @Override
  public E correlation(List<IExpr> positions) {
    ring.expectPfaffians(1, actors + 2 * positions.size(), ring.one());
    return total(sector -> sector.marked(positions, 1));
  }

  /**
   * Returns the coefficients of E ∏ g, where g is a variable on each of some disjoint ascending
   * cells, and the background elsewhere.
   */
  private Map<List<Integer>, E> jointLaw(
      List<IExpr> cells, IntUnaryOperator variableOf, int variables, int background, int degree) {
    ring.expectPfaffians(
        (int) Math.min(1e9, Integers.choose((double) degree + variables, variables)),
        actors,
        ring.one());
    List<Function<List<Integer>, E>> parts = new ArrayList<>();
    for (Sector<E> sector : sectors) {
      CellIntegrand<E> integrand = new CellIntegrand<>(sector, cells, background);
      parts.add(
          point -> sector.pfaffian(integrand.at(cell -> point.get(variableOf.applyAsInt(cell)))));
    }
    return Interpolation.coefficients(
        ring,
        variables,
        degree,
        point -> ring.sum(parts.stream().map(part -> part.apply(point)).toList()));
  }

  /** Adds the sectors' weights of 0 up to so many survivors. */
  private List<E> totals(int most, Function<Sector<E>, List<E>> law) {
    List<List<E>> parts = sectors.stream().map(law).toList();
    return ring.map(most + 1, count -> ring.sum(Lists.transform(parts, part -> part.get(count))));
  }

  private E total(Function<Sector<E>, E> value) {
    return ring.sum(sectors.stream().map(value).toList());
  }
}
