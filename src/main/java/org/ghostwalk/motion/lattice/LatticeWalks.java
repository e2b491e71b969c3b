package org.ghostwalk.motion.lattice;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.DiscreteMotion;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.PlotRange;
import org.ghostwalk.motion.Routes;
import org.ghostwalk.motion.TransitionSource;
import org.ghostwalk.motion.Transitions;
import org.ghostwalk.motion.graph.GraphTransitions;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.ball.Precision;
import org.ghostwalk.space.GraphBuilder;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Walks on ℤ with steps ±1.
 *
 * @param starts ascending
 * @param time a natural number, or symbolic
 */
public record LatticeWalks(List<Long> starts, IExpr time, Weights weights)
    implements DiscreteMotion {
  /** How many steps show whether every step has an indeterminate of its own. */
  private static final int PROBED_STEPS = 64;

  private static final double WORTH_PROBING_EDGES = 1e5;

  /** The weight of the step from x at time t to y. */
  public interface Weights {
    IExpr at(long t, long x, long y);
  }

  /** The same two weights everywhere. */
  public record Homogeneous(IExpr right, IExpr left) implements Weights {
    @Override
    public IExpr at(long t, long x, long y) {
      return y > x ? right : left;
    }

    /** Returns the weights p and 1 − p, with the subtraction left for the ring to do exactly. */
    public static Homogeneous biased(IExpr p) {
      return new Homogeneous(p, Symja.plus(F.C1, F.Times(F.CN1, p)));
    }
  }

  /** Checks the parameters and sorts the sources. */
  public static LatticeWalks of(List<? extends IExpr> sources, IExpr time, Weights weights) {
    if (Line.isConstant(time) || !time.equals(Line.nonNegative(time, "The number of steps"))) {
      if (Line.integer(time, "The number of steps") < 0) {
        throw new RefusalException(
            "The number of steps is "
                + time
                + ", which is negative. Give a natural number or a symbol.");
      }
    }
    return new LatticeWalks(
        sources.stream().map(x -> Line.integer(x, "A starting position")).sorted().toList(),
        time,
        weights);
  }

  public boolean symbolicTime() {
    return !time.isInteger();
  }

  /** Returns the number of steps, refusing a symbolic one. */
  public long steps() {
    if (symbolicTime()) {
      throw new RefusalException(
          "This has no closed form in the symbolic number of steps "
              + Symja.show(time)
              + ". Give a number. With the same weights at every step, a symbol works in"
              + " PathWeight, GhostDeterminant, PairwiseMatrix, ExtinctionWeight, SurvivorWeight"
              + " and SurvivorCountLaw.");
    }
    return Line.integer(time, "The number of steps");
  }

  @Override
  public List<IExpr> sources() {
    return Lists.transform(starts, F::ZZ);
  }

  @Override
  public List<IExpr> answer(Routes routes) {
    return symbolicTime() && weights instanceof Homogeneous same
        ? routes.inClosedForm(new BinomialForm(this, same, routes.job()))
        : DiscreteMotion.super.answer(routes);
  }

  @Override
  public TransitionSource transitions(Job job, List<IExpr> positions, boolean reference) {
    if (reference || !evidentlyPlanar() || !(weights instanceof Homogeneous same)) {
      return GraphTransitions.of(
          graph(job, positions.stream().filter(y -> !y.isInterval()).toList()));
    }
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return new LatticeTransitions<>(LatticeWalks.this, same, reader);
      }
    };
  }

  @Override
  public List<IExpr> sites(Job job) {
    job.require(Math.pow((double) steps(), 2), 0);
    return Lists.transform(sitesAt(steps()), F::ZZ);
  }

  @Override
  public boolean isNumeric() {
    return !symbolicTime()
        && weights instanceof Homogeneous same
        && Line.isConstant(same.right())
        && Line.isConstant(same.left());
  }

  @Override
  public Precision precision() {
    return weights instanceof Homogeneous same
        ? Precision.of(List.of(same.right(), same.left()))
        : Precision.EXACT;
  }

  @Override
  public IExpr position(IExpr given) {
    return Line.site(given, symbolicTime());
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return of(List.of(x), time, weights);
  }

  @Override
  public boolean evidentlyPlanar() {
    return starts.stream().allMatch(x -> (x - starts.get(0)) % 2 == 0);
  }

  @Override
  public void requirePlanar(Job job) {
    if (!evidentlyPlanar()) {
      long other =
          starts.stream().filter(x -> (x - starts.get(0)) % 2 != 0).findFirst().orElseThrow();
      throw new RefusalException(
          "The starting positions "
              + starts.get(0)
              + " and "
              + other
              + " have mixed parity, so the walkers can swap without meeting and the formulas do"
              + " not hold. Start all on even sites or all on odd ones, or use ContinuousWalks.");
    }
  }

  @Override
  public PlotRange plotRange(Job job) {
    return PlotRange.of(PlotRange.Kind.SITES, sites(job));
  }

  @Override
  public void requireProbabilities(Job job) {
    if (weights instanceof Homogeneous same) {
      DiscreteMotion.requireLaw(List.of(same.right(), same.left()), "of a step");
    } else {
      DiscreteMotion.super.requireProbabilities(job);
    }
  }

  /** Returns the sites that some walker can occupy after t steps, ascending. */
  public List<Long> sitesAt(long t) {
    List<Long> sites = new ArrayList<>();
    long[] next = {Long.MIN_VALUE, Long.MIN_VALUE};
    for (long x : starts) {
      int parity = (int) (x & 1);
      for (long y = Math.max(x - t, next[parity]); y <= x + t; y += 2) {
        sites.add(y);
      }
      next[parity] = x + t + 2;
    }
    Collections.sort(sites);
    return sites;
  }

  @Override
  public SpacetimeGraph graph(Job job, List<IExpr> positions) {
    long steps = steps();
    double span = starts.isEmpty() ? 0 : starts.get(actors() - 1) - starts.get(0) + 2.0;
    double edges = Math.min(actors() * (steps + 1.0), span + steps) * steps;
    DiscreteMotion.requireEdges(job, edges);
    if (edges > WORTH_PROBING_EDGES && steps >= PROBED_STEPS && looksGeneric()) {
      job.require(Math.pow(2, (double) steps), 0);
    }
    GraphBuilder builder = new GraphBuilder();
    for (long t = 0; t < steps && edges > 0; t++) {
      for (long x : sitesAt(t)) {
        builder.edge(name(t, x), name(t + 1, x - 1), weights.at(t, x, x - 1));
        builder.edge(name(t, x), name(t + 1, x + 1), weights.at(t, x, x + 1));
        job.tick(1000);
      }
    }
    Set<Long> ends = new TreeSet<>(sitesAt(steps));
    positions.forEach(position -> ends.add(Line.integer(position, "A position")));
    List<IExpr> targets = ends.stream().map(y -> name(steps, y)).toList();
    targets.forEach(builder::vertex);
    return builder.build(
        SpacetimeGraph.Geometry.LATTICE,
        starts.stream().map(x -> name(0, x)).toList(),
        targets,
        name -> Line.integer(name.first(), "A time"));
  }

  /** Tells, without building the graph, whether its 2^T paths are likely to be 2^T terms. */
  private boolean looksGeneric() {
    long x = starts.get(0);
    return LongStream.range(0, PROBED_STEPS)
            .mapToObj(t -> weights.at(t, x + t % 2, x + 1 - t % 2))
            .filter(weight -> weight.isAST() && !weight.head().isBuiltInSymbol())
            .distinct()
            .count()
        == PROBED_STEPS;
  }

  private static IExpr name(long t, long x) {
    return F.List(F.ZZ(t), F.ZZ(x));
  }
}
