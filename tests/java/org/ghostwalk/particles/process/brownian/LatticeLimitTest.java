package org.ghostwalk.particles.process.brownian;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Brownian motion against lattice walks of many small steps. */
@Tag(Lab.SLOW)
class LatticeLimitTest {
  private final Lab lab = new Lab();

  /**
   * A lattice of spacing 1/20, or of 1/40 for a wall, is within a per cent or two of Brownian
   * motion.
   */
  @ParameterizedTest
  @ValueSource(strings = {"{}", "PeriodicBoundary->8*s", "AbsorbingWall->0", "ReflectingWall->0"})
  void brownianWindowsAndDensitiesAreLimitsOfTheLattice(String boundary) {
    lab.eval(
        "m[head_,s_,t_]:=head[{1,2,3}*s,t,Sequence@@Flatten[{"
            + boundary
            + "}],AnnihilationProbability->1/2]; b=m[BrownianMotions,1,1.];"
            + " l=m[LatticeWalks,12,144]");
    lab.close("SurvivorCorrelation[b,{1/2,5/2}]", "N[36*SurvivorCorrelation[l,{6,30}]]", 1);
    lab.eval("law=SurvivorCountLaw[b,Interval[{7,31}/12]]");
    lab.close("law[1]", "N[SurvivorCountLaw[l,Interval[{7,31}]][1]]", 2);
    lab.close("SurvivorProduct[b,If[7/12<#<31/12,0,1]&]", "law[0]", 14);
    lab.close(
        "SurvivorWeight[b,{Interval[{7,31}/12],Interval[{13,43}/12]}]",
        "N[SurvivorWeight[l,{Interval[{7,31}],Interval[{13,43}]}]]",
        1);
  }

  @Test
  void brownianMotionIsTheLimitOfLatticeWalks() {
    lab.close(
        "SurvivorCountLaw[LatticeWalks[{0,40,80,120},1600],WorkingPrecision->10][2]",
        "N[SurvivorCountLaw[BrownianMotions[{0,1,2,3},1]]][2]",
        3);
    lab.close(
        "20^3*OutcomeProbability[LatticeWalks[{0,40,120},1600],{80},{{40,-40}}]",
        "OutcomeProbability[BrownianMotions[{0,1,3},1.],{2},{{1,-1}}]",
        2);
  }
}
