package org.ghostwalk.particles.question;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** The laws of the survivors, against each other and against exact answers. */
class SurvivorLawsTest {
  private final Lab lab = new Lab();

  @Test
  void anOddNumberNeverDiesOut() {
    lab.same(
        "ExtinctionWeight/@{LatticeWalks[{0,2,4},T],BirthDeathChains[{0},1,{1,0},{0,1}]}", "{0,0}");
    lab.refuses("ExtinctionWeight[LatticeWalks[{0,1,2},1]]", "mixed parity");
  }

  @Test
  void lawsSumToOne() {
    lab.same("Total[Values[SurvivorCountLaw[LatticeWalks[2*Range[41],30,1/3]]]]", "1");
    lab.same("Total[Values[SurvivorCountLaw[LatticeWalks[{0,0,2,6,8,10,14},5,p]]]]", "1");
    lab.same("Total[Values[SurvivorCountLaw[BrownianMotions[{a,b,c,d,f},t]]]]", "1");
    lab.close(
        "Total[Values[SurvivorCountLaw[ContinuousWalks[Range[9],3],WorkingPrecision->30]]]",
        "1",
        28);
  }

  @Test
  void aCorrelationIsACoefficientOfTheSurvivorProduct() {
    lab.eval("m=LatticeWalks[{0,2,4,6,8},3,EdgeWeight->Function[{t,x,y},2+t+x^2+y]]");
    lab.same(
        "SurvivorCorrelation[m,{7,1,3,3}]",
        "Coefficient[SurvivorProduct[m,Function[y,1+Switch[y,1,a,3,b,7,c,_,0]]],a*b*c]");
  }

  @Test
  void anIntervalWeighsAsMuchAsItsSites() {
    lab.eval("m=LatticeWalks[{0,2,4,6,8},3,EdgeWeight->Function[{t,x,y},2+t+x^2+y]]");
    lab.same(
        "SurvivorWeight[m,{Interval[{-Infinity,3}]}]",
        "Total[SurvivorWeight[m,{#}]&/@{-3,-1,1,3}]");
  }

  @Test
  void aCorrelationAtOneSiteIsItsOccupationProbability() {
    lab.same("SurvivorCorrelation[LatticeWalks[{-4,-2,0,2,4},2],{0}]", "3/8");
  }

  @Test
  void aRealWeightGivesTheDigitsOfItsFraction() {
    lab.close(
        "SurvivorCountLaw[LatticeWalks[2*Range[12],200,0.3]][12]",
        "SurvivorCountLaw[LatticeWalks[2*Range[12],200,3/10]][12]",
        15);
  }

  @Test
  void workingPrecisionGivesTheDigitsOfTheExactAnswer() {
    lab.close(
        "ExtinctionWeight[LatticeWalks[2*Range[70],300,1/3],WorkingPrecision->40]",
        "ExtinctionWeight[LatticeWalks[2*Range[70],300,1/3]]",
        39);
  }

  @Test
  void anImpossibleCountIsAnExactZeroWithARealWeight() {
    lab.same("SurvivorCountLaw[LatticeWalks[Join[{2},2*Range[39]],120,0.3]][40]", "0");
  }

  @Test
  void aModelWithNoParticlesIsExtinct() {
    lab.same(
        "{ExtinctionWeight[LatticeWalks[{},3]],SurvivorCountLaw[LatticeWalks[{},3]],VerifyAnnihilation[LatticeWalks[{},3]][\"Holds\"]}",
        "{1,<|0->1|>,True}");
  }
}
