package org.ghostwalk.particles.sampling;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.ghostwalk.Lab;
import org.ghostwalk.job.Job;
import org.ghostwalk.job.Limits;
import org.ghostwalk.job.Listener;
import org.ghostwalk.particles.process.brownian.BrownianMotions;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Random runs, and their pictures. {@code WhatWorksWhereTest} holds them against the formulas. */
class RunsTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LatticeWalks[{0,2,2,2,3,6},9,{1/3,1/3,1/3},AbsorbingWall->-1]",
        "LatticeWalks[{0,2,4,6},4,EdgeWeight->(1/2&),AbsorbingWall->-1]",
        "ContinuousWalks[All,3,PeriodicBoundary->9]",
        "BirthDeathChains[{0,1,2,5},1,1&,#&]",
        "BrownianMotions[{1,1,2,3,4},1,AbsorbingWall->0,ReflectingWall->{None,5}]",
        "BrownianBridges[{0,1,2},9/10,{0,1}]",
        "SpacetimeGraph[{{a,u,1/3},{a,v,2/3},b->v},{a,b},{u,v}]"
      })
  void aRunAccountsForEveryParticleAndCanBeDrawn(String model, @TempDir Path folder) {
    lab.eval("r=RandomRun[" + model + ",RandomSeeding->1]");
    lab.same(
        "Length[r[\"Survivors\"]]+Length[r[\"Absorbed\"]]+2*Length[r[\"Meetings\"]]",
        "Length[r[\"Paths\"]]");
    lab.same("SubsetQ[Last/@r[\"Paths\"],Join[r[\"Meetings\"],r[\"Absorbed\"]]]", "True");
    lab.eval("SpacetimeDiagram[r," + Lab.quoted(folder.resolve("run.svg")) + "]");
    assertThat(folder.resolve("run.svg")).content().contains("#0072b2");
  }

  @Test
  void aSeedGivesTheSameRunsOnAnyNumberOfThreads() {
    ParticleSystem system =
        ParticleSystem.plain(BrownianMotions.of(List.of(F.C0, F.C1, F.C2), F.C1, F.C0, F.C1));
    List<List<List<IExpr>>> runs =
        IntStream.of(1, 4)
            .mapToObj(
                threads -> new Job(new Limits(OptionalDouble.empty(), threads), Listener.NONE, ""))
            .map(job -> new Runs(system, Optional.empty(), BigInteger.TEN, job).survivors(5000))
            .toList();
    assertThat(runs.get(0)).isEqualTo(runs.get(1));
    assertThat(runs.get(0).get(0)).isNotEqualTo(runs.get(0).get(64));
  }

  @Test
  void aTieInTheFirstBitsIsDecidedByTheNext() {
    long third = Long.divideUnsigned(-1, 3);
    for (long next : List.of(third - 4, third + 4)) {
      RandomGenerator random = List.of(third, next).iterator()::next;
      assertThat(new Chance(F.C1D3).happens(random)).isEqualTo(next < third);
    }
  }

  @Test
  void aWallRemovesAParticleThatFollowsAnother() {
    lab.same(
        "Min[RandomSurvivors[BrownianMotions[{1,30},1,{-30,1},AbsorbingWall->0],300,RandomSeeding->1]]>0",
        "True");
  }

  @Test
  void dataIsDrawnAsPointsWithErrorBars(@TempDir Path folder) {
    Path file = folder.resolve("data.tex");
    lab.eval("FormulaPlot[{t,{{1,2},{2,Around[3,1]}}},{t,0,3}," + Lab.quoted(file) + "]");
    assertThat(file).content().contains("only marks", "(1,2) (2,3)}", "(2,2) (2,3) (2,4)}");
  }

  @Test
  void aSurvivorPlotShowsTheFrequencies(@TempDir Path folder) {
    Path file = folder.resolve("runs.tex");
    lab.eval("SurvivorPlot[LatticeWalks[{0,2},1],{{},{},{},{-1,3}}," + Lab.quoted(file) + "]");
    assertThat(file).content().contains("(0,0.75) (2,0.25)}", "simulation");
    lab.eval("SurvivorPlot[LatticeWalks[{0,2},1],{{1}}]");
    assertThat(lab.notices()).contains("not shown");
  }

  @Test
  void aStepRoundARingIsDrawn(@TempDir Path folder) {
    Path file = folder.resolve("ring.tex");
    lab.eval(
        "SpacetimeDiagram[RandomRun[LatticeWalks[{0},1,0,PeriodicBoundary->8]],"
            + Lab.quoted(file)
            + "]");
    assertThat(file).content().contains("(8,0) (7,1)}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          RandomSurvivors[LatticeWalks[{0,2},3,p]]; needs numbers
          RandomSurvivors[LatticeWalks[{0,2},3,{1,1}]]; needs probabilities
          RandomSurvivors[LatticeWalks[All,3],5]; a window that holds finitely many
          RandomRun[ContinuousWalks[All,1]]; only lattice walks
          RandomSurvivors[BrownianMotions[{0,1},1,{10^17,1}]]; machine numbers
          RandomSurvivors[GeometricBrownianMotions[{1},1000,{1,1/1000}]]; machine numbers
          RandomSurvivors[MarkovParticles[{0,1},w]]; the particles' moves
          RandomSurvivors[LatticeWalks[{0,2},10^12]]; too large
          RandomSurvivors[LatticeWalks[{0,2},1],-1]; zero or more
          FormulaPlot[{t,{1,2}},{t,0,3}]; neither a curve nor data
          SurvivorPlot[LatticeWalks[{0,2},1],{{a}}]; no position of this model
          """)
  void refusals(String call, String cause) {
    lab.refuses(call, cause);
  }
}
