package org.ghostwalk.paper.verify;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.SizeRing;
import org.ghostwalk.job.Job;
import org.ghostwalk.paper.proof.Casting;
import org.ghostwalk.paper.proof.Castings;
import org.ghostwalk.paper.proof.Crossing;
import org.ghostwalk.paper.proof.Numbered;
import org.ghostwalk.paper.proof.Performance;
import org.ghostwalk.paper.proof.Performances;
import org.ghostwalk.paper.proof.Rehearsal;
import org.ghostwalk.particles.formula.GhostDeterminant;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;

/** The bijective proof of {@code thm:annihilation}, casting by casting, in constant memory. */
public final class InvolutionCheck {
  private static final String CANDIDATE = "prop:attribution-candidate";
  private static final String BOUNDARY = "prop:rehearsal-boundary";
  private static final String BIJECTION = "prop:bijection";
  private static final String KEY_LEMMA = "lem:key-lemma";
  private static final String INVOLUTION = "thm:involution";
  private static final String SIGN = "prop:sign-identity";
  private static final String FIXED_POINTS = "fixed points = det M";
  private static final double STEPS_PER_VERTEX = 60;
  private static final int LEAST_BATCH = 4096;

  /**
   * The maps that the proof is about. A test puts a wrong one in the place of each, to see the
   * check fail.
   */
  record Maps(
      BiFunction<Performance, SpacetimeGraph, Casting> attribution,
      Function<Casting, Rehearsal> rehearsal,
      BiFunction<Casting, Crossing, Casting> swap,
      TauRule rule) {
    static final Maps PAPER =
        new Maps(Performance::attribution, Rehearsal::of, Casting::swap, TauRule.PAPER);
  }

  private final Maps maps;
  private final SpacetimeGraph graph;
  private final ComparisonRing<Polynomial> arena;
  private final Report report =
      new Report()
          .expect(CANDIDATE, BOUNDARY, BIJECTION, KEY_LEMMA, INVOLUTION, SIGN, FIXED_POINTS);
  private final Map<Long, Polynomial> edgeWeights = new HashMap<>();
  private Sum<Polynomial> fixedPoints;
  private long batch = LEAST_BATCH;
  private long successful;

  private InvolutionCheck(SpacetimeGraph graph, ComparisonRing<Polynomial> arena, Maps maps) {
    this.maps = maps;
    this.graph = graph;
    this.arena = arena;
    this.fixedPoints = arena.ring().sum();
  }

  /** Checks every statement on every candidate casting and every performance of a final state. */
  public static Report run(SpacetimeGraph graph, CheckedState outcome, Job job) {
    return run(graph, outcome, job, Maps.PAPER);
  }

  static Report run(SpacetimeGraph graph, CheckedState outcome, Job job, Maps maps) {
    RankedState state = outcome.on(graph);
    double steps = stepsPerFamily(graph);
    Numbered<Casting> castings = Castings.of(graph, state, job);
    long count = Numbered.require(castings.count(), "candidate castings", steps, 0, job);
    Indeterminates indeterminates = new Indeterminates();
    SizeRing.require(
        job,
        indeterminates,
        sizes ->
            GhostDeterminant.of(
                new GraphTransitions<>(graph, indeterminates.reader(sizes)),
                outcome,
                TauRule.PAPER));
    InvolutionCheck check =
        new InvolutionCheck(
            graph, ComparisonRing.exact(new PolynomialRing(job), indeterminates), maps);
    for (long i = 0; i < count; i++) {
      job.tick(steps);
      check.examine(castings.get(i));
    }
    Numbered<Performance> performances = Performances.of(graph, state, job);
    long performed = Numbered.require(performances.count(), "performances", steps, 0, job);
    for (long i = 0; i < performed; i++) {
      job.tick(0);
      check.examine(performances.get(i));
    }
    return check.conclude(outcome, count, performed);
  }

  /** Returns the steps that examining one family of paths takes. */
  static double stepsPerFamily(SpacetimeGraph graph) {
    return STEPS_PER_VERTEX * graph.familyLength();
  }

