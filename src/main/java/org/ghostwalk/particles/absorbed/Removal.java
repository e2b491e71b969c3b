package org.ghostwalk.particles.absorbed;

import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.formula.AbsorbedLaw;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.transition.Removals;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.Reactions;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The question how many of finitely many particles some walls remove.
 *
 * @param walls the absorbing walls that count, from left to right
 */
record Removal(ParticleSystem system, List<Wall> walls) {
  Motion motion() {
    return system.motion();
  }

  /** Returns 1 for a wall that counts, and else 0. */
  int tally(Wall wall) {
    return walls.contains(wall) ? 1 : 0;
  }

  /**
   * Returns the same question about those of infinitely many starts that are within a distance of
   * the wall.
   */
  Removal near(long reach) {
    Wall wall = walls.get(0);
    Sites.Range near = new Sites.Range(wall.site() - reach, wall.site() + reach);
    List<IExpr> sources =
        motion()
            .boundary()
            .sitesIn(system.starts().interval().orElseThrow())
            .within(near)
            .asStarts(motion().space().spacing());
    return new Removal(system.from(sources), walls);
  }

  /** Returns the law from what each wall removes of free particles. */
  <E> AbsorbedLaw<E> law(ExpressionReader<E> reader, Function<Wall, Weighted<E>> removed, E total) {
    reader.ring().expectPfaffians(1, motion().actors(), reader.ring().one());
    return new AbsorbedLaw<>(system, reader, walls, walls.stream().map(removed).toList(), total);
  }

  <E> AbsorbedLaw<E> law(ExpressionReader<E> reader, Removals removals) {
    return law(reader, wall -> removals.by(wall, reader), removals.total(reader));
  }

  /** Tells whether a count is known to be impossible. */
  boolean rulesOut(int count) {
    Collection<IExpr> occupied = new Reactions(system).occupation().values();
    if (count > occupied.size() || (count > 0 && walls.stream().noneMatch(this::isApproached))) {
      return true;
    }
    // Without a horizon, every particle ends in a meeting or at a wall.
    boolean countsAll =
        motion().time().isInfinity()
            && motion().boundary().walls().stream()
                .allMatch(wall -> walls.contains(wall) || !wall.absorbs() || !isApproached(wall));
    boolean keepsParity = !system.reaction().mayMerge() && occupied.stream().allMatch(IExpr::isOne);
    boolean leavesOne =
        (!system.reaction().mayAnnihilate() || occupied.size() == 1) && occupied.contains(F.C1);
    return countsAll
        && ((keepsParity && (occupied.size() - count) % 2 != 0) || (leavesOne && count == 0));
  }

  private boolean isApproached(Wall wall) {
    return motion().space().isContinuous()
        || motion().process().moves().stream()
            .flatMap(moves -> moves.from().apply(wall.nearestSite()).stream())
            .noneMatch(move -> move.step() == -wall.inward() && move.weight().isZero());
  }

  /** Returns the refusal of an end that may never come. */
  static RefusalException uncertainEnd() {
    return new RefusalException(
        "The time is Infinity, but these particles may stay for ever: they cannot all reach an"
            + " absorbing wall. Give a finite time.");
  }
}
