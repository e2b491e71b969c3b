package org.ghostwalk.particles.process.transition;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SiteFunctionTest {
  private final Lab lab = new Lab();

  /** The reference is a finite system that covers all the sites that can reach −4 … 4. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "g[2]=z; g[4]=z; g[_]=1",
        "g[0]=w; g[y_]:=If[Abs[y]<3,z,1]",
        "h[y_,c_]:=If[Abs[y]<c,z,1]; g=h[#,3]&",
        "g=If[0<=#<=4&&EvenQ[#/2],z,1]&",
        "g=Piecewise[{{#,0<#<3}},1]&",
        "g=Which[#<1,1,#<3,z,True,1]&",
        "g=Function[y,z^Boole[y==2]]",
        "g=1+Boole[1<#<3]*#&",
        "g=If[#==2,Total[#^2&/@{1,2}],1]&"
      })
  void aFunctionThatIsSurelyOneFarAwayIsRead(String definition) {
    lab.eval("Clear[g,h];" + definition);
    lab.same(
        "SurvivorProduct[LatticeWalks[All,2],g]",
        "SurvivorProduct[LatticeWalks[Range[-8,8,2],2],g]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "g=If[MemberQ[{2,4},#],z,1]&",
        "g=If[EvenQ[#],z,1]&",
        "g[y_Integer]:=0; g[_]:=1",
        "g[y_]:=0/;EvenQ[y]; g[_]:=1",
        "g[y_]:=If[y>0,g[y-1],1]",
        "g=If[IntegerQ[##],z,1]&"
      })
  void aFunctionThatOnlyLooksLikeOneAtASymbolIsRefused(String definition) {
    lab.eval("Clear[g];" + definition);
    lab.refuses("SurvivorProduct[LatticeWalks[All,2],g]", "1 far out");
  }

  @Test
  void aConditionALocalNameAndACurriedRuleAreRead() {
    lab.eval("cond[y_]:=z/;1<y<5; cond[_]:=1; curried[a_][y_]:=If[1<y<5,a,1]");
    lab.eval("local[y_]:=With[{u=3},If[Abs[y-u]<2,z,1]]");
    lab.same(
        "SurvivorProduct[LatticeWalks[All,2],#]&/@{cond,local,curried[z]}",
        "Table[3/8+z/2+z^2/8,{3}]");
  }

  @Test
  void aRuleWithATestIsNotTakenForAConstant() {
    lab.eval("Clear[g]; g[y_?Positive]:=0; g[_]:=1");
    lab.refuses("SurvivorProduct[BrownianMotions[{0,1},1],g]", "piecewise constant");
  }

  @Test
  void aChainWithNegativeEndsCutsTheLine() {
    lab.close(
        "SurvivorProduct[BrownianMotions[{0,1},1],If[-2<#<-1,0,1]&,WorkingPrecision->20]",
        "SurvivorCountLaw[BrownianMotions[{0,1},1],Interval[{-2,-1}],WorkingPrecision->20][0]",
        18);
  }

  @Test
  void aChainWithNegativeEndsHoldsAtSites() {
    lab.eval("Clear[g]; g[y_]:=If[-3<y<-1,z,1]");
    lab.same("SurvivorProduct[LatticeWalks[{0},2],g]", "3/4+z/4");
  }
}
