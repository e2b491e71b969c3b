package org.ghostwalk.particles.chain;

import java.util.Arrays;
import org.apache.commons.lang3.ArrayUtils;
import org.jspecify.annotations.Nullable;

/** One state of the particles: the occupied sites, and a tally of what the walls have removed. */
final class Occupied {
  static final Occupied EMPTY = new Occupied(new long[0], 0);

  /** Small multipliers would give many nearby states one hash. */
  private static final int HASH_MULTIPLIER = 0x9E3779B1;

  private final long[] sites;
  private final int tally;

  private Occupied(long[] sites, int tally) {
    this.sites = sites;
    this.tally = tally;
  }

  int count() {
    return sites.length;
  }

  /** Returns the site of a particle, counted from the left. */
  long site(int particle) {
    return sites[particle];
  }

  int tally() {
    return tally;
  }

  boolean holds(long site) {
    return Arrays.binarySearch(sites, site) >= 0;
  }

  /** Returns this state with a particle on a site that was empty, or none on one that was not. */
  Occupied toggled(long site) {
    int found = Arrays.binarySearch(sites, site);
    return new Occupied(
        found >= 0 ? ArrayUtils.remove(sites, found) : ArrayUtils.insert(-found - 1, sites, site),
        tally);
  }

  Occupied tallied(int more) {
    return new Occupied(sites, tally + more);
  }

  Occupied emptied() {
    return EMPTY.tallied(tally);
  }

  /** Returns the first of the rotations on a ring that put a particle at 0. */
  Occupied rotated(long length) {
    long[] first = sites;
    for (int origin = 0; origin < sites.length; origin++) {
      long[] turned = new long[sites.length];
      for (int i = 0; i < sites.length; i++) {
        turned[i] = Math.floorMod(sites[(origin + i) % sites.length] - sites[origin], length);
      }
      first = Arrays.compare(turned, first) < 0 ? turned : first;
    }
    return new Occupied(first, tally);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Occupied state
        && tally == state.tally
        && Arrays.equals(sites, state.sites);
  }

  @Override
  public int hashCode() {
    int hash = tally;
    for (long site : sites) {
      hash = (hash + 1) * HASH_MULTIPLIER + Long.hashCode(site);
    }
    return hash;
  }
}
