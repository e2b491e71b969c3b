package org.ghostwalk.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.ghostwalk.motion.transition.SiteFunction;
import org.ghostwalk.motion.transition.Transitions;
import org.ghostwalk.motion.transition.Weighted;
import org.ghostwalk.reaction.ParticleSystem;
import org.ghostwalk.ring.Integers;
import org.ghostwalk.ring.Interpolation;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.space.Line;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The laws of finitely many particles, as coefficients of {@link Sector}'s Pfaffian. A count law
 * takes n + 1 Pfaffians of order about n, or half as many if parity is kept, and m cells take
 * C(n+m, m).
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
    int degree = system.counts().size() - 1;
    for (Sector<E> sector : sectors) {
      if (actors > 1) {
        ring.expectPfaffians(degree + 1, actors, sector.pairwise().upper(0, 1));
      }
    }
    List<Function<E, E>> parts =
        sectors.stream().map(sector -> sector.countFunction(system.keepsParity())).toList();
    return Interpolation.coefficients(
        ring,
        degree,
        z -> ring.sum(parts.stream().map(part -> part.apply(ring.integer(z))).toList()));
  }

  @Override
  public List<E> windowLaw(IExpr window, int most) {
    List<IExpr> pieces =
        Symja.arguments(window).stream()
            .map(piece -> Line.interval(piece.first(), piece.second()))
            .toList();
    return List.copyOf(jointLaw(pieces, cell -> 0, 1, 1, most).values());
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
   * cells, and the background elsewhere. An increment z on a cell adds its own Q, and z·w ∧ (its
   * balance).
   */
  private Map<List<Integer>, E> jointLaw(
      List<IExpr> cells, IntUnaryOperator variableOf, int variables, int background, int degree) {
    ring.expectPfaffians(
        (int) Math.min(1e9, Integers.choose((double) degree + variables, variables)),
        actors,
        ring.one());
    List<Function<List<Integer>, E>> parts = new ArrayList<>();
    for (Sector<E> sector : sectors) {
      Transitions<E> transitions = sector.transitions();
      Sector.Integrand<E> base = sector.constant(background);
      List<Weighted<E>> inside =
          cells.stream()
              .map(
                  cell ->
                      cell.isInterval()
                          ? transitions.within(cell)
                          : Weighted.atPoint(ring, transitions.column(cell)))
              .toList();
      List<List<E>> balances =
          cells.stream().map(cell -> sector.balance(cell, background)).toList();
      E twiceLevel = ring.multiply(ring.integer(2), sector.level(background));
      parts.add(
          point -> {
            Sector.Integrand<E> integrand = base;
            List<E> before = Collections.nCopies(actors, ring.zero());
            for (int c = 0; c < cells.size(); c++) {
              E z = ring.integer((long) point.get(variableOf.applyAsInt(c)) - background);
              if (!ring.isZero(z)) {
                List<E> added =
                    inside.get(c).totals().stream().map(w -> ring.multiply(z, w)).toList();
                List<E> left = combined(before, -1, balances.get(c));
                E own = ring.multiply(z, ring.add(z, twiceLevel));
                SkewMatrix<E> form = integrand.form();
                SkewMatrix<E> apart = inside.get(c).apart();
                integrand =
                    new Sector.Integrand<>(
                        new SkewMatrix<>(
                            actors,
                            (i, j) ->
                                ring.sum()
                                    .add(form.upper(i, j))
                                    .add(1, own, apart.upper(i, j))
                                    .add(1, left.get(i), added.get(j))
                                    .add(-1, left.get(j), added.get(i))
                                    .total()),
                        combined(integrand.column(), 1, added));
                before = combined(before, 1, added);
              }
            }
            return sector.pfaffian(integrand);
          });
    }
    return Interpolation.coefficients(
        ring,
        variables,
        degree,
        point -> ring.sum(parts.stream().map(part -> part.apply(point)).toList()));
  }

  private List<E> combined(List<E> a, int sign, List<E> b) {
    return ring.map(actors, i -> ring.sum().add(a.get(i)).add(sign, b.get(i), ring.one()).total());
  }

  private E total(Function<Sector<E>, E> value) {
    return ring.sum(sectors.stream().map(value).toList());
  }
}
