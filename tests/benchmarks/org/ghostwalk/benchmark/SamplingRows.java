package org.ghostwalk.benchmark;

import java.util.List;

/** Random runs. The answer compared is the number of survivors, in units of 1,500. */
final class SamplingRows {
  private SamplingRows() {}

  static List<Row> all() {
    return List.of(
        Row.of(
                "runs-ring",
                "one run of `ContinuousWalks` from a full ring of 10^6, t = 4,000",
                "RandomSurvivors[ContinuousWalks[All,4000,PeriodicBoundary->10^6],RandomSeeding->1]",
                10)
            .against(
                "Round[Length[r]/1500]",
                new Row.Peer("Gillespie's method in C", symja -> gillespie())),
        Row.of(
            "runs-brownian",
            "100,000 runs of 10 Brownian particles",
            "RandomSurvivors[BrownianMotions[Range[10],1],100000,RandomSeeding->1]",
            4));
  }

  private static Peers.Result gillespie() {
    Peers.Result run = Peers.reported("", "target/benchmark/gillespie", "1000000", "4000");
    return new Peers.Result(
        run.seconds(), Long.toString(Math.round(Double.parseDouble(run.answer()) / 1500)));
  }
}
