package org.ghostwalk.benchmark;

import java.util.List;

/** Closed forms on finite spaces. */
final class ModeRows {
  private ModeRows() {}

  static List<Row> all() {
    return List.of(
        Row.of(
            "modes-ring",
            "count law of 4 walkers on a ring of 20, symbolic T",
            "SurvivorCountLaw[LatticeWalks[{0,2,6,12},T,PeriodicBoundary->20]]",
            10),
        Row.of(
            "modes-walls",
            "count law of 3 walkers between walls 12 apart, symbolic T",
            "SurvivorCountLaw[LatticeWalks[{2,4,8},T,AbsorbingWall->{0,12}]]",
            10));
  }
}
