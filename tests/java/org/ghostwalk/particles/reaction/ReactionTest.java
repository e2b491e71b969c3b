package org.ghostwalk.particles.reaction;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** Two fair walkers at 0 and 2 take one step. They meet on one of the four pairs of paths. */
class ReactionTest {
  private final Lab lab = new Lab();

  @Test
  void aMeetingAnnihilatesWithTheGivenProbability() {
    lab.same("ExtinctionWeight[LatticeWalks[{0,2},1,AnnihilationProbability->1/3]]", "1/4*1/3");
  }

  @Test
  void aMeetingThatDoesNotAnnihilateLeavesOneParticle() {
    lab.same("SurvivorCountLaw[LatticeWalks[{0,2},1,AnnihilationProbability->1/3]][1]", "1/4*2/3");
  }

  @Test
  void eachStartIsOccupiedWithItsOwnProbability() {
    lab.same("SurvivorCountLaw[LatticeWalks[{0,2},1,InitialDensity->{1/2,1/3}]][2]", "1/2*1/3*3/4");
  }

  @Test
  void densitiesFollowStartsThatAreEqualButSpeltDifferently() {
    lab.same(
        "SurvivorCountLaw[BrownianMotions[{5,(1+Sqrt[2])^2,3+2*Sqrt[2]},1,InitialDensity->{0,1,1/3}]]",
        "<|0->1/3,1->2/3,2->0,3->0|>");
  }
}
