package org.ghostwalk.particles.formula;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Wall;

/**
 * The law of the number N of particles that the walls remove. E z^N is {@link Sector}'s Pfaffian
 * with g = z at the walls' ends, and 1 elsewhere. Raising g from 1 to z adds (z − 1)(z + θ) times
 * the weight of two ends in order, and z − 1 times a term of rank two.
 *
 * <p>Two walls are one window, joined round the back of the starts. Moving the right wall's ends to
 * the far left permutes the particles cyclically, which changes the sign if they are even in
 * number.
 *
 * @param <E> the ring's elements
 */
public final class AbsorbedLaw<E> {
  /** One Pfaffian of the sum: that of base + (z − 1)(z + θ)·slope + (z − 1)·column∧balance. */
  private record Part<E>(
      SkewMatrix<E> base, SkewMatrix<E> slope, List<E> column, List<E> balance) {}

  private final Ring<E> ring;
  private final int actors;
  private final E theta;
  private final List<Part<E>> parts = new ArrayList<>();

  /**
   * Builds the matrices.
   *
   * @param walls those that count, from left to right
   * @param removed what each of them removes
   * @param total the weight of all paths from one start
   */
  public AbsorbedLaw(
      ParticleSystem system,
      ExpressionReader<E> reader,
      List<Wall> walls,
      List<Weighted<E>> removed,
      E total) {
    this.ring = reader.ring();
    this.actors = system.motion().actors();
    this.theta = reader.read(system.reaction().annihilation());
    E kappa = reader.read(system.reaction().share());
    E alone = ring.multiply(kappa, total);
    E pair = ring.multiply(alone, alone);
    List<E> first = removed.get(0).totals();
    List<E> last = Iterables.getLast(removed).totals();

    for (KeptStarts<E> kept : KeptStarts.of(system, reader, walls.size() == 2)) {
      int sign = kept.sumsEvenSubsets() ? -1 : 1;
      Weighted<E> window =
          walls.size() == 1
              ? removed.get(0)
              : removed.get(1).times(ring, ring.integer(sign)).then(ring, removed.get(0));
      // What ends to the right of the window less what ends to its left, up to a multiple of the
      // window's own column.
      List<E> balance =
          ring.map(
              actors,
              i ->
                  walls.size() == 1
                      ? ring.multiply(ring.integer(walls.get(0).inward()), alone)
                      : ring.sum()
                          .add(sign < 0 ? alone : ring.zero())
                          .add(sign, kappa, last.get(i))
                          .add(-1, kappa, first.get(i))
                          .total());
      parts.add(
          new Part<>(
              kept.matrix(
                  new SkewMatrix<>(actors, (i, j) -> pair), Collections.nCopies(actors, alone)),
              kept.slope(window.apart()),
              kept.column(window.totals()),
              kept.balance(balance)));
    }
  }

  /** Returns the weights of 0, 1, … n removed particles. */
  public List<E> weights() {
    List<List<E>> laws =
        parts.stream()
            .map(
                part ->
                    TwoPencils.of(
                            ring,
                            part.base(),
                            part.slope(),
                            part.column(),
                            part.balance(),
                            actors,
                            /* isLaw= */ false)
                        .inPowersOfZ(
                            List.of(
                                ring.negate(theta), ring.subtract(theta, ring.one()), ring.one()),
                            List.of(ring.integer(-1), ring.one()),
                            actors + 1))
            .toList();
    return ring.map(actors + 1, count -> ring.sum(Lists.transform(laws, law -> law.get(count))));
  }

  /** Returns E z^N. */
  public E generatingFunction(int z) {
    E raised = ring.integer(z - 1L);
    E inOrder = ring.multiply(raised, ring.add(ring.integer(z), theta));
    Sum<E> sum = ring.sum();
    for (Part<E> part : parts) {
      List<E> column = part.column().stream().map(weight -> ring.multiply(raised, weight)).toList();
      sum.add(
          ring.pfaffian(
              new SkewMatrix<>(
                  part.base().order(),
                  (i, j) ->
                      ring.sum()
                          .add(part.base().upper(i, j))
                          .add(1, inOrder, part.slope().upper(i, j))
                          .add(1, column.get(i), part.balance().get(j))
                          .add(-1, column.get(j), part.balance().get(i))
                          .total())));
    }
    return sum.total();
  }
}
