package org.ghostwalk.particles.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Half-lines, walls and Brownian windows, against long finite systems and fine lattices. */
class InfiniteStartsTest {
  private final Lab lab = new Lab();

  /** In three steps no walker from further away can matter. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Interval[{-Infinity,3}]|Range[-10,2,2]|{}",
        "Interval[{1,Infinity}]|Range[2,14,2]|{}",
        "All|Range[0,14,2]|ReflectingWall->0",
        "All|Range[0,14,2]|ReflectingWall->-1",
        "All|Range[2,14,2]|AbsorbingWall->0",
        "All|Range[-8,6,2]|AbsorbingWall->{None,7}",
        "Interval[{3,Infinity}]|Range[4,14,2]|AbsorbingWall->-1"
      })
  void latticeWalksAreThoseOfALongFiniteSystem(String starts, String finite, String wall) {
    lab.eval(
        "m[s_]:=LatticeWalks[s,3,1/3,AnnihilationProbability->1/4,InitialDensity->2/3,Sequence@@Flatten[{"
            + wall
            + "}]]");
    for (String question :
        List.of(
            "SurvivorCorrelation[m[%s],{1,5}]",
            "SurvivorCountLaw[m[%s],Interval[{1,5}]]",
            "SurvivorProduct[m[%s],If[1<=#<=3,#-7,1]&]")) {
      lab.same(question.formatted(starts), question.formatted(finite));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Interval[{-Infinity,0}]|Range[-19,0]|{}",
        "All|Range[0,20]|ReflectingWall->0",
        "Interval[{2,Infinity}]|Range[2,20]|AbsorbingWall->0"
      })
  void continuousWalksAreThoseOfALongFiniteSystem(String starts, String finite, String wall) {
    lab.eval(
        "f[s_]:=SurvivorCorrelation[ContinuousWalks[s,1/2,{1,1/3},AnnihilationProbability->1/2,Sequence@@Flatten[{"
            + wall
            + "}]],{1,3},WorkingPrecision->20]");
    lab.close("f[" + starts + "]", "f[" + finite + "]", 14);
  }

  @Test
  void aBoundedIntervalOfSitesIsAFiniteSystem() {
    lab.same(
        "SurvivorCountLaw[LatticeWalks[Interval[{-1,7}],3]]",
        "SurvivorCountLaw[LatticeWalks[{0,2,4,6},3]]");
  }

  @Test
  void sitesThatNoWalkerReachesAreExactlyEmpty() {
    lab.same(
        "SurvivorCorrelation[ContinuousWalks[Interval[{-Infinity,0}],1,{0,1}],{1},WorkingPrecision->20]",
        "0");
    lab.same("SurvivorCorrelation[LatticeWalks[Interval[{-Infinity,0}],3],{5}]", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Interval[{-Infinity,0}]|{}|Erfc[x]/(2*Sqrt[Pi])+E^(-x^2/2)/Sqrt[2*Pi]*(1+Erf[x/Sqrt[2]])/2",
        "All|AbsorbingWall->0|Erf[x]/Sqrt[Pi]",
        "All|ReflectingWall->0|(Erf[x]+Sqrt[2]*E^(-x^2/2)*Erfc[x/Sqrt[2]])/Sqrt[Pi]"
      })
  void brownianDensitiesAreClosedForms(String starts, String wall, String density) {
    lab.same(
        "VerifyIdentity[SurvivorCorrelation[BrownianMotions["
            + starts
            + ",1,AnnihilationProbability->0,Sequence@@Flatten[{"
            + wall
            + "}]],{x}],"
            + density
            + "][\"Holds\"]",
        "True");
  }

  /** The lattice has the spacing 1/10, and its starts end half a step beyond 0. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"All|{}", "Interval[{-Infinity,11/10*s}]|{}", "All|AbsorbingWall->-s/10"})
  @Tag(Lab.SLOW)
  void aBrownianWindowIsTheLimitOfTheLattice(String starts, String wall) {
    lab.eval(
        "law[head_,s_]:=SurvivorCountLaw[head["
            + starts
            + ",s^2,AnnihilationProbability->1/2,Sequence@@Flatten[{"
            + wall
            + "}]],Interval[{1,21}*s/10],WorkingPrecision->8]");
    lab.eval("b=law[BrownianMotions,1]; l=law[LatticeWalks,10]");
    lab.close("b[0]", "l[0]", 2);
    lab.close("b[1]", "l[1]", 2);
  }

  @Test
  @Tag(Lab.SLOW)
  void aWindowsLawHasTheMeanAndTheParityOfTheClosedForms() {
    lab.eval(
        "m=BrownianMotions[All,1]; law=SurvivorCountLaw[m,Interval[{0,3}],WorkingPrecision->20]");
    lab.close("Total[Values[law]]", "1", 18);
    lab.close("Total[Keys[law]*Values[law]]", "CertifiedN[3*SurvivorCorrelation[m,{0}],20]", 17);
    lab.close("Total[(-1)^Keys[law]*Values[law]]", "CertifiedN[Erfc[3/2],20]", 16);
    lab.close(
        "SurvivorProduct[m,If[0<#<3,1/3,1]&,WorkingPrecision->20]",
        "Total[3^-Keys[law]*Values[law]]",
        15);
  }

  @Test
  void anEmptyIntervalIsAClosedForm() {
    lab.same(
        "SurvivorProduct[BrownianMotions[All,t,AnnihilationProbability->0],If[0<#<x,0,1]&]",
        "Erfc[x/(2*Sqrt[t])]");
  }

  @Test
  void symbolicEndsInAnOrderThatCannotBeMeantAreRefused() {
    lab.eval("m[o___]:=BrownianMotions[All,t,AnnihilationProbability->0,o]");
    lab.refuses("SurvivorProduct[m[],If[#<b&&#>a,0,1]&]", "does not change at b");
    lab.refuses("SurvivorProduct[m[],If[Sqrt[t]<#<0,0,1]&]", "cannot be");
    lab.refuses("SurvivorProduct[m[ReflectingWall->0],If[-b<#<b,0,1]&]", "cannot be");
    for (String position : List.of("-Sqrt[t]", "-t", "-1-x^2")) {
      lab.refuses(
          "SurvivorCorrelation[m[AbsorbingWall->0],{" + position + "}]", "inside the boundary");
      lab.refuses(
          "SurvivorCorrelation[BrownianMotions[{1,2},t,AbsorbingWall->0],{" + position + "}]",
          "inside the boundary");
    }
    lab.same("SurvivorProduct[m[AbsorbingWall->0],If[a<#<-1,0,1]&]", "1");
    lab.same("SurvivorProduct[m[],If[Abs[#-a]<1,0,1]&]", "Erfc[1/Sqrt[t]]");
    lab.eval(
        "SurvivorCorrelation[BrownianMotions[Interval[{a,Infinity}],t,ReflectingWall->0],{1}]");
    assertThat(lab.notices()).contains("starts", "inside the boundary");
  }

  @Test
  void theWholeAndAWindowTooWideAreRefused() {
    lab.refuses(
        "SurvivorCountLaw[BrownianMotions[Interval[{-Infinity,0}],1]]", "whole of an infinite");
    lab.refuses("SurvivorProduct[BrownianMotions[All,1],If[#>0,-1,1]&]", "whole of an infinite");
    lab.refuses("SurvivorCountLaw[BrownianMotions[All,1.],Interval[{0,1000}]]", "SizeLimit");
  }
}
