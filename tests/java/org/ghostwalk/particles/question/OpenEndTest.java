package org.ghostwalk.particles.question;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Unbounded parts of an infinite system that hold finitely many particles. */
class OpenEndTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCountLaw[LatticeWalks[%s,4,1/3],Interval[{1,Infinity}]][2]; Interval[{-Infinity,0}]; -2*Range[0,5]
          SurvivorProduct[LatticeWalks[%s,4,p],If[#<0,#,1]&]; Interval[{0,Infinity}]; 2*Range[0,5]
          SurvivorCountLaw[ContinuousWalks[%s,1/4],Interval[{-Infinity,-1}],WorkingPrecision->8][2]; Interval[{0,Infinity}]; Range[0,14]
          SurvivorProduct[ContinuousWalks[%s,1/4,{2,1}],If[#>1,-1/2,1]&,WorkingPrecision->8]; Interval[{-Infinity,0}]; -Range[0,14]
          """)
  void aHalfLineOfWalkersIsAsALongRow(String call, String halfLine, String row) {
    lab.same(call.formatted(halfLine), call.formatted(row));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1/2"})
  void theMeanNumberOfClustersFromAnIntervalIsKnown(String theta) {
    lab.close(
        "(Total[Keys[#]*Values[#]]&)[SurvivorCountLaw[BrownianMotions[Interval[{0,1}],1,AnnihilationProbability->"
            + theta
            + "],WorkingPrecision->12]]",
        "CertifiedN[(1+1/Sqrt[Pi])/(1+" + theta + "),20]",
        10);
  }

  @Test
  @Tag(Lab.SLOW)
  void noBrownianInvaderIsTheLeadersLaw() {
    lab.close(
        "SurvivorCountLaw[BrownianMotions[Interval[{-Infinity,0}],1,AnnihilationProbability->0],Interval[{1,Infinity}],WorkingPrecision->5][0]",
        "84134474606854294859/10^20",
        4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCountLaw[LatticeWalks[Interval[{0,Infinity}],2],Interval[{0,Infinity}]]; infinitely many particles
          SurvivorProduct[BrownianMotions[Interval[{0,1}],1],If[#>0,2,1]&,WorkingPrecision->5]; between -1 and 1
          """)
  void refusals(String call, String cause) {
    lab.refuses(call, cause);
  }

  @Test
  void aWallEndsTheStarts() {
    lab.same("SurvivorProduct[LatticeWalks[All,2,AbsorbingWall->0],If[#<=4,0,1]&]", "3/8");
  }

  @Test
  void theWholeOfASystemFromAnIntervalHasItsOtherQuestions() {
    String model = "BrownianMotions[Interval[{0,1}],1,AnnihilationProbability->0";
    lab.same("ExtinctionWeight[" + model + ",InitialDensity->r]]", "E^-r");
    lab.close("SurvivorProduct[" + model + "],1/2&,WorkingPrecision->8]", "0.364439", 5);
  }
}
