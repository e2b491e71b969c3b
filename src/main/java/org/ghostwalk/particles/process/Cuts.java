package org.ghostwalk.particles.process;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.transition.EndlessLine;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Wall;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The cuts between the sites of an infinite system, as walks back in time. A cut crosses a site
 * whenever a particle there steps across it, so it has the particles' rates exchanged. It sticks at
 * a wall that reflects particles, and is reflected at one that absorbs them.
 *
 * <p>Two cuts that have met hold nothing between them. If they end apart, each start between them
 * weighs s = 1 − ρ(1+θ). So 1 − K is the mean of ±(1 − s^starts) over two independent cuts.
 *
 * @param motion of the cuts that do not stick at once
 * @param grid the sites that can be occupied in the end
 * @param starts the places at which multiples of the spacing are starts
 */
public record Cuts(Motion motion, Grid grid, Sites starts) {
  /**
   * The sites of a space that leave a remainder modulo a spacing. The cut to the left of a site has
   * that site's number if the spacing is 1, and else the number of the site before it, which is
   * empty.
   */
  public record Grid(Sites.Range space, int spacing, long remainder) {
    long cutBefore(long site) {
      return site - spacing + 1;
    }

    boolean holds(long site) {
      return Math.floorMod(site - remainder, spacing) == 0;
    }

    /** Returns the walls of the cuts, given those of the particles. */
    public Boundary walls(Boundary particles) {
      return new Boundary(
          Optional.empty(),
          particles.walls().stream()
              .map(
                  wall ->
                      new Wall(
                          spacing == 2
                              ? wall.at()
                              : F.ZZ(wall.nearestSite() + (wall.inward() > 0 ? 0 : 1)),
                          !wall.absorbs(),
                          wall.inward()))
              .toList(),
          particles.precision());
    }

    /** Returns the cuts on both sides of the sites at some positions, unless they stick at once. */
    public List<IExpr> cutsBeside(List<IExpr> positions, Boundary walls, Job job) {
      return positions.stream()
          .flatMap(position -> Sites.of(position).within(space).list(job).stream())
          .mapToLong(IExpr::toLongDefault)
          .filter(this::holds)
          .flatMap(site -> LongStream.of(cutBefore(site), cutBefore(site + spacing)))
          .sorted()
          .distinct()
          .<IExpr>mapToObj(F::ZZ)
          .filter(walls::admits)
          .toList();
    }
  }

  /**
   * Returns the infinite system's kernel.
   *
   * @param transitions those of {@link #motion}
   * @param loss ρ(1+θ)
   */
  public <E> EndlessLine<E> line(Transitions<E> transitions, IExpr loss) {
    Ring<E> ring = transitions.ring();
    Supplier<Ends<E>> ends =
        Suppliers.memoize(
            () -> new Ends<>(transitions, transitions.reader().read(Line.difference(F.C1, loss))));
    return new EndlessLine<>(
        grid.spacing(),
        grid.space(),
        y -> ring.integer(grid.holds(Symja.integer(y, "A position")) ? 1 : 0),
        (x, y) ->
            x.equals(y)
                ? ring.one()
                : ends.get()
                    .parity(grid.cutBefore(x.toLongDefault()), grid.cutBefore(y.toLongDefault())));
  }

  /** Where each cut ends: at the left wall, on a site of its table, or at the right wall. */
  private final class Ends<E> {
    private final Ring<E> ring;
    private final WeightTable<E> table;
    private final Optional<Transitions.Absorbed<E>> stuck;
    private final E error;

    /** s^starts, from each of those ends to the next. */
    private final List<E> factors = new ArrayList<>();

    private final Map<Long, List<E>> laws = new HashMap<>();
    private final Map<Long, List<E>> weights = new HashMap<>();
    private final Map<List<Long>, E> known = new HashMap<>();

    Ends(Transitions<E> transitions, E s) {
      this.ring = transitions.ring();
      this.table = transitions.table();
      this.stuck = transitions.absorbed();
      // Either cut may be beyond the table, where ±(1 − s^starts) is wrong by at most 4.
      this.error = ring.multiply(ring.integer(8), transitions.beyondTable());
      ring.job().require(20.0 * table.sites().size() * Math.pow(table.rows().size(), 2), 0);
      long from = grid.space().low();
      for (int next = 0; next <= table.sites().size(); next++) {
        long to =
            next == table.sites().size()
                ? grid.space().high() + 1
                : table.sites().get(next).toLongDefault() + grid.spacing() - 1;
        long between = starts.count(new Sites.Range(from, to - 1), grid.spacing(), 0);
        boolean isReached =
            (next > 0 || sticksAt(1)) && (next < table.sites().size() || sticksAt(-1));
        factors.add(isReached ? ring.power(s, between) : ring.zero());
        from = to;
      }
    }

    private boolean sticksAt(int inward) {
      return motion.boundary().absorbsAt(inward);
    }

    E parity(long x, long y) {
      return known.computeIfAbsent(
          List.of(x, y),
          key -> {
            List<E> law = law(x);
            List<E> weight = weights.computeIfAbsent(y, cut -> weights(law(cut)));
            Sum<E> sum = ring.sum().add(ring.one()).add(error);
            IntStream.range(0, law.size())
                .forEach(end -> sum.add(-1, law.get(end), weight.get(end)));
            return sum.total();
          });
    }

    private List<E> law(long cut) {
      return laws.computeIfAbsent(
          cut,
          key -> {
            List<E> law =
                new ArrayList<>(Collections.nCopies(table.sites().size() + 2, ring.zero()));
            int row = motion.sources().indexOf(F.ZZ(cut));
            if (row < 0) {
              law.set(cut <= grid.space().low() ? 0 : law.size() - 1, ring.one());
              return law;
            }
            Collections.copy(law.subList(1, law.size()), table.rows().get(row));
            stuck.ifPresent(
                walls -> {
                  law.set(0, walls.left().get(row));
                  law.set(law.size() - 1, walls.right().get(row));
                });
            return law;
          });
    }

    /** Returns, for each end of the first cut, the mean of ±(1 − s^starts) over the second's. */
    private List<E> weights(List<E> law) {
      List<E> after = Lists.reverse(partial(Lists.reverse(law), Lists.reverse(factors)));
      List<E> before = partial(law, factors);
      return ring.map(law.size(), end -> ring.subtract(after.get(end), before.get(end)));
    }

    /** Returns for each end the sum of chance × (1 − s^starts) over the earlier ends. */
    private List<E> partial(List<E> law, List<E> steps) {
      List<E> sums = new ArrayList<>(List.of(ring.zero()));
      E mass = ring.zero();
      for (int end = 0; end < steps.size(); end++) {
        mass = ring.add(mass, law.get(end));
        sums.add(
            ring.sum()
                .add(1, steps.get(end), sums.get(end))
                .add(1, ring.subtract(ring.one(), steps.get(end)), mass)
                .total());
      }
      return sums;
    }
  }
}
