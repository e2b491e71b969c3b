package org.ghostwalk.particles.sampling;

import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.particles.reaction.ParticleSystem;

/** Which starts hold a particle, and what two particles do when they meet. */
final class Population {
  private final int starts;
  private final List<Chance> densities;
  private final Chance annihilation;

  Population(ParticleSystem system) {
    this.starts = system.motion().actors();
    this.densities = system.starts().densities().stream().map(Chance::new).toList();
    this.annihilation = new Chance(system.reaction().annihilation());
  }

  /** Draws the numbers of the occupied starts, from left to right. */
  int[] occupied(RandomGenerator random) {
    return IntStream.range(0, starts)
        .filter(
            i ->
                densities.isEmpty() || densities.get(densities.size() == 1 ? 0 : i).happens(random))
        .toArray();
  }

  /** Draws whether two particles that meet both vanish. Otherwise one of them goes on. */
  boolean annihilates(RandomGenerator random) {
    return annihilation.happens(random);
  }
}
