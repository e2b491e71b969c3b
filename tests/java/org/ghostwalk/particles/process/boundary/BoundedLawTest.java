package org.ghostwalk.particles.process.boundary;

import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every boundary against a route that has no images: the dynamics, a chain, or a table. */
class BoundedLawTest {
  private static final List<String> BOUNDARIES =
      List.of(
          "AbsorbingWall->-1",
          "ReflectingWall->0",
          "AbsorbingWall->{None,5}",
          "ReflectingWall->{None,4}",
          "AbsorbingWall->{-1,5}",
          "ReflectingWall->{0,5}",
          "AbsorbingWall->-2,ReflectingWall->{None,4}",
          "ReflectingWall->-1,AbsorbingWall->{None,6}");

  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> walks() {
    return Combinators.combine(
            Arbitraries.of("{0}", "{0,2}", "{2,2,4}", "{0,2,4}", "All"),
            Arbitraries.integers().between(0, 5),
            Arbitraries.of("1/2", "1/3"),
            Arbitraries.of(
                Stream.concat(BOUNDARIES.stream(), Stream.of("PeriodicBoundary->6")).toList()),
            reactions())
        .filter(
            (starts, steps, p, boundary, reaction) ->
                !starts.equals("All") || boundary.matches("Per.*|.*\\d.*,.*\\d.*"))
        .as(
            (starts, steps, p, boundary, reaction) ->
                "LatticeWalks["
                    + String.join(",", starts, steps.toString(), p, boundary, reaction)
                    + "]");
  }

  @Provide
  Arbitrary<String> reactions() {
    return Combinators.combine(Arbitraries.of("1", "0", "1/3"), Arbitraries.of("1", "2/3"))
        .as((theta, rho) -> "AnnihilationProbability->" + theta + ",InitialDensity->" + rho);
  }

  @Provide
  Arbitrary<String> boundaries() {
    return Arbitraries.of(BOUNDARIES);
  }

  @Property(tries = 60, seed = "21")
  @net.jqwik.api.Tag(Lab.SLOW)
  void theLawsAgreeWithTheDynamics(@ForAll("walks") String model) {
    lab.same("VerifySurvivors[" + model + "][\"Holds\"]", "True");
  }

  @Property(tries = 6, seed = "22")
  @net.jqwik.api.Tag(Lab.SLOW)
  void aClosedFormAtAWallAgreesWithTheTable(@ForAll("reactions") String reaction) {
    for (String wall : BOUNDARIES.subList(0, 4)) {
      String law = "Values[SurvivorCountLaw[LatticeWalks[{0,4},%s," + wall + "," + reaction + "]]]";
      lab.same(law.formatted("T") + "/.T->5", law.formatted("5"));
    }
  }

  /** With rates that differ by 10^−40 there are no images, so the other route is taken. */
  @Property(tries = 12, seed = "23")
  void imagesInContinuousTimeAgreeWithTheRouteForADrift(
      @ForAll("boundaries") String boundary, @ForAll("reactions") String reaction) {
    String call =
        "SurvivorCorrelation[ContinuousWalks[{0,1,4},2,{1,%s},"
            + boundary
            + ","
            + reaction
            + "],{2},WorkingPrecision->25]";
    lab.close(call.formatted("1"), call.formatted("1+10^-40"), 22);
  }

  @ParameterizedTest
  @ValueSource(strings = {"AbsorbingWall", "ReflectingWall"})
  void aRightWallMirrorsALeftOne(String option) {
    for (String model :
        List.of("ContinuousWalks[%s,2,{%s}", "BrownianMotions[%s,2,{0,1+0*Max[%s]}")) {
      lab.close(
          "SurvivorCountLaw["
              + model.formatted("{1,2,4}", "1,2")
              + ","
              + option
              + "->0],WorkingPrecision->25][1]",
          "SurvivorCountLaw["
              + model.formatted("-{1,2,4}", "2,1")
              + ","
              + option
              + "->{None,0}],WorkingPrecision->25][1]",
          22);
    }
  }

