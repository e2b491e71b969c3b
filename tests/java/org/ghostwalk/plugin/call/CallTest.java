package org.ghostwalk.plugin.call;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** How arguments and options are read. */
class CallTest {
  private final Lab lab = new Lab();

  @Test
  void aFunctionListsItsOptions() {
    lab.same("Keys[Options[Pfaffian]][[1]]", "WorkingPrecision");
  }

  @Test
  void optionsMayComeInNestedLists() {
    lab.same(
        "ExtinctionWeight[LatticeWalks[{0,2},2,{AnnihilationProbability->1/3}],Options[ExtinctionWeight],{{SizeLimit->10^9}}]",
        "1/8");
  }

  @Test
  void aWrongNumberOfArgumentsIsToldEveryForm() {
    lab.refuses(
        "SurvivorCountLaw[1,2,3]",
        "given 3 arguments",
        "Write SurvivorCountLaw[model] or SurvivorCountLaw[model,window].");
  }

  @Test
  void aListInASignatureIsOneArgument() {
    lab.refuses(
        "ExtinctionWeight[BrownianMotions[{0,1},1,0,1]]", "given 4 arguments", "{mu,sigma}");
  }

  @Test
  void aModelTakesOnlyTheOptionsOfItsType() {
    lab.refuses("ExtinctionWeight[BrownianMotions[{0,1},1,EdgeWeight->w]]", "unknown option");
  }

  @Test
  void onlyAModelWithStepsCanPoolHorizons() {
    lab.refuses(
        "PrescribedAnnihilation[" + Lab.FUNNEL + ",1,{},PoolHorizons->{5}]", "number of steps");
  }
}
