package org.ghostwalk.particles.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The diffusions behind a chart, the user's own process, and rates that depend on the site. */
class FurtherProcessesTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          OrnsteinUhlenbeckMotions[{1},2,{3,2,1/2}]; gauss[3-2/E,4*(1-E^-2),2]
          OrnsteinUhlenbeckMotions[{1},2,{3,2,-1/2}]; gauss[3-2*E,4*(E^2-1),2]
          OrnsteinUhlenbeckMotions[{1},2,{3,2,0}]; gauss[1,8,2]
          GeometricBrownianMotions[{1},2,{3,2}]; gauss[2,8,Log[2]]/2
          BrownianBridges[{1},2,{4,3}]; gauss[3,2/3,2]
          """)
  void oneParticleHasTheKnownDensity(String model, String density) {
    lab.eval("gauss[m_,v_,y_]:=Exp[-(y-m)^2/(2*v)]/Sqrt[2*Pi*v]");
    String expected = "CertifiedN[" + density + ",20]";
    lab.close("PathWeight[" + model + ",1,2,WorkingPrecision->20]", expected, 18);
    lab.close("CertifiedN[PathWeight[" + model + ",1,2],20]", expected, 18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCountLaw[GeometricBrownianMotions[{1,2},1,{0,1}],Interval[{-3,-1}]]; <|0->1,1->0,2->0|>
          SurvivorCorrelation[GeometricBrownianMotions[All,1,{0,1}],{-1}]; 0
          SurvivorCorrelation[GeometricBrownianMotions[All,t,{mu,1}],{y}]; 1/(2*Sqrt[Pi]*Sqrt[t]*y)
          LongTimeExpansion[SurvivorCountLaw[OrnsteinUhlenbeckMotions[{0,1},t,{0,1,1/2}]][2],t]; E^(-t/2)/Sqrt[Pi]
          ExtinctionWeight[MarkovParticles[{1,2,3,4},w,a]]; a[1,2]*a[3,4]-a[1,3]*a[2,4]+a[1,4]*a[2,3]
          SurvivorWeight[MarkovParticles[{1,2},w],{3,4}]; w[1,3]*w[2,4]-w[1,4]*w[2,3]
          ExtinctionWeight[MarkovParticles[{1,1},w,a]]; 1
          SurvivorProduct[BrownianMotions[{1},0],If[#<1,2,3]&]; 3
          SurvivorProduct[BrownianMotions[{0,1},2,{1,0}],If[#==3,z,1]&]; z
          SurvivorProduct[GeometricBrownianMotions[{1,2},0,{1,1}],If[#<=2,z,1]&]; z^2
          """)
  void values(String call, String expected) {
    lab.same(call, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCountLaw[%s,o][2]; MarkovParticles[{0,1,3,4},w,Erfc[(#2-#1)/2]&]; BrownianMotions[{0,1,3,4},1]
          SurvivorWeight[%s,{1},o]; MarkovParticles[{0,1,3},Exp[-(#2-#1)^2/2]/Sqrt[2*Pi]&,Erfc[(#2-#1)/2]&]; BrownianMotions[{0,1,3},1]
          SurvivorCorrelation[%s,{1,2},o]; ContinuousWalks[{0,1,3},1,{1&,1/2}]; ContinuousWalks[{0,1,3},1,{1,1/2}]
          SurvivorProduct[%s,If[#<1,-3,2]&,o]; ContinuousWalks[{0,1},1,{1&,1/2},ReflectingWall->0]; ContinuousWalks[{0,1},1,{1,1/2},ReflectingWall->0]
          SurvivorCountLaw[%s,o][2]; BirthDeathChains[{0,2},1,Max[0,3-#]&,#&]; BirthDeathChains[{0,2},1,{3,2,1,0},{0,1,2,3}]
          """)
  void aProcessGivenByFunctionsIsTheBuiltInOne(String call, String given, String builtIn) {
    lab.eval("o=WorkingPrecision->20");
    lab.close(call.formatted(given), call.formatted(builtIn), 18);
  }

  @Test
  void aQueueWithManyServersHasPoissonsLaw() {
    lab.close(
        "PathWeight[BirthDeathChains[{0},1,2&,#&],0,3,WorkingPrecision->20]",
        "CertifiedN[Exp[-2*(1-1/E)]*(2*(1-1/E))^3/6,20]", 18);
  }

  @Test
  void aRealValueOfTheUsersFunctionMakesTheAnswerReal() {
    assertThat(lab.eval("SurvivorWeight[MarkovParticles[{1},0.25&],{2}]").isInexactNumber())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ExtinctionWeight[GeometricBrownianMotions[{0,2},1,{0,1}]]; positive numbers
          ExtinctionWeight[BrownianBridges[{0,1},2,{0,2}]]; not before the horizon
          ExtinctionWeight[OrnsteinUhlenbeckMotions[{1,2},1,{0,1,1},AbsorbingWall->-1]]; Put it at 0
          ExtinctionWeight[OrnsteinUhlenbeckMotions[{1,2},1,{0,1,1},PeriodicBoundary->3]]; round a ring
          SurvivorCorrelation[GeometricBrownianMotions[All,1,{0,1},InitialDensity->2],{1}]; Poisson start
          SurvivorCountLaw[GeometricBrownianMotions[{1},1,{0,1}],Interval[{-d,d}]]; which they cannot be
          ExtinctionWeight[MarkovParticles[{1,2},w]]; chance a[x,y]
          SurvivorCorrelation[MarkovParticles[{1,2},w,a],{1}]; sums or integrals
          ExtinctionWeight[BirthDeathChains[{0,1},1,1-#&,#&],WorkingPrecision->9]; from the site 2 is -1
          ExtinctionWeight[BirthDeathChains[{1,2},5,#^2&,0&],WorkingPrecision->9,SizeLimit->10^8]; past the site
          ExtinctionWeight[BirthDeathChains[{1,2},1,1&,#&],WorkingPrecision->9,Method->"Chain"]; finitely many sites
          ExtinctionWeight[ContinuousWalks[All,1,{1&,1}],WorkingPrecision->9]; finitely many starts
          """)
  void refusals(String call, String cause) {
    lab.refuses(call, cause);
  }
}
