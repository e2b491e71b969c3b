package org.ghostwalk.paper.verify;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.paper.proof.Coalescence;
import org.ghostwalk.paper.proof.Numbered;
import org.ghostwalk.paper.proof.Performance;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The cancellative labeling of {@code sec:pfaffian-map}, on every coalescence performance. */
public final class CoalescenceCheck {
  private static final String EVEN = "consecutive pairs have merged = every heir is even";
  private static final String ANNIHILATES =
      "every heir is even = the relabelled system annihilates completely";
  private static final String KEEPS =
      "the labeling keeps the weight, and leaves the odd heirs as survivors";

  private CoalescenceCheck() {}

  /** Checks that the three events are one. */
  public static Report run(SpacetimeGraph graph, Job job) {
    return run(graph, job, coalescence -> coalescence.cancellativeLabeling(graph));
  }

  /** Checks any labeling, so that a test can see a wrong one fail. */
  static Report run(SpacetimeGraph graph, Job job, Function<Coalescence, Performance> labeling) {
    double steps = InvolutionCheck.stepsPerFamily(graph);
    Numbered<Coalescence> all = Coalescence.all(graph, job);
    long count = Numbered.require(all.count(), "coalescence performances", steps, 0, job);
    Report report = new Report().expect(EVEN, ANNIHILATES, KEEPS);
    long pairwise = 0;
    for (long i = 0; i < count; i++) {
      job.tick(steps);
      Coalescence coalescence = all.get(i);
      List<ImmutableIntArray> lines = coalescence.lines();
      Performance relabelled = labeling.apply(coalescence);
      RankedState state = relabelled.state();
      ImmutableIntArray oddHeirs =
          ImmutableIntArray.copyOf(
              IntStream.range(0, lines.size())
                  .filter(line -> coalescence.members().get(line).size() % 2 == 1)
                  .map(line -> graph.rank(lines.get(line).get(lines.get(line).length() - 1)))
                  .sorted());
      Consumer<Map<String, IExpr>> paths =
          particulars ->
              particulars.put("Paths", Symja.list(lines, line -> Symja.list(graph.names(line))));
      report.record(EVEN, coalescence.pairsHaveMerged() == coalescence.allHeirsAreEven(), paths);
      report.record(ANNIHILATES, coalescence.allHeirsAreEven() == (state.survivors() == 0), paths);
      report.record(
          KEEPS,
          oddHeirs.equals(state.ranks().subArray(0, state.survivors()))
              && Arrays.equals(
                  InvolutionCheck.edges(lines), InvolutionCheck.edges(relabelled.allPaths())),
          paths);
      pairwise += coalescence.pairsHaveMerged() ? 1 : 0;
    }
    return report
        .put("Method", "Exact")
        .put("Performances", F.ZZ(count))
        .put("PairwiseCoalescences", F.ZZ(pairwise))
        .over(count > 0, "coalescence performance");
  }
}
