package org.ghostwalk.particles.process.lattice;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The closed forms of lattice walks, against the graph and against known products. */
class LatticeFormsTest {
  private final Lab lab = new Lab();

  @Test
  void pathWeightsIgnoreTheUsersVariables() {
    lab.same(
        "i=5; j=7; k=1; x=3; PathWeight[LatticeWalks[{0},4,{p,q}],0,#]&/@{2,1,6}", "{4*p^3*q,0,0}");
  }

  /** The product counts stars of vicious walkers (OEIS A102539). */
  @Test
  void viciousWalkersObeyTheirProductFormula() {
    lab.same(
        "Table[SurvivorCountLaw[LatticeWalks[2*Range[n],t,{1,1}]][n],{n,9},{t,0,7}]",
        "Table[Times@@Flatten[Table[(n+i+j-1)/(i+j-1),{j,t},{i,j}]],{n,9},{t,0,7}]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", ",p", ",{1,1}", ",{p,q}", ",{2,-2}", ",0", ",{q,q}", ",j"})
  @Tag(Lab.SLOW)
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
  @Tag(Lab.SLOW)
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
}
