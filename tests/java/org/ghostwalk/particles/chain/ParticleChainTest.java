package org.ghostwalk.particles.chain;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The particles' own chain: where the formulas do not hold, and against them where they do. */
class ParticleChainTest {
  private static final String BY_CHAIN = ",Method->\"Chain\"]";
  private static final String RESTING =
      "LatticeWalks[{0,1,3},3,{1/2,1/3,1/6},AnnihilationProbability->1/3,InitialDensity->3/4,AbsorbingWall->-2,ReflectingWall->{None,4}]";

  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          MeanWaitingTime[LatticeWalks[{1,3},Infinity,PeriodicBoundary->5]; 8
          MeanWaitingTime[LatticeWalks[{0,1},Infinity,PeriodicBoundary->6]; Infinity
          MeanWaitingTime[LatticeWalks[{0,1},2,{1/2,1/2,0}]; 7/4
          SurvivorCountLaw[LatticeWalks[{0,1,2},4,PeriodicBoundary->5]; <|1->201/256,3->55/256|>
          SurvivorCountLaw[LatticeWalks[All,1,PeriodicBoundary->3]; <|1->3/4,3->1/4|>
          ExtinctionWeight[LatticeWalks[{0,1,2,3},3]; 841/4096
          PathWeight[LatticeWalks[{0},2,{a,b,1-a-b}],0,1; 2*a*b
          SurvivorWeight[%s,{1,2}; 7697/248832
          SurvivorCorrelation[%s,{1,2}; 112139/1990656
          SurvivorProduct[%s,#+3&; 114734369/4478976
          AbsorbedCountLaw[%s; <|0->39947/41472,1->761/20736,2->1/13824,3->0|>
          """)
  void whatIsNotPlanarNeedsTheOption(String call, String expected) {
    lab.same(call.formatted(RESTING) + BY_CHAIN, expected);
    lab.refuses(call.formatted(RESTING) + "]", "Method->\"Chain\"");
  }

  @Provide
  Arbitrary<String> questions() {
    return Combinators.combine(
            Arbitraries.of("LatticeWalks[{0,2,2,4},3,1/3", "ContinuousWalks[{0,1,4},1/2,{1,2}"),
            Arbitraries.of("PeriodicBoundary->6", "AbsorbingWall->{-1,5}", "ReflectingWall->{0,5}"),
            Arbitraries.of("AnnihilationProbability->1/3", "InitialDensity->2/3"),
            Arbitraries.of(
                "SurvivorCountLaw[%s]",
                "SurvivorCountLaw[%s],Interval[{1,3}]",
                "SurvivorWeight[%s],{1,Interval[{2,4}]}",
                "SurvivorCorrelation[%s],{1,3}",
                "SurvivorProduct[%s],#+2&"))
        .as(
            (motion, space, reaction, question) ->
                question.formatted(String.join(",", motion, space, reaction))
                    + ",WorkingPrecision->20");
  }

  @Property(tries = 30, seed = "32")
  void theChainAgreesWithTheFormulas(@ForAll("questions") String call) {
    lab.same(call + BY_CHAIN, call + "]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SurvivorCountLaw[ContinuousWalks[{0,1},1/2,{1,1/2}]",
        "SurvivorCorrelation[BirthDeathChains[{0,2},1,{3,2,1,0},{0,1,2,3}],{1}",
        "WaitingTimeMoment[ContinuousWalks[{0,1,3},2,{1,1/2},PeriodicBoundary->200],1,3"
      })
  void continuousTimeAgreesWithTheFormulas(String call) {
    lab.same(call + ",WorkingPrecision->8" + BY_CHAIN, call + ",WorkingPrecision->8]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LatticeWalks[{0,98},Infinity,ReflectingWall->{0,98}]; 28299265392478113138/10^16
          LatticeWalks[{2,10,30},Infinity,2/5,AnnihilationProbability->0,ReflectingWall->{0,40}]; 13105325725705880671/10^17
          """)
  void thePlannerTakesASparseSolve(String model, String expected) {
    lab.close("MeanWaitingTime[" + model + ",WorkingPrecision->25]", expected, 19);
  }

  @Test
  void aSparseSolveHasEveryDigitOfTheExactMoment() {
    for (String motion :
        List.of("LatticeWalks[{2,8},Infinity,1/3", "ContinuousWalks[{2,8},Infinity,{1,2}")) {
      String call =
          "WaitingTimeMoment[" + motion + ",AbsorbingWall->0,ReflectingWall->{None,16}],0,4";
      lab.close(call + ",WorkingPrecision->100]", call + "]", 99);
    }
  }

  @Test
  void aChainThatDoublesCannotSolveIsSolvedExactly() {
    String call =
        "MeanWaitingTime[ContinuousWalks[{60},Infinity,{10,1},AbsorbingWall->0,ReflectingWall->{None,100}],0";
    lab.close(call + ",WorkingPrecision->20]", call + "]", 19);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCountLaw[BrownianMotions[{0,1},1]; continuous space
          SurvivorCorrelation[LatticeWalks[All,2],{0}; infinitely many starts
          SurvivorCountLaw[LatticeWalks[{0,1},2,{1,1,1}]; add up to 1
          PairwiseMatrix[LatticeWalks[{0,2},2]; no ghosts
          VerifyPfaffian[LatticeWalks[{0,2},2]; exists only for the survivors
          SurvivorCountLaw[LatticeWalks[Range[30],30]; too large
          MeanWaitingTime[LatticeWalks[Range[9],Infinity,{1/3,1/3,1/3},PeriodicBoundary->99],WorkingPrecision->9; states
          """)
  void refusals(String call, String cause) {
    lab.refuses(call + BY_CHAIN, cause);
  }
}
