package org.ghostwalk.particles.chain;

import com.google.common.collect.Iterables;
import java.util.List;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.reaction.ParticleSystem;

/**
 * Estimates a chain before it is built. It takes every state to be reached.
 *
 * @param entries the moves of all states together
 * @param products those of a sparse factorization
 */
record ChainSize(double states, double entries, double products) {
  private static final double STEPS_AN_ENTRY = 60;
  private static final double BYTES_AN_ENTRY = 40;
  private static final double BYTES_A_STATE = 600;

  /** The layer that halves the states of d particles on m sites holds about this·√d/m of them. */
  private static final double LAYER = 1.2;

  /**
   * Makes the estimate.
   *
   * @param counts the numbers of particles that a state may hold
   * @param sites how many can be occupied at once
   */
  static ChainSize of(
      ParticleSystem system, ParticleChain.Watch watch, List<Integer> counts, double sites) {
    Motion motion = system.motion();
    Moves moves = motion.process().moves().orElseThrow();
    int ways = moves.from().apply(motion.sources().get(0).toLongDefault()).size();
    boolean tallies =
        motion.boundary().walls().stream().anyMatch(wall -> watch.tally().applyAsInt(wall) > 0);
    // Walkers of one parity stand on the even sites and the odd ones in turn.
    double turns = watch.upToRotation() ? 1 / sites : motion.space().spacing();
    ChainSize size = new ChainSize(0, 0, 0);
    for (int count : counts) {
      if (count > watch.left()) {
        double level = turns * Integers.choose(sites, count);
        double copies = tallies ? Iterables.getLast(counts) - count + 1 : 1;
        double layer = level * Math.min(1, LAYER * Math.sqrt(count) / sites);
        double branches = moves.inSteps() ? Math.min(level, Math.pow(ways, count)) : ways * count;
        size =
            new ChainSize(
                size.states + copies * level,
                size.entries + copies * level * branches,
                size.products + copies * Math.pow(2 * layer, 3));
      }
    }
    return size;
  }

  double stepsToBuild() {
    return STEPS_AN_ENTRY * entries;
  }

  double bytes() {
    return BYTES_AN_ENTRY * entries + BYTES_A_STATE * states;
  }
}