  /** Returns the edges of some paths, with repeats, in order. Equal lists mean equal weights. */
  static long[] edges(List<ImmutableIntArray> paths) {
    long[] edges = new long[paths.stream().mapToInt(path -> path.length() - 1).sum()];
    int count = 0;
    for (ImmutableIntArray path : paths) {
      for (int i = 1; i < path.length(); i++) {
        edges[count++] = (long) path.get(i - 1) << Integer.SIZE | path.get(i);
      }
    }
    Arrays.sort(edges);
    return edges;
  }

  private void examine(Casting casting) {
    Rehearsal rehearsal = maps.rehearsal().apply(casting);
    for (Crossing crossing : rehearsal.valid()) {
      record(KEY_LEMMA, !maps.swap().apply(casting, crossing).isCandidate(), casting);
    }
    if (rehearsal.spurious().isPresent()) {
      Casting partner = maps.swap().apply(casting, rehearsal.spurious().get());
      record(KEY_LEMMA, partner.isCandidate(), casting);
      record(
          INVOLUTION,
          partner.isCandidate()
              && partner.sign() == -casting.sign()
              && partner.involution().equals(casting)
              && Arrays.equals(edges(partner.paths()), edges(casting.paths())),
          casting);
      return;
    }
    successful++;
    RankedState state = casting.state();
    record(BOUNDARY, rehearsal.performance().filter(this::endsAsPrescribed).isPresent(), casting);
    record(
        BIJECTION,
        rehearsal
            .performance()
            .map(p -> maps.attribution().apply(p, graph))
            .equals(Optional.of(casting)),
        casting);
    long ascending = IntStream.range(0, state.pairs()).filter(j -> state.sign(j) > 0).count();
    record(SIGN, casting.sign() == (ascending % 2 == 0 ? 1 : -1), casting);
    addFixedPoint(casting);
  }

  private void examine(Performance performance) {
    Casting casting = maps.attribution().apply(performance, graph);
    record(CANDIDATE, casting.isCandidate(), casting);
    record(
        BIJECTION,
        maps.rehearsal().apply(casting).performance().equals(Optional.of(performance))
            && Arrays.equals(edges(casting.paths()), edges(performance.allPaths())),
        casting);
  }

  /** Runs the dynamics on a performance's paths, and compares the final state with its own. */
  private boolean endsAsPrescribed(Performance performance) {
    return Performance.ofEvolution(graph, performance.attribution(graph).paths())
        .state()
        .unnumbered()
        .equals(performance.state().unnumbered());
  }

  private void addFixedPoint(Casting casting) {
    Ring<Polynomial> ring = arena.ring();
    fixedPoints.add(
        ring.product(
            Arrays.stream(edges(casting.paths()))
                .mapToObj(
                    edge ->
                        edgeWeights.computeIfAbsent(
                            edge,
                            key ->
                                arena
                                    .reader()
                                    .read(
                                        graph
                                            .weight((int) (edge >> Integer.SIZE), (int) edge)
                                            .orElseThrow())))
                .toList()));
    if (fixedPoints.terms().size() >= batch) {
      Polynomial total = fixedPoints.total();
      fixedPoints = ring.sum().add(total);
      batch = Math.max(LEAST_BATCH, total.terms() / 4);
    }
  }

  private Report conclude(CheckedState outcome, long castings, long performances) {
    report.record(
        BIJECTION,
        successful == performances,
        particulars -> {
          particulars.put("Successful", F.ZZ(successful));
          particulars.put("Performances", F.ZZ(performances));
        });
    Polynomial determinant =
        GhostDeterminant.of(new GraphTransitions<>(graph, arena.reader()), outcome, maps.rule());
    arena.compare(report, FIXED_POINTS, determinant, fixedPoints.total(), Map.of());
    return report
        .put("Method", "Exact")
        .put("Castings", F.ZZ(castings))
        .put("Successful", F.ZZ(successful))
        .put("Failed", F.ZZ(castings - successful))
        .put("Performances", F.ZZ(performances))
        .over(castings + performances > 0, "candidate casting and no performance");
  }

  private void record(String statement, boolean holds, Casting casting) {
    if (!holds) {
      report.record(
          statement,
          false,
          particulars ->
              particulars.put(
                  "Paths", Symja.list(casting.paths(), path -> Symja.list(graph.names(path)))));
    }
  }
}
