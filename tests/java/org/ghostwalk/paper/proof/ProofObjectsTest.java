package org.ghostwalk.paper.proof;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Castings and performances, and the maps between them. */
class ProofObjectsTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{-1,1,3,5},{};177;15",
        "{1,5},{{3,3}};163;53",
        "{1,3},{{5,5}};147;39",
        "{},{{3,3},{3,3}};54;18",
        "{},{{1,1},{3,3}};39;21",
        "{1,99},{{3,3}};0;0"
      })
  @Tag(Lab.SLOW)
  void theObjectsRoundTripThroughSymja(String state, int castings, int successful) {
    lab.eval(
        "a={LatticeWalks[{0,2,4,6},3,EdgeWeight->w],"
            + state
            + "}; c=Castings@@a; p=Performances@@a;");
    lab.same(
        "Lookup[VerifyInvolution@@a,{\"Holds\",\"Castings\",\"Successful\"}]",
        "{True," + castings + "," + successful + "}");
    lab.same(
        "{Length[Union[c]],Length[Union[p]],Count[Rehearse/@c,_SpuriousCrossing]}",
        "{" + castings + "," + successful + "," + (castings - successful) + "}");
    lab.same("{Involution/@Involution/@c,Rehearse/@Attribution/@p}", "{c,p}");
  }

  @Test
  @Tag(Lab.SLOW)
  void coalescenceRelabelsToAnnihilation() {
    lab.eval("m=LatticeWalks[{0,2,4,6},2,{1,1}]; c=CoalescencePerformances[m];");
    lab.same(
        "{Length[c],Count[CancellativeLabeling[#][\"Survivors\"]&/@c,{}]}",
        "{256,ExtinctionWeight[m]}");
    lab.same("Rehearse[Attribution[#]]&/@CancellativeLabeling/@c", "CancellativeLabeling/@c");
  }

  @Test
  void randomPerformancesFollowTheirSeedAndTheWeights() {
    lab.eval("m=LatticeWalks[{0,2},1,1/4]; draw[s_]:=RandomPerformance[m,RandomSeeding->s]");
    lab.same("draw[7]", "draw[7]");
    assertThat(lab.eval("Count[Table[draw[s][\"Survivors\"],{s,800}],{}]").toIntDefault())
        .isBetween(110, 190);
    lab.eval("a={LatticeWalks[{0,2,4},2],{2},{{0,2}}}");
    lab.same(
        "Union[Table[RandomPerformance@@Append[a,RandomSeeding->s],{s,120}]]",
        "Union[Performances@@a]");
  }

  @Test
  void aLongRandomRunIsTheOneThatTheWholeGraphGives() {
    lab.same(
        "RandomPerformance[LatticeWalks[{0,2,4,6},75,1/3],RandomSeeding->5][[2]]",
        "RandomPerformance[LatticeWalks[{0,2,4,6},75,EdgeWeight->(If[#3>#2,1/3,2/3]&)],RandomSeeding->5][[2]]");
    lab.same("RandomPerformance[LatticeWalks[{0},2,{10^-400,10^-800}]][\"Survivors\"]", "{2}");
  }
}
