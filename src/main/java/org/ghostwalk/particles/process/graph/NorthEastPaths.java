package org.ghostwalk.particles.process.graph;

import com.google.common.collect.Lists;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.DiscreteMotion;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.process.WeightWarnings;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.space.GraphBuilder;
import org.ghostwalk.particles.space.Planarity;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Paths in ℤ² with steps North and East. Sources and targets run from northwest to southeast.
 *
 * @param weights of a step from and to; without them each step has weight 1
 */
public record NorthEastPaths(
    List<Point> starts, List<Point> targets, Optional<BinaryOperator<IExpr>> weights)
    implements DiscreteMotion {
  private static final Comparator<Point> ORDER =
      Comparator.<Point>comparingLong(p -> p.u() - p.v()).thenComparingLong(Point::u);

  /** A lattice point. */
  public record Point(long u, long v) {
    static Point of(IExpr given) {
      if (!given.isList2()) {
        throw new RefusalException(
            Symja.show(given) + " is not a lattice point. Write it as {u,v}.");
      }
      return new Point(
          Symja.integer(given.first(), "A coordinate"),
          Symja.integer(given.second(), "A coordinate"));
    }

    IExpr name() {
      return F.List(F.ZZ(u), F.ZZ(v));
    }
  }

  /** Checks and sorts the points. */
  public static NorthEastPaths of(
      List<? extends IExpr> sources,
      List<? extends IExpr> targets,
      Optional<BinaryOperator<IExpr>> weights) {
    return new NorthEastPaths(
        sources.stream().map(Point::of).sorted(ORDER).toList(),
        targets.stream().map(Point::of).distinct().sorted(ORDER).toList(),
        weights);
  }

  @Override
  public ParticleProcess process() {
    return new NorthEastSteps(weights);
  }

  @Override
  public Setting setting() {
    return Setting.of(sources(), Symja.list(targets, Point::name));
  }

  @Override
  public List<IExpr> sources() {
    return Lists.transform(starts, Point::name);
  }

  @Override
  public List<IExpr> sites(Job job) {
    return Lists.transform(targets, Point::name);
  }

  @Override
  public TransitionSource transitions(Job job, List<IExpr> positions, boolean reference) {
    if (weights.isPresent() || reference) {
      return GraphTransitions.of(graph(job));
    }
    return new TransitionSource() {
      @Override
      public <E> Transitions<E> in(ExpressionReader<E> reader) {
        return new PathCounts<>(NorthEastPaths.this, reader);
      }
    };
  }

  @Override
  public List<String> warnings() {
    return starts.isEmpty() || starts.stream().anyMatch(from -> top(from.u()) >= from.v())
        ? List.of()
        : List.of(WeightWarnings.NO_PATH);
  }

  @Override
  public IExpr position(IExpr given) {
    if (!targets.contains(Point.of(given))) {
      throw new RefusalException(
          Symja.show(given)
              + " is not a target. Use one of "
              + Symja.show(Symja.list(targets, Point::name))
              + ", or add it to them.");
    }
    return given;
  }

  @Override
  public OptionalInt compare(IExpr a, IExpr b) {
    return OptionalInt.of(ORDER.compare(Point.of(a), Point.of(b)));
  }

  @Override
  public Motion between(IExpr x, IExpr y) {
    return process().in(Setting.of(List.of(x), F.List(y)));
  }

  /** Between two staircases on which no point can reach another, paths can only swap by meeting. */
  @Override
  public boolean evidentlyPlanar() {
    return isStaircase(starts) && isStaircase(targets);
  }

  @Override
  public void requirePlanar(Job job) {
    if (!evidentlyPlanar()) {
      Planarity.require(graph(job), job);
    }
  }

  @Override
  public SpacetimeGraph graph(Job job, List<IExpr> positions) {
    long west = starts.stream().mapToLong(Point::u).min().orElse(0);
    long south = starts.stream().mapToLong(Point::v).min().orElse(0);
    long east = targets.stream().mapToLong(Point::u).max().orElse(west - 1);
    long north = targets.stream().mapToLong(Point::v).max().orElse(south - 1);
    DiscreteMotion.requireEdges(
        job, 2.0 * Math.max(0, east - west + 1) * Math.max(0, north - south + 1));
    GraphBuilder builder = new GraphBuilder();
    for (long u = west; u <= east && south <= north; u++) {
      long column = u;
      long bottom =
          starts.stream().filter(p -> p.u() <= column).mapToLong(Point::v).min().orElse(north + 1);
      for (long v = bottom; v <= top(u); v++) {
        IExpr from = new Point(u, v).name();
        for (Point to : List.of(new Point(u, v + 1), new Point(u + 1, v))) {
          if (to.v() <= top(to.u())) {
            builder.edge(from, to.name(), weights.map(w -> w.apply(from, to.name())).orElse(F.C1));
          }
        }
        job.tick(1000);
      }
    }
    Stream.concat(starts.stream(), targets.stream()).forEach(point -> builder.vertex(point.name()));
    return builder.build(
        SpacetimeGraph.Geometry.NORTH_EAST,
        sources(),
        sites(job),
        name -> Point.of(name).u() + Point.of(name).v());
  }

  /** Returns the highest point of a column from which a target can be reached. */
  private long top(long u) {
    return targets.stream()
        .filter(p -> p.u() >= u)
        .mapToLong(Point::v)
        .max()
        .orElse(Long.MIN_VALUE);
  }

  private static boolean isStaircase(List<Point> points) {
    return IntStream.range(1, points.size())
        .allMatch(
            i ->
                points.get(i).equals(points.get(i - 1))
                    || (points.get(i).u() > points.get(i - 1).u()
                        && points.get(i).v() < points.get(i - 1).v()));
  }
}
