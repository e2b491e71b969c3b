package org.ghostwalk.benchmark;

import java.util.List;
import java.util.Locale;
import org.ghostwalk.job.Job;
import org.ghostwalk.plugin.call.Evaluator;
import org.matheclipse.core.eval.ExprEvaluator;

/**
 * Sets each route's estimate beside its time. The estimate is the least {@code SizeLimit} that
 * accepts the job.
 */
final class Estimates {
  /** The name that selects this group. */
  static final String NAME = "estimates";

  private static final double STEPS_A_SECOND = 1e8;

  /** The limit rises by this factor until the job is accepted. */
  private static final double RISE = 1.5;

  /** A route, a call that takes it with n for its size, and two sizes. */
  private record Route(String title, String call, int small, int large) {}

  private static final List<Route> ROUTES =
      List.of(
          new Route("exact Pfaffian", "ExtinctionWeight[LatticeWalks[irregular[n],n]", 200, 300),
          new Route("exact count law", "SurvivorCountLaw[LatticeWalks[irregular[n],n]", 100, 200),
          new Route(
              "the same, equally spaced", "SurvivorCountLaw[LatticeWalks[2*Range[n],n]", 100, 200),
          new Route(
              "the same, at a wall",
              "SurvivorCountLaw[LatticeWalks[2*Range[n],n,AbsorbingWall->0]",
              100,
              200),
          new Route(
              "the same, with θ",
              "SurvivorCountLaw[LatticeWalks[2*Range[n],n,AnnihilationProbability->1/3]",
              100,
              150),
          new Route("exact, in p", "ExtinctionWeight[LatticeWalks[irregular[n],n,p]", 30, 40),
          new Route(
              "balls",
              "SurvivorCountLaw[BrownianMotions[Range[n],4],WorkingPrecision->16",
              100,
              150),
          new Route("closed form", "SurvivorCountLaw[BrownianMotions[Range[n]^2,t]", 9, 10),
          new Route("waiting, step by step", "MeanWaitingTime[LatticeWalks[{0,2},n]", 500, 1500),
          new Route("the same, in p", "MeanWaitingTime[LatticeWalks[{0,2},n,p]", 150, 400),
          new Route(
              "the same, ten walkers", "MeanWaitingTime[LatticeWalks[2*Range[10],n]", 200, 600),
          new Route(
              "waiting, by the chain",
              "MeanWaitingTime[LatticeWalks[All,Infinity,PeriodicBoundary->2*n],1",
              11,
              13),
          new Route(
              "the same, two walls",
              "MeanWaitingTime[ContinuousWalks[{1,3},Infinity,ReflectingWall->{0,n}],1",
              20,
              30),
          new Route(
              "the same, n-th moment",
              "WaitingTimeMoment[LatticeWalks[{0,2,6},Infinity,1/3,PeriodicBoundary->30],1,n",
              20,
              50),
          new Route(
              "the same, in p",
              "WaitingTimeMoment[LatticeWalks[{0,2,6},Infinity,p,PeriodicBoundary->12],1,n",
              4,
              10),
          new Route(
              "waiting, sum over time",
              "MeanWaitingTime[LatticeWalks[2*Range[n]^2,Infinity,PeriodicBoundary->1000],1,WorkingPrecision->16",
              3,
              9),
          new Route(
              "the same, long ring",
              "MeanWaitingTime[ContinuousWalks[{0,2,8,20},Infinity,PeriodicBoundary->n],WorkingPrecision->16",
              30,
              200),
          new Route(
              "the same, full ring",
              "MeanWaitingTime[LatticeWalks[All,Infinity,PeriodicBoundary->2*n],1,WorkingPrecision->16",
              51,
              401),
          new Route(
              "the same, n-th moment",
              "WaitingTimeMoment[BrownianMotions[{0,1,3},Infinity,PeriodicBoundary->5],1,n,WorkingPrecision->16",
              3,
              20),
          new Route(
              "the same, Brownian line",
              "MeanWaitingTime[BrownianMotions[Range[n]^2,Infinity],n-1,WorkingPrecision->16",
              4,
              8));

  private Estimates() {}

  /** Prints the table. */
  static void run() {
    System.out.println(
        "\n| route | n | estimate | time | estimate over time |\n|---|--:|--:|--:|--:|");
    for (Route route : ROUTES) {
      // Java's compiler is not part of an estimate.
      Workloads.start("n=" + route.small() + ";" + route.call() + "];");
      for (int size : List.of(route.small(), route.large())) {
        ExprEvaluator symja = Workloads.start("n=" + size + ";");
        double limit = 1e5;
        long start;
        do {
          limit *= RISE;
          start = System.nanoTime();
        } while (Evaluator.isCall(
                symja.eval("Quiet[" + route.call() + ",SizeLimit->" + (long) limit + "]]"))
            && limit < Job.DEFAULT_LIMIT);
        double seconds = (System.nanoTime() - start) / 1e9;
        double estimate = limit / Math.sqrt(RISE) / STEPS_A_SECOND;
        System.out.printf(
            Locale.ROOT,
            "| %s | %d | %.2g s | %.2g s | %.2g |%n",
            route.title(),
            size,
            estimate,
            seconds,
            estimate / seconds);
      }
    }
  }
}
