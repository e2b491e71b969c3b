package org.ghostwalk.particles.dynamics;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** One step of two walkers at 0 and 2, whose four pairs of paths can be listed by hand. */
class PerformanceWeightTest {
  private final Lab lab = new Lab();

  @Test
  void survivorsWeighTheProductOfTheirSteps() {
    lab.same(
        "PerformanceWeight[LatticeWalks[{0,2},1,{p,q}],#,{}]&/@{{-1,1},{-1,3},{1,3}}",
        "{q^2,p*q,p^2}");
  }

  @Test
  void aCollisionLeavesAPairOfGhosts() {
    lab.same("PerformanceWeight[LatticeWalks[{0,2},1,{p,q}],{},{{1,1}}]", "p*q");
  }

  @Test
  void twoSurvivorsNeverShareASite() {
    lab.same("PerformanceWeight[LatticeWalks[{0,2},1,{p,q}],{1,1},{}]", "0");
  }
}
