package org.ghostwalk.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.brownian.BrownianMotions;
import org.ghostwalk.motion.graph.GraphWalks;
import org.ghostwalk.motion.graph.NorthEastPaths;
import org.ghostwalk.motion.jump.BirthDeathChains;
import org.ghostwalk.motion.jump.ContinuousWalks;
import org.ghostwalk.motion.lattice.LatticeWalks;
import org.ghostwalk.space.GraphBuilder;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Particles on a line: where they start, and how each moves. The factories check their input. */
public final class Model {
  /** The weight of a lattice walk's step. It must give the same value each time it is asked. */
  @FunctionalInterface
  public interface StepWeight {
    /** Returns the weight of the step from x at time t, counted from 0, to y. */
    IExpr weight(long t, long x, long y);
  }

  private final Motion motion;

  private Model(Motion motion) {
    this.motion = motion;
  }

  /** Returns integers as Symja expressions, for use as positions. */
  public static List<IExpr> integers(long... values) {
    return Arrays.stream(values).<IExpr>mapToObj(F::ZZ).toList();
  }

  /** Returns fair ±1 walks from integers of one parity. The number of steps may be symbolic. */
  public static Model latticeWalks(List<? extends IExpr> starts, IExpr steps) {
    return latticeWalks(starts, steps, F.C1D2, F.C1D2);
  }

  /** Returns ±1 walks that step right with weight p and left with weight 1 − p. */
  public static Model latticeWalks(List<? extends IExpr> starts, IExpr steps, IExpr p) {
    return new Model(LatticeWalks.of(starts, steps, LatticeWalks.Homogeneous.biased(p)));
  }

  /** Returns ±1 walks with any two weights. */
  public static Model latticeWalks(
      List<? extends IExpr> starts, IExpr steps, IExpr right, IExpr left) {
    return new Model(LatticeWalks.of(starts, steps, new LatticeWalks.Homogeneous(right, left)));
  }

  /** Returns ±1 walks in which every step has a weight of its own. */
  public static Model latticeWalks(List<? extends IExpr> starts, IExpr steps, StepWeight weights) {
    return new Model(LatticeWalks.of(starts, steps, weights::weight));
  }

  /** Returns North/East paths between points {u, v}, with a weight for each step from and to. */
  public static Model northEastPaths(
      List<? extends IExpr> sources, List<? extends IExpr> targets, BinaryOperator<IExpr> weights) {
    return new Model(NorthEastPaths.of(sources, targets, Optional.of(weights)));
  }

  /** Returns North/East paths in which every step has weight 1. */
  public static Model northEastPaths(List<? extends IExpr> sources, List<? extends IExpr> targets) {
    return new Model(NorthEastPaths.of(sources, targets, Optional.empty()));
  }

  /** Returns walks on any DAG. The two lists give the order ≺, and parallel edges add. */
  public static Model spacetimeGraph(
      List<Edge> edges, List<? extends IExpr> sources, List<? extends IExpr> targets) {
    GraphBuilder builder = new GraphBuilder();
    edges.forEach(edge -> builder.edge(edge.from(), edge.to(), edge.weight()));
    return new Model(new GraphWalks(builder, List.copyOf(sources), List.copyOf(targets)));
  }

  /** Returns Brownian motions. Symbolic starts are taken in the order listed. */
  public static Model brownianMotions(
      List<? extends IExpr> starts, IExpr time, IExpr drift, IExpr volatility) {
    return new Model(BrownianMotions.of(List.copyOf(starts), time, drift, volatility));
  }

  /** Returns continuous-time walks on the integers, with rates to the right and to the left. */
  public static Model continuousWalks(
      List<? extends IExpr> starts, IExpr time, IExpr right, IExpr left) {
    return new Model(ContinuousWalks.of(List.copyOf(starts), time, right, left));
  }

  /** Returns continuous-time chains on 0 … m, with m + 1 rates of each kind. */
  public static Model birthDeathChains(
      List<? extends IExpr> starts,
      IExpr time,
      List<? extends IExpr> births,
      List<? extends IExpr> deaths) {
    return new Model(
        BirthDeathChains.of(List.copyOf(starts), time, List.copyOf(births), List.copyOf(deaths)));
  }

  /** Returns n, the number of particles at the start. */
  public int particles() {
    return motion.actors();
  }

  Motion motion() {
    return motion;
  }
}
