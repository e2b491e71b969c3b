package org.ghostwalk.benchmark;

import java.util.List;

/** The count laws. A peer's route is one characteristic polynomial for each prime. */
final class LawRows {
  private LawRows() {}

  static List<Row> all() {
    return List.of(
        Row.of(
                "law-regular",
                "count law, 100 equally spaced, 100 steps",
                "SurvivorCountLaw[LatticeWalks[2*Range[100],100]]",
                400)
            .against(
                "lawResidue[r,4^5000]",
                peers(
                    "{4^100,half[Table[1,{100}]],half[4^100-First[pathCounts[2*Range[100],100]]]}",
                    false)),
        irregular(100, 200),
        irregular(200, 10),
        Row.of(
            "law-large",
            "count law, 400 irregularly spaced, 400 steps",
            "SurvivorCountLaw[LatticeWalks[irregular[400],400]]",
            1),
        Row.of(
            "law-mixed",
            "count law, 100 equally spaced, 100 steps, θ = 1/3, ρ = 1/2",
            "SurvivorCountLaw[LatticeWalks[2*Range[100],100,AnnihilationProbability->1/3,InitialDensity->1/2]]",
            10),
        absorbing(
            "law-absorbing-irregular",
            "count law, 100 irregularly spaced, 100 steps, at an absorbing wall",
            "irregular[100]"),
        absorbing("law-absorbing-regular", "the same, equally spaced", "2*Range[100]"),
        Row.of(
            "law-reflecting",
            "the same at a reflecting wall",
            "SurvivorCountLaw[LatticeWalks[2*Range[100],100,ReflectingWall->0]]",
            20),
        Row.of(
            "law-ring",
            "the same on a full ring",
            "SurvivorCountLaw[LatticeWalks[All,100,PeriodicBoundary->200]]",
            20),
        Row.of(
            "law-window",
            "count law of 100 sites of the infinite lattice, 100 steps",
            "SurvivorCountLaw[LatticeWalks[All,100],Interval[{0,198}]]",
            10),
        Row.of(
            "law-digits-brownian",
            "count law, 100 Brownian particles at 1…100, t = 4, 16 digits",
            "SurvivorCountLaw[BrownianMotions[Range[100],4],WorkingPrecision->16]",
            6),
        Row.of(
            "law-digits-ring",
            "count law of a full ring, 101 walkers, 1,000 steps, 16 digits",
            "SurvivorCountLaw[LatticeWalks[All,1000,PeriodicBoundary->202],WorkingPrecision->16]",
            4),
        Row.of(
            "law-digits-front",
            "count law ahead of 51 continuous-time walkers, t = 100, 10 digits",
            "SurvivorCountLaw[ContinuousWalks[-Range[0,50],100],Interval[{1,Infinity}],WorkingPrecision->10]",
            4),
        Row.of(
            "law-digits-gaps",
            "count law of a Brownian window 10√t wide, from every point, 20 digits",
            "SurvivorCountLaw[BrownianMotions[All,1],Interval[{0,10}],WorkingPrecision->20]",
            6),
        Row.of(
            "law-digits-window",
            "count law of 100 sites of the infinite lattice, t = 100, 16 digits",
            "SurvivorCountLaw[ContinuousWalks[All,100],Interval[{1,100}],WorkingPrecision->16]",
            4));
  }

  private static Row irregular(int size, int calls) {
    return Row.of(
            "law-irregular-" + size,
            "count law, %1$d irregularly spaced, %1$d steps".formatted(size),
            "SurvivorCountLaw[LatticeWalks[irregular[%1$d],%1$d]]".formatted(size),
            calls)
        .against(
            "lawResidue[r,2^%d]".formatted(size * size),
            peers(
                "With[{n=%d},With[{ones=Table[Sign[j-i],{i,n},{j,n}]},{4^n,ones,4^n*ones-pathCounts[irregular[n],n]}]]"
                    .formatted(size),
                true));
  }

  private static Row.Peer[] peers(String parts, boolean root) {
    String order = root ? "" : " of half the order";
    String charpoly = (root ? "√charpoly" : "charpoly") + order;
    return new Row.Peer[] {
      peer("FFLAS-FFPACK, minpoly" + order, parts, root, Peers.program("fflas"), "minpoly"),
      peer("FFLAS-FFPACK, " + charpoly, parts, root, Peers.program("fflas"), "charpoly"),
      peer("FLINT, " + charpoly, parts, root, Peers.program("pencil"))
    };
  }

  private static Row.Peer peer(String title, String parts, boolean root, String... command) {
    return new Row.Peer(title, symja -> Peers.pencil(symja.eval(parts), root, command));
  }

  /** The peer is our own law on the free line. Both must add up to 1. */
  private static Row absorbing(String name, String title, String starts) {
    String free = "SurvivorCountLaw[LatticeWalks[" + starts + ",100]]";
    return Row.of(
            name, title, "SurvivorCountLaw[LatticeWalks[" + starts + ",100,AbsorbingWall->0]]", 200)
        .against(
            "Total[r]",
            new Row.Peer(
                "ourselves, with no wall",
                symja ->
                    new Peers.Result(
                        Timing.of(free, "", 200).warm(),
                        symja.eval("Total[" + free + "]").toString())));
  }
}
