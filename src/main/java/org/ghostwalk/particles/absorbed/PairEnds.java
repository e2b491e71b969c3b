package org.ghostwalk.particles.absorbed;

import com.google.common.collect.ContiguousSet;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.algebra.linear.ChainEquations;
import org.ghostwalk.algebra.linear.SparseChain;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.ball.Ball;
import org.ghostwalk.algebra.ring.ball.Precision;
import org.ghostwalk.algebra.solve.Computation;
import org.ghostwalk.algebra.solve.Solver;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.chain.ChainRoutes;
import org.ghostwalk.particles.chain.ParticleChain;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.space.Wall;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What two walls remove of walkers in all time, by the Pfaffian. Its entries come from the chain of
 * only two particles: by reflection, D is the chance that a wall removes both before they meet.
 */
record PairEnds(Removal question, Job job) implements ChainRoutes.Task {
  /** What the right wall adds to the tally. The left one adds 1, so no two ends have one tally. */
  private static final int RIGHT = 3;

  @Override
  public ParticleChain.Watch watch() {
    return new ParticleChain.Watch(0, wall -> question.tally(wall) * mark(wall), false);
  }

  @Override
  public List<Integer> counts() {
    return List.copyOf(ContiguousSet.closed(0, Math.min(2, question.motion().actors())));
  }

  /** Lists each particle alone, and then each two. Two on one site are none. */
  @Override
  public List<Map<IExpr, IExpr>> starts() {
    List<IExpr> sources = question.motion().sources();
    SkewMatrix<Map<IExpr, IExpr>> pairs =
        new SkewMatrix<>(
            sources.size(),
            (i, j) ->
                sources.get(i).equals(sources.get(j))
                    ? Map.of()
                    : ImmutableMap.of(sources.get(i), F.C1, sources.get(j), F.C1));
    return Stream.concat(
            sources.stream().map(x -> Map.<IExpr, IExpr>of(x, F.C1)), pairs.entries().stream())
        .toList();
  }

  @Override
  public int solves() {
    return 1;
  }

  /** Returns the values of all the starts for one wall after the other. */
  @Override
  public <E> List<E> values(
      ParticleChain chain, List<SparseChain.Row> starts, ChainEquations<E> equations) {
    List<E> values = new ArrayList<>();
    for (Wall wall : question.walls()) {
      List<List<E>> chances =
          equations.chances(
              List.of(
                  state -> chain.tally(state) == mark(wall),
                  state -> chain.tally(state) == 2 * mark(wall)));
      IntStream.range(0, starts.size())
          .forEach(
              i ->
                  values.add(
                      equations.mean(
                          starts.get(i), chances.get(i < question.motion().actors() ? 0 : 1))));
    }
    return values;
  }

  @Override
  public List<IExpr> ifEndless() {
    throw Removal.uncertainEnd();
  }

  @Override
  public List<IExpr> exactly(List<IExpr> values) {
    return new Solver(job, Precision.EXACT, false)
        .solve(
            new Computation() {
              @Override
              public <E> List<E> run(ExpressionReader<E> reader) {
                return law(reader.read(values), reader);
              }
            });
  }

  @Override
  public List<Ball> inBalls(List<Ball> values, ExpressionReader<Ball> reader) {
    return law(values, reader);
  }

  @Override
  public boolean vanishes(int count) {
    return question.rulesOut(count);
  }

  private <E> List<E> law(List<E> values, ExpressionReader<E> reader) {
    int actors = question.motion().actors();
    List<List<E>> byWall = Lists.partition(values, values.size() / question.walls().size());
    return question
        .law(
            reader,
            wall -> {
              List<E> own = byWall.get(question.walls().indexOf(wall));
              Iterator<E> pairs = own.listIterator(actors);
              return new Weighted<>(
                  own.subList(0, actors), new SkewMatrix<>(actors, (i, j) -> pairs.next()));
            },
            reader.ring().one())
        .weights();
  }

  private static int mark(Wall wall) {
    return wall.inward() > 0 ? 1 : RIGHT;
  }
}
