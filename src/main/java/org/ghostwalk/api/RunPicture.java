package org.ghostwalk.api;

import com.google.common.primitives.ImmutableIntArray;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.picture.Diagram;
import org.ghostwalk.exchange.picture.Drawing;
import org.ghostwalk.exchange.picture.RunPlot;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.PlotRange;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Chooses the drawing of a run: on its graph, or against the axes of the line. */
final class RunPicture {
  private RunPicture() {}

  static Drawing of(Motion motion, RandomRun run, Job job) {
    if (!motion.space().isOnLine()) {
      SpacetimeGraph graph = motion.discrete().graph(job);
      return new Diagram(graph)
          .run(
              run.paths().stream()
                  .filter(path -> !path.isEmpty())
                  .map(path -> ImmutableIntArray.copyOf(path.stream().mapToInt(graph::vertex)))
                  .toList(),
              run.meetings().stream().map(graph::vertex).toList());
    }
    Boundary boundary = motion.boundary();
    return RunPlot.of(
        run.paths().stream().map(path -> path.stream().map(RunPicture::event).toList()).toList(),
        Stream.concat(run.meetings().stream(), run.absorbed().stream())
            .map(RunPicture::event)
            .toList(),
        Stream.of(boundary.low(), boundary.high())
            .filter(end -> !end.isDirectedInfinity())
            .map(PlotRange::number)
            .toList(),
        boundary.isPeriodic(),
        PlotRange.number(motion.time()));
  }

  private static RunPlot.Event event(IExpr point) {
    if (!point.isList2() || !point.first().isReal() || !point.second().isReal()) {
      throw new RefusalException(
          Symja.show(point) + " is not a point {t,x} of a run. Give the result of RandomRun.");
    }
    return new RunPlot.Event(point.first().evalf(), point.second().evalf());
  }
}
