package org.ghostwalk.particles.formula;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** The worked examples of the paper, each named by its label. */
class PaperTest {
  private final Lab lab = new Lab();

  @Test
  void exZSmallest() {
    lab.eval("m=LatticeWalks[{0,2},1,{1,1}]");
    lab.same("GhostDeterminant[m,#,{}]&/@{{-1,1},{-1,3},{1,3},{1,1}}", "{1,1,1,0}");
    lab.same(
        "GhostMatrix[m,{},{{1,1}}]", "{{TauPlus[1,1],TauMinus[1,1]},{TauPlus[1,2],TauMinus[1,2]}}");
    lab.same(
        "{TauReduce[PolynomialDet[GhostMatrix[m,{},{{1,1}}]],{1}],PerformanceWeight[m,{},{{1,1}}]}",
        "{1,1}");
  }

  @Test
  void eqFormal() {
    lab.same(
        "TauReduce[{TauPlus[1,2]*TauMinus[1,1],TauPlus[1,1]*TauMinus[1,2],x*TauPlus[1,1]},#]&/@{{1},{-1}}",
        "{{-1,0,x*TauPlus[1,1]},{0,1,x*TauPlus[1,1]}}");
  }

  @Test
  void exFunnel() {
    lab.eval("m=" + Lab.FUNNEL + "; states=Partition[#,2]&/@Tuples[{lo,hi},4];");
    String expected = "2*(Times@@Flatten[#/.{lo->a,hi->b}])&/@states";
    lab.same("GhostDeterminant[m,{},#]&/@states", expected);
    lab.same("PerformanceWeight[m,{},#]&/@states", expected);
    lab.same("Expand[Total[OutcomeProbability[m,{},#]&/@states]/.b->1-a]", "1");
    lab.same(
        "Sort[#[\"PermutationSign\"]*#[\"TauSign\"]&/@LeibnizTerms[m,{},{{lo,hi},{lo,hi}}]]",
        "{-1,-1,1,1,1,1}");
    lab.eval("odd=SpacetimeGraph[{x1->v,x2->v,x3->v,{v,lo,a},{v,hi,b}},{x1,x2,x3},{lo,hi}]");
    lab.same(
        "{GhostDeterminant[odd,{hi},{{lo,lo}}],PerformanceWeight[odd,{hi},{{lo,lo}}],VerifyAnnihilation[odd][\"States\"]}",
        "{a^2*b,a^2*b,8}");
  }

  @Test
  void remFormulaEdgeCases() {
    lab.eval("m=LatticeWalks[{0,0,0,0,0,0},0]; g=LatticeWalks[{0,2,4},2,EdgeWeight->w]");
    lab.same("#[m,{},{{0,0},{0,0},{0,0}}]&/@{GhostDeterminant,PerformanceWeight}", "{6,6}");
    lab.same(
        "{GhostDeterminant[m,{0,0},{{0,0},{0,0}}],GhostDeterminant[g,{0,2,2},{}],PerformanceWeight[g,{0,2,2},{}]}",
        "{0,0,0}");
    lab.same(
        "GhostDeterminant[g,{2},{{2,2}},GhostSigns->{-1}]", "PerformanceWeight[g,{2},{{2,2}}]");
  }

  @Test
  void eqIntroLaplace() {
    lab.eval(
        "m=LatticeWalks[{0,2,4,6},3,EdgeWeight->w]; p[i_,y_]:=PathWeight[m,2*i-2,y];"
            + "z=Expand[Total[(-1)^(Total[#]+1)*p[#[[1]],3]*p[#[[2]],1]*PolynomialDet[Outer[p,Complement[Range[4],#],{1,5}]]&/@Subsets[Range[4],{2}]]];");
    lab.same(
        "{GhostDeterminant[m,{1,5},{{1,3}}],GhostDeterminant[m,{5,1},{{3,1}}],z===0}",
        "{z,z,False}");
  }

  @Test
  void exPfaffianN4() {
    lab.eval(
        "m=LatticeWalks[{0,2,4,6},2,EdgeWeight->w]; a=PairwiseMatrix[m];"
            + "z=Expand[a[[1,2]]*a[[3,4]]-a[[1,3]]*a[[2,4]]+a[[1,4]]*a[[2,3]]];");
    lab.same("{ExtinctionWeight[m],PairwiseCoalescenceWeight[m]}", "{z,z}");
  }

  @Test
  void corIidWalk() {
    lab.eval(
        "w[x_,y_]:=Binomial[3,(3+y-x)/2]*p^((3+y-x)/2)*q^((3-y+x)/2); ys=Range[-3,9,2];"
            + "a[x_,z_]:=Sign[z-x]*Expand[2*Total[w[Min[x,z],#[[2]]]*w[Max[x,z],#[[1]]]&/@Subsets[ys,{2}]]+Total[w[x,#]*w[z,#]&/@ys]];");
    lab.same(
        "PairwiseMatrix[LatticeWalks[{0,2,4,6},3,{p,q}]]", "Expand[Outer[a,{0,2,4,6},{0,2,4,6}]]");
    lab.same(
        "ExtinctionWeight[LatticeWalks[{0,2,4,6},3,p]]",
        "14*p^12-84*p^11+252*p^10-490*p^9+690*p^8-744*p^7+620*p^6-390*p^5+177*p^4-54*p^3+9*p^2");
  }

  @Test
  void figIntroAnnihilation() {
    lab.same(
        "#[LatticeWalks[{4,6,8,10},6,{1,1}],{4,10},{{2,8}}]&/@{GhostDeterminant,PerformanceWeight}",
        "{8001,8001}");
  }

  @Test
  void figAnnihilationPerformance() {
    lab.eval(
        "m=NorthEastPaths[{{0,10},{1,8},{2,6},{3,4},{4,2}},{{8,16},{10,14},{12,12},{14,10},{16,6}}]");
    lab.same(
        "#[m,{{16,6}},{{{12,12},{14,10}},{{8,16},{10,14}}}]&/@{GhostDeterminant,PerformanceWeight}",
        "{445476724650237280,445476724650237280}");
  }
}
