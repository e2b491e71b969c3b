package org.ghostwalk.particles.question;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Digits and exact zeros of questions in continuous time. */
class ContinuousDigitsTest {
  private final Lab lab = new Lab();

  /** The values were computed outside this project. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ExtinctionWeight[BrownianMotions[Range[12],100],o]; 25; 6796984759587765138880977
          SurvivorCountLaw[BrownianMotions[Range[12],100],o][12]; 85; 1092865293649008047057555
          SurvivorCountLaw[ContinuousWalks[{0,1,3},2,{2/3,1/3},PeriodicBoundary->5],o][1]; 25; 9263105248194471413068467
          SurvivorCorrelation[ContinuousWalks[{0,1,2,4},2,{2/3,1/3},PeriodicBoundary->5],{4},o]; 25; 1934901295737977048482977
          ExtinctionWeight[BrownianMotions[{0,1},3,PeriodicBoundary->5],o]; 25; 7710245000630448088688928
          SurvivorCountLaw[BrownianMotions[{1,2},1,AbsorbingWall->0],o][2]; 25; 2634107627028115585991328
          SurvivorCountLaw[BrownianMotions[{0,2},1],Interval[{0,Infinity}],o][2]; 25; 3602616190584665907802528
          CoalescenceProbability[BrownianMotions[{0,1},1,AnnihilationProbability->0],{2},{1/3},o]; 25; 2133037480664212675082467
          SurvivorCorrelation[BrownianMotions[All,1,AnnihilationProbability->0],{0,1},o]; 25; 2305892694175108201158903
          SurvivorCorrelation[BrownianMotions[All,2,InitialDensity->3],{0},o]; 25; 1981138264632872083687932
          SurvivorCountLaw[ContinuousWalks[All,50,AnnihilationProbability->0],Interval[{1,3}],o][0]; 25; 7640901489978681672471161
          SurvivorCountLaw[LatticeWalks[{0,2,4},10^9],o][3]; 38; 7136496445877781280088408
          PathWeight[ContinuousWalks[{0},10^9],0,0,o]; 29; 1261566261167775806838539
          ExtinctionWeight[BrownianMotions[{0,60},1],o]; 417; 2564656203756111600033397
          ExtinctionWeight[BrownianMotions[{0,3},2,{5,3/2}],o]; 25; 3173105078629141028295349
          OutcomeProbability[BrownianMotions[{0,1,3},1],{2},{{1,-1}},o]; 27; 3156208862622701649511651
          OutcomeProbability[BrownianMotions[{0,1,3},1],{Interval[{1,Infinity}]},{{Interval[{-Infinity,0}],Interval[{0,2}]}},o]; 26; 7381969118400655486361873
          ExtinctionWeight[ContinuousWalks[{0,1,3,4},2,{7/10,3/10}],o]; 25; 3744921890019549115802617
          ExtinctionWeight[BirthDeathChains[{0,1,3,4},1,{1,1,1,1,1,0},{0,1,2,3,4,5}],o]; 25; 6377171375262235935174407
          N[ExtinctionWeight[BrownianMotions[{0,60},1]],30]; 417; 2564656203756111600033397
          """)
  void digitsAreRightAndSurviveArithmetic(String question, int scale, String digits) {
    lab.same("o=WorkingPrecision->30; Round[" + question + "*10^" + scale + "]", digits);
  }

  @Test
  void aMachineTimeGivesRightDigitsAfterCancellation() {
    lab.close(
        "SurvivorCountLaw[BrownianMotions[Range[12],100.]][12]",
        "1092865293649008047057555/10^85",
        15);
  }

  @Test
  void aProbabilityBelowTheRangeOfDoublesKeepsItsDigits() {
    lab.close(
        "ExtinctionWeight[BrownianMotions[{0,60},1.]]", "2564656203756111600033397/10^417", 15);
    lab.close(
        "N[2*SurvivorCountLaw[BrownianMotions[{0,60},1]][0],30]",
        "2*2564656203756111600033397/10^417",
        23);
  }

  @Test
  void coincidentParticlesGiveAnExactZero() {
    lab.same("SurvivorCountLaw[BrownianMotions[{0,0,1,2,3,4},1.]][6]", "0");
    lab.same("SurvivorWeight[BrownianMotions[{0,1,2,3},1.],{1,1}]", "0");
  }

  @Test
  void atTimeZeroImpossibleCountsAreExactZeros() {
    lab.same(
        "Values[SurvivorCountLaw[#,WorkingPrecision->20]][[{1,3}]]&/@{BrownianMotions[{0,0,1,2},0],ContinuousWalks[{0,0,1,2},0]}",
        "{{0,0},{0,0}}");
  }
}
