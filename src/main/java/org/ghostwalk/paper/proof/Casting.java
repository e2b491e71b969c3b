package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.particles.reaction.RankedState;

/**
 * A bijection from actors to roles, with a path for each actor from its source to its role's
 * target.
 *
 * @param roles the role of each actor
 */
public record Casting(RankedState state, ImmutableIntArray roles, List<ImmutableIntArray> paths) {
  /** Tells whether the higher actor of each ghost pair takes the leftward ghost. */
  public boolean isCandidate() {
    return IntStream.range(0, roles.length())
        .allMatch(actor -> mayTake(state, roles.get(actor), roles.subArray(0, actor)::contains));
  }

  /**
   * Tells whether the next actor may take a role: a leftward ghost only once its twin has been
   * cast. The τ rule says the same, but the proof's check compares the two, so neither may call the
   * other.
   */
  static boolean mayTake(RankedState state, int role, IntPredicate taken) {
    int pair = state.pairOf(role);
    if (pair < 0) {
      return true;
    }
    int rightward = state.firstGhost(pair) + (state.sign(pair) > 0 ? 1 : 0);
    return role == rightward || taken.test(rightward);
  }

  /** Returns sgn π. */
  public int sign() {
    return Integers.sign(roles);
  }

  /** Exchanges two actors' paths after their crossing, and so their roles. */
  public Casting swap(Crossing crossing) {
    int i = crossing.lower();
    int j = crossing.higher();
    int[] newRoles = roles.toArray();
    newRoles[i] = roles.get(j);
    newRoles[j] = roles.get(i);
    List<ImmutableIntArray> newPaths = new ArrayList<>(paths);
    newPaths.set(i, Paths.splice(paths.get(i), crossing.vertex(), paths.get(j)));
    newPaths.set(j, Paths.splice(paths.get(j), crossing.vertex(), paths.get(i)));
    return new Casting(state, ImmutableIntArray.copyOf(newRoles), newPaths);
  }

  /** Returns ι of this casting: itself if successful, else its swap at the spurious crossing. */
  public Casting involution() {
    return Rehearsal.of(this).spurious().map(this::swap).orElse(this);
  }
}
