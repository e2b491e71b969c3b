package org.ghostwalk.paper.prescribed;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** The example of the paper's section on prescribed annihilation (sec:prescribed). */
class PrescribedAnnihilationTest {
  private final Lab lab = new Lab();

  @Test
  void prescribingOnePairGivesAnInconsistentSystem() {
    lab.eval(
        "m=LatticeWalks[{0,2,4},5,{1,1}]; o={\"Ghost\",\"Survivor\",\"Ghost\"};"
            + " r=PrescribedAnnihilation[m,1,o];");
    lab.same(
        "Lookup[r,{\"Weights\",\"Rank\",\"AugmentedRank\"}]",
        "{{20,10,2,50,10,20,204,42,88,146},6,7}");
    lab.same(
        "Length/@SmallestInconsistentSubsystems[r[\"Matrix\"],r[\"Weights\"]]", "Table[6,{15}]");
  }

  @Test
  void prescribingNoPairIsSolvedByTheAnnihilationFormula() {
    lab.eval(
        "m=LatticeWalks[{0,2,4},5,{1,1}]; o={\"Ghost\",\"Survivor\",\"Ghost\"};"
            + " r=PrescribedAnnihilation[m,1,o];");
    lab.same("PrescribedAnnihilation[m,All,o][\"Solution\"]", "{0,0,0,2,2,-2}");
  }

  @Test
  void fourStepsLeaveTheSolutionOpen() {
    lab.eval(
        "m=LatticeWalks[{0,2,4},5,{1,1}]; o={\"Ghost\",\"Survivor\",\"Ghost\"};"
            + " r=PrescribedAnnihilation[m,1,o];");
    lab.same("PrescribedAnnihilation[LatticeWalks[{0,2,4},4,{1,1}],1,o][\"Unique\"]", "False");
  }

  @Test
  void poolingTwoHorizonsGivesAnInconsistentSystem() {
    lab.eval(
        "m=LatticeWalks[{0,2,4},5,{1,1}]; o={\"Ghost\",\"Survivor\",\"Ghost\"};"
            + " r=PrescribedAnnihilation[m,1,o];");
    lab.same(
        "Lookup[PrescribedAnnihilation[LatticeWalks[{0,2,4},4,{1,1}],1,o,PoolHorizons->{5}],{\"Consistent\",\"Horizons\"}]",
        "{False,Join[Table[4,{4}],Table[5,{10}]]}");
  }

  @Test
  void theWeightsOfAllPairsAddUpToTheUnprescribedWeight() {
    lab.eval(
        "m=LatticeWalks[{0,2,4},5,{1,1}]; o={\"Ghost\",\"Survivor\",\"Ghost\"};"
            + " r=PrescribedAnnihilation[m,1,o];");
    lab.eval(
        "z[k_]:=PrescribedAnnihilation[LatticeWalks[{0,2,4,6,8},4,1/3],k,Join[o,{\"Survivor\",\"Survivor\"}],IncludeZeroWeights->True][\"Weights\"]");
    lab.same("z[1]+z[2]+z[3]+z[4]", "z[All]");
  }
}
