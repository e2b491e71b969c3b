package org.ghostwalk.api;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;

/**
 * A survivor's slot or a ghost's.
 *
 * @param number the survivor's number from the left, or the ghost pair's, from 1
 * @param ghost 1 or 2 for a pair's first or second ghost, and 0 for a survivor
 */
public record Role(int number, int ghost) {
  static List<Role> of(ImmutableIntArray roles, int survivors) {
    return roles.stream()
        .mapToObj(
            role ->
                role < survivors
                    ? new Role(role + 1, 0)
                    : new Role((role - survivors) / 2 + 1, (role - survivors) % 2 + 1))
        .toList();
  }

  /** Returns the place in the role order, from 0, or −1 if there is no such role. */
  int index(int survivors) {
    if (ghost == 0) {
      return number <= survivors ? number - 1 : -1;
    }
    return number >= 1 && number < 1 << 29 && (ghost == 1 || ghost == 2)
        ? survivors + 2 * (number - 1) + ghost - 1
        : -1;
  }
}
