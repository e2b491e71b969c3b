package org.ghostwalk.particles.process.lattice;

import com.google.common.base.Verify;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.Moves;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.GraphBuilder;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The spacetime graph of lattice walks. A ring's is a cylinder, and an absorbing wall is a site
 * that holds whatever reaches it.
 */
record LatticeGraph(LatticeWalks walks) {
  /** How many steps show whether every step has an indeterminate of its own. */
  private static final int PROBED_STEPS = 64;

  private static final double SMALL_EDGES = 20_000;
  private static final double WORTH_PROBING_EDGES = 1e5;

  /** Returns the sites that some walker can occupy after t steps, ascending. */
  List<Long> sitesAt(long t) {
    Boundary boundary = walks.boundary();
    Sites.Range space = boundary.isPeriodic() ? Boundary.NONE.sites() : boundary.sites();
    Set<Long> sites = new TreeSet<>();
    int spacing = walks.space().spacing();
    long[] next = {space.low(), space.low()};
    for (long x : walks.starts()) {
      int parity = Math.floorMod(x, spacing);
      long y = Math.max(x - t, next[parity] + Math.floorMod(x - t - next[parity], spacing));
      for (; y <= Math.min(x + t, space.high()); y += spacing) {
        sites.add(reduced(y));
      }
      next[parity] = y;
      boundary.walls().stream()
          .filter(wall -> wall.absorbs() && Math.abs(x - wall.site()) <= t)
          .forEach(wall -> sites.add(wall.site()));
    }
    return List.copyOf(sites);
  }

  SpacetimeGraph build(Job job, List<IExpr> positions) {
    long steps = walks.steps();
    List<Long> starts = walks.starts();
    double span = starts.isEmpty() ? 0 : Iterables.getLast(starts) - starts.get(0) + 2.0;
    Sites.Range space = walks.boundary().sites();
    double width = Math.min(span + steps, space.high() - space.low() + 3.0);
    double edges = Math.min(starts.size() * (steps + 1.0), width) * steps;
    DiscreteMotion.requireEdges(job, edges);
    if (edges > WORTH_PROBING_EDGES && steps >= PROBED_STEPS && looksGeneric(starts.get(0))) {
      job.require(Math.pow(2, (double) steps), 0);
    }
    GraphBuilder builder = new GraphBuilder();
    for (long t = 0; t < steps && edges > 0; t++) {
      for (long x : sitesAt(t)) {
        addSteps(builder, t, x);
        job.tick(1000);
      }
    }
    Set<Long> ends = new TreeSet<>(sitesAt(steps));
    positions.forEach(position -> ends.add(Symja.integer(position, "A position")));
    List<IExpr> targets = ends.stream().map(y -> name(steps, y)).toList();
    targets.forEach(builder::vertex);
    return builder.build(
        SpacetimeGraph.Geometry.LATTICE,
        starts.stream().map(x -> name(0, x)).toList(),
        targets,
        name -> Symja.integer(name.first(), "A time"));
  }

  /** Draws homogeneous walks step by step, unless the whole graph is small enough for a picture. */
  Optional<DiscreteMotion.Run> draw(Job job, ToIntFunction<List<IExpr>> choice) {
    long steps = walks.steps();
    if (walks.actors() * (steps + 1.0) * steps <= SMALL_EDGES) {
      return Optional.empty();
    }
    DiscreteMotion.requireEdges(job, (double) walks.actors() * steps);
    List<IExpr> ways = List.of(walks.weights().at(0, 0, -1), walks.weights().at(0, 0, 1), F.C0);
    List<List<IExpr>> paths = new ArrayList<>();
    for (long start : walks.starts()) {
      List<IExpr> path = new ArrayList<>(List.of(name(0, start)));
      for (long t = 1, x = start; t <= steps; t++) {
        job.tick(1000);
        x += 2L * choice.applyAsInt(ways) - 1;
        path.add(name(t, x));
      }
      // Stopping is a choice on the whole graph too, so a seed gives the same run here as there.
      Verify.verify(choice.applyAsInt(List.of(F.C1)) == 0);
      paths.add(path);
    }
    GraphBuilder builder = new GraphBuilder();
    Comparator<IExpr> bySite = Comparator.comparing(IExpr::second);
    paths.stream().flatMap(List::stream).sorted(bySite).forEach(builder::vertex);
    paths.stream()
        .flatMap(path -> IntStream.range(1, path.size()).mapToObj(i -> path.subList(i - 1, i + 1)))
        .distinct()
        .forEach(
            step ->
                builder.edge(
                    step.get(0),
                    step.get(1),
                    ways.get(bySite.compare(step.get(0), step.get(1)) < 0 ? 1 : 0)));
    SpacetimeGraph graph =
        builder.build(
            SpacetimeGraph.Geometry.LATTICE,
            Lists.transform(paths, path -> path.get(0)),
            paths.stream().map(Iterables::getLast).distinct().sorted(bySite).toList(),
            name -> Symja.integer(name.first(), "A time"));
    return Optional.of(
        new DiscreteMotion.Run(
            graph,
            paths.stream()
                .map(path -> ImmutableIntArray.copyOf(path.stream().mapToInt(graph::vertex)))
                .toList()));
  }

  private void addSteps(GraphBuilder builder, long t, long x) {
    if (walks.boundary().walls().stream().anyMatch(wall -> wall.absorbs() && wall.site() == x)) {
      // What the wall holds keeps the weight of all its paths, as a ghost does.
      builder.edge(name(t, x), name(t + 1, x), walks.weights().either());
      return;
    }
    for (int step : walks.weights().steps()) {
      Moves.Move move = new Moves.Move(step, walks.weights().at(t, x, x + step));
      builder.edge(name(t, x), name(t + 1, move.end(x, walks.boundary(), true)), move.weight());
    }
  }

  private long reduced(long site) {
    return walks.boundary().isPeriodic()
        ? Math.floorMod(site, walks.boundary().sites().high() + 1)
        : site;
  }

  /** Tells, without building the graph, whether its 2^T paths are likely to be 2^T terms. */
  private boolean looksGeneric(long x) {
    return LongStream.range(0, PROBED_STEPS)
            .mapToObj(t -> walks.weights().at(t, x + t % 2, x + 1 - t % 2))
            .filter(weight -> weight.isAST() && !weight.head().isBuiltInSymbol())
            .distinct()
            .count()
        == PROBED_STEPS;
  }

  private static IExpr name(long t, long x) {
    return F.List(F.ZZ(t), F.ZZ(x));
  }
}