  /** Two walls are read off a table of the sites; one wall, near the starts, is swept. */
  @ParameterizedTest
  @CsvSource({"AbsorbingWall,0", "AbsorbingWall,1", "ReflectingWall,0", "ReflectingWall,-1"})
  void aSecondWallOutOfReachChangesNothing(String option, int wall) {
    for (String steps : List.of("8", "13,{2,2}")) {
      String law = "SurvivorCountLaw[LatticeWalks[%s*{2,4,4,6,10,12,18,20,22,26,28},%s,%s->%s]]";
      String two = law.formatted(1, steps, option, "{" + wall + ",60}");
      lab.same(law.formatted(1, steps, option, wall), two);
      lab.same(law.formatted(-1, steps, option, "{None," + -wall + "}"), two);
    }
  }

  @Test
  void longWalksAtAWallAgreeWithTheClosedForm() {
    String law = "SurvivorCountLaw[LatticeWalks[{0,2,6},%s,AbsorbingWall->-1]%s][2]";
    lab.close(
        law.formatted("10^6", ",WorkingPrecision->20"),
        "CertifiedN[" + law.formatted("T", "") + "/.T->10^6,20]",
        18);
  }

  @Test
  @Tag(Lab.SLOW)
  void twoParticlesThatHaveLeftAStripLeaveNobody() {
    lab.close(
        // Each is still inside with a chance of about e^(−π²/2), or 1%.
        "ExtinctionWeight[BrownianMotions[{1,2},9,AbsorbingWall->{0,3}],WorkingPrecision->3]",
        "1",
        1);
  }

  @Test
  @Tag(Lab.SLOW)
  void symbolicBrownianStartsAtAWallGiveTheNumbers() {
    lab.close(
        "CertifiedN[SurvivorCountLaw[BrownianMotions[{a,b},t,AbsorbingWall->0]][1]/.{a->1,b->3,t->2},20]",
        "SurvivorCountLaw[BrownianMotions[{1,3},2,AbsorbingWall->0],WorkingPrecision->20][1]",
        18);
  }

  @Test
  void countingWeightsAreProbabilitiesTimesAPower() {
    lab.same(
        "Values[SurvivorCountLaw[LatticeWalks[{0,2,4},3,{1,2},AbsorbingWall->{-1,5}]]]",
        "3^9*Values[SurvivorCountLaw[LatticeWalks[{0,2,4},3,1/3,AbsorbingWall->{-1,5}]]]");
  }

  @Test
  void aProductNeedNotBeConstantBehindAWall() {
    String call = "SurvivorProduct[LatticeWalks[{0,2},%s,AbsorbingWall->{None,3}],If[#<1,2,3]&]";
    lab.same(call.formatted("T") + "/.T->3", call.formatted("3"));
  }

  @Test
  void oneWayWalksAtAWallRaiseNoMessage() {
    lab.same("Values[SurvivorCountLaw[LatticeWalks[{0,2},3,{1,0},ReflectingWall->0]]]", "{0,1}");
  }

  @Test
  void aProductThatIsConstantFarAwayHasAClosedForm() {
    String call = "SurvivorProduct[LatticeWalks[{0,2,4},%s],If[0<#<3,#+u,z]&]";
    lab.same("Expand[" + call.formatted("T") + "/.T->4]", call.formatted("4"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "AbsorbingWall->{3,-1};not to the left of the right wall",
        "AbsorbingWall->-1,ReflectingWall->-2;two boundaries on its left",
        "ReflectingWall->{None,1};wrong side of the wall at 1",
        "AbsorbingWall->{-1,3,5};Give {left,right}",
        "PeriodicBoundary->4,AbsorbingWall->-1;a ring has no ends",
        "PeriodicBoundary->5;Herman's protocol"
      })
  void aBoundaryThatCannotBeIsRefusedWithItsCause(String options, String cause) {
    lab.refuses("ExtinctionWeight[LatticeWalks[{0,2},1," + options + "]]", cause);
  }

  @Test
  void aModelThatLacksOnlyDigitsIsToldJustThat() {
    lab.refuses(
        "ExtinctionWeight[ContinuousWalks[{1,2},1,{1&,2}]]",
        "model. Ask for digits with the option WorkingPrecision");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Exact", "Reference"})
  void weightsWithAConstantTotalCountPathsOnARing(String method) {
    String call =
        "SurvivorCorrelation[LatticeWalks[{0,2,6},5,%s,PeriodicBoundary->8],{1},Method->\""
            + method
            + "\"]";
    lab.same(call.formatted("{2,1}"), "3^15*" + call.formatted("2/3"));
  }
}
