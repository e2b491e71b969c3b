package org.ghostwalk.formula;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Survivor laws and closed forms. */
class LawsTest {
  private final Lab lab = new Lab();

  @Test
  void viciousWalkersObeyTheirProductFormula() {
    lab.same(
        "Table[SurvivorCountLaw[LatticeWalks[2*Range[n],t,{1,1}]][n],{n,9},{t,0,7}]",
        "Table[Times@@Flatten[Table[(n+i+j-1)/(i+j-1),{j,t},{i,j}]],{n,9},{t,0,7}]");
  }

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

  @ParameterizedTest
  @ValueSource(strings = {"", ",p", ",{1,1}", ",{p,q}", ",{2,-2}", ",0", ",{q,q}", ",j"})
  void binomialShortcutsAndClosedFormsAgreeWithTheGraph(String weights) {
    lab.eval(
        "ask[t_,o___]:=With[{m=LatticeWalks[{0,2,8},t"
            + weights
            + "],n=LatticeWalks[{0,0,2,6},t"
            + weights
            + "]},{PathWeight[m,0,2,o],PathWeight[m,0,t-2,o],PairwiseMatrix[n,o],ExtinctionWeight[n,o],Values[SurvivorCountLaw[m,o]],SurvivorWeight[m,{5},o],GhostDeterminant[m,{6},{{2,0}},o]}];"
            + " closed=ask[T];");
    for (int steps = 0; steps <= 4; steps++) {
      lab.same("ask[" + steps + "]", "ask[" + steps + ",Method->\"Reference\"]");
      lab.same("Expand[closed/.T->" + steps + "]", "ask[" + steps + "]");
    }
  }

  @Test
  void fairWalksHaveACompactForm() {
    lab.same(
        "ExtinctionWeight[LatticeWalks[{0,2,4,6},T]]",
        "With[{c=Binomial[2*T,T]/4^T},"
            + "1-2*c*(2*T+1)*(T^2+3*T+6)/((T+1)*(T+2)*(T+3))+4*c^2*(2*T+1)^2*(2*T+3)/((T+1)^2*(T+2)^2*(T+3))]");
    lab.eval("f=ExtinctionWeight[LatticeWalks[2*Range[8],T]]");
    lab.same(
        "{Length[f],FreeQ[f,Sum],f/.T->0,f/.T->11}",
        "{5,True,0,ExtinctionWeight[LatticeWalks[2*Range[8],11]]}");
    lab.same(
        "Check[ExtinctionWeight[LatticeWalks[{0,2,4,6},T,p]]/.{T->4,p->1/3},$Failed]",
        "3186688/14348907");
  }

  @Test
  void correlationsOfThreeSitesAndBoxes() {
    lab.eval("m=LatticeWalks[{0,2,4,6,8},3,EdgeWeight->Function[{t,x,y},2+t+x^2+y]]");
    lab.same(
        "SurvivorCorrelation[m,{7,1,3,3}]",
        "Coefficient[SurvivorProduct[m,Function[y,1+Switch[y,1,a,3,b,7,c,_,0]]],a*b*c]");
    lab.same(
        "SurvivorWeight[m,{Interval[{-Infinity,3}]}]",
        "Total[SurvivorWeight[m,{#}]&/@{-3,-1,1,3}]");
    lab.same("SurvivorCorrelation[LatticeWalks[{-4,-2,0,2,4},2],{0}]", "3/8");
  }

  @Test
  void realWeightsGiveRightDigitsAndExactZeros() {
    lab.close(
        "SurvivorCountLaw[LatticeWalks[2*Range[12],200,0.3]][12]",
        "SurvivorCountLaw[LatticeWalks[2*Range[12],200,3/10]][12]",
        15);
    lab.close(
        "ExtinctionWeight[LatticeWalks[2*Range[70],300,1/3],WorkingPrecision->40]",
        "ExtinctionWeight[LatticeWalks[2*Range[70],300,1/3]]",
        39);
    lab.same("SurvivorCountLaw[LatticeWalks[Join[{2},2*Range[39]],120,0.3]][40]", "0");
  }
}
