package org.ghostwalk.benchmark;

import java.util.List;
import java.util.stream.Stream;

/** How it ends: sparse chains against SciPy, and what a wall removes beside the survivors' law. */
final class FateRows {
  private FateRows() {}

  static List<Row> all() {
    return Stream.of(
            List.of(chain(2, 630, "99,225"), chain(3, 100, "40,425")),
            laws(
                "steps",
                "100 walkers at a wall, 100 steps",
                "LatticeWalks[2*Range[100],100,AbsorbingWall->0]"),
            laws(
                "strip",
                "the same between two walls",
                "LatticeWalks[2*Range[100],100,AbsorbingWall->{0,202}]"),
            laws(
                "jumps",
                "30 continuous-time walkers at a wall, t = 30, 16 digits",
                "ContinuousWalks[Range[30],30,AbsorbingWall->0],WorkingPrecision->16"),
            laws(
                "brownian",
                "20 Brownian particles at a wall, t = 20, 16 digits",
                "BrownianMotions[Range[20],20,AbsorbingWall->0],WorkingPrecision->16"))
        .flatMap(List::stream)
        .toList();
  }

  private static Row chain(int walkers, int width, String states) {
    return Row.of(
            "chain-" + walkers,
            "first meeting of %d walkers between walls, %s states, 16 digits"
                .formatted(walkers, states),
            "MeanWaitingTime[LatticeWalks[20*Range[%d],Infinity,ReflectingWall->{0,%d}],%d,WorkingPrecision->16]"
                .formatted(walkers, width, walkers - 1),
            4)
        .against(
            "Round[10^4*r]",
            new Row.Peer(
                "SciPy's `spsolve`, unproven",
                symja ->
                    Peers.reported(
                        "",
                        "/usr/bin/python3",
                        "tests/benchmarks/chain.py",
                        String.valueOf(walkers),
                        String.valueOf(width))));
  }

  private static List<Row> laws(String name, String title, String arguments) {
    return List.of(
        Row.of(
            "absorbed-" + name,
            "`AbsorbedCountLaw`, " + title,
            "AbsorbedCountLaw[" + arguments + "]",
            6),
        Row.of(
            "absorbed-" + name + "-survivors",
            "… and its `SurvivorCountLaw`",
            "SurvivorCountLaw[" + arguments + "]",
            6));
  }
}
