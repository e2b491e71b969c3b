package org.ghostwalk.paper.verify;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> planar() {
    return RandomGraphs.planar(lab);
  }

  @Property(tries = 40, seed = "14")
  @net.jqwik.api.Tag(Lab.SLOW)
  void allIdentitiesHoldOnPlanarGraphs(@ForAll("planar") String graph) {
    lab.eval("m=" + graph);
    lab.same(
        "#[m][\"Holds\"]&/@{VerifyAnnihilation,VerifyPfaffian,VerifySurvivors,VerifyCoalescence}",
        "{True,True,True,True}");
    lab.same(
        "VerifyAnnihilation[m,Method->\"Randomized\",RandomSeeding->1][\"States\"]",
        "VerifyAnnihilation[m][\"States\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{0,2,4},3;84",
        "{0,2,4,6},3;459",
        "{0,0,2,4},2;125",
        "{0,2,2,4,6,6},2;1744",
        "{0,0,0},0;1"
      })
  @Tag(Lab.SLOW)
  void latticesHaveTheKnownNumbersOfStates(String walks, int states) {
    lab.eval("m=LatticeWalks[" + walks + ",EdgeWeight->w]");
    for (String method : states < 1000 ? List.of("Exact", "Reference") : List.of("Exact")) {
      lab.same(
          "Lookup[VerifyAnnihilation[m,Method->\""
              + method
              + "\"],{\"Holds\",\"States\",\"Method\"}]",
          "{True," + states + ",\"" + method + "\"}");
    }
    lab.same("#[m][\"Holds\"]&/@{VerifyPfaffian,VerifySurvivors}", "{True,True}");
  }

  @Test
  @Tag(Lab.SLOW)
  void resultsNameTheirRingAndCountWhatWasExpanded() {
    lab.eval(
        "m=LatticeWalks[{0,2,4,6},2,EdgeWeight->w];"
            + " wanted={\"Holds\",\"Engine\",\"Ring\",\"FinalStates\",\"States\",\"Terms\"};"
            + " packed=SizeLimit->2*10^6");
    lab.same(
        "Lookup[VerifyAnnihilation[m],Append[wanted,\"LeibnizTerms\"]]",
        "{True,\"Symja\",\"polynomials over the integers in 18 edge and 16 tau"
            + " variables\",2178,125,209,2178*24}");
    lab.same(
        "Lookup[VerifyAnnihilation[m,packed],wanted]",
        "{True,\"Packed\",\"polynomials over the integers in 18 edge and 0 tau"
            + " variables\",2178,125,209}");
    lab.same(
        "Lookup[VerifyAnnihilation[m,{},{{0,2},{6,4}},#],{\"Holds\",\"Engine\",\"FinalStates\",\"States\",\"Terms\"}]&/@{Method->\"Reference\",SizeLimit->2*10^5}",
        "{{True,\"Symja\",1,1,1},{True,\"Packed\",1,1,1}}");
    lab.same(
        "VerifyAnnihilation[m,{-2,-2},{{0,2}},#][\"States\"]&/@{Method->\"Reference\",SizeLimit->2*10^5}",
        "{0,0}");
    lab.same(
        "Lookup[VerifyPfaffian[LatticeWalks[{0,2,4,6},2,p/2]],{\"Holds\",\"Ring\",\"Matchings\",\"Terms\",\"DeterminantChecked\"}]",
        "{True,\"polynomials over the rationals in 1 edge and 0 tau"
            + " variables\",3,Length[ExtinctionWeight[LatticeWalks[{0,2,4,6},2,p]]],True}");
    lab.same(
        "Lookup[VerifyPfaffian[LatticeWalks[{0,2},10,EdgeWeight->w]],{\"Holds\",\"Engine\",\"DeterminantChecked\"}]",
        "{True,\"Packed\",False}");
    lab.same(
        "Lookup[VerifyPfaffian[m,Method->\"Randomized\",RandomSeeding->7],{\"Seed\",\"Modulus\",\"ErrorBound\",\"Indeterminates\",\"Terms\"},0]",
        "{7,\"2^127-1\",2^-120,18,0}");
    lab.same("VerifySurvivors[m][\"SurvivorSets\"]", "1+15+15");
  }

  @Provide
  Arbitrary<String> reacting() {
    Arbitrary<String> weights =
        Arbitraries.of(
            "1/3", "p", "EdgeWeight->Function[{t,x,y},If[y>x,1/(2+t+x^2),1-1/(2+t+x^2)]]");
    Arbitrary<String> boundaries =
        Arbitraries.of(
            "",
            ",PeriodicBoundary->2",
            ",PeriodicBoundary->6",
            ",PeriodicBoundary->8",
            ",AbsorbingWall->-1",
            ",AbsorbingWall->-2",
            ",ReflectingWall->0",
            ",ReflectingWall->-1");
    return Combinators.combine(
            RandomGraphs.starts(4),
            Arbitraries.integers().between(0, 3),
            weights,
            boundaries,
            Arbitraries.of("1", "0", "a", "1/3"),
            Arbitraries.of("1", "1", "r", "2/5"))
        .as("LatticeWalks[%s,%d,%s%s,AnnihilationProbability->%s,InitialDensity->%s]"::formatted);
  }

  @Property(tries = 70, seed = "18")
  @net.jqwik.api.Tag(Lab.SLOW)
  void theLawsHoldForEveryReactionStartAndBoundary(@ForAll("reacting") String model) {
    lab.same("VerifySurvivors[" + model + "][\"Holds\"]", "True");
  }

  @Test
  void optionsOnGraphsAndInSymjasRing() {
    lab.same(
        "VerifySurvivors[Append["
            + Lab.FUNNEL
            + "/.b->1-a,{AnnihilationProbability->c,InitialDensity->{1,r,1/2,0}}],Method->\"Reference\"][\"Holds\"]",
        "True");
    lab.same(
        "Keys[Select[VerifySurvivors[LatticeWalks[{0,2,2},2,p,AnnihilationProbability->0]][\"Statements\"],TrueQ]][[-2;;]]",
        "{\"CoalescenceProbability\",\"CoalescenceCDF\"}");
    lab.same(
        "#[LatticeWalks[{0,2,4},2,EdgeWeight->w,ReflectingWall->0]][\"Holds\"]&/@{VerifyAnnihilation,VerifyPfaffian,VerifyCoalescence}",
        "{True,True,True}");
  }

  @Test
  void aGraphThatIsNotPlanarFailsWithTheStateAndTheDifference() {
    lab.eval("m=SpacetimeGraph[{{x1,y2,a},{x2,y1,b}},{x1,x2},{y1,y2}]; o=CheckPlanarity->False");
    lab.same(
        "Lookup[VerifyAnnihilation[m,o][\"Counterexample\"],{\"Survivors\",\"Pairs\",\"Difference\"}]",
        "{{y1,y2},{},-2*a*b}");
    lab.same(
        "#[\"Holds\"]&/@{VerifyAnnihilation[m,{y1,y2},{},o],VerifyPfaffian[m,o],VerifySurvivors[m,o],VerifyPfaffian[LatticeWalks[{0,1},2],o]}",
        "Table[False,{4}]");
    // A weight that vanishes modulo the smallest prime must not hide the failure.
    lab.same("VerifyAnnihilation[m/.a->2^127-1,o,Method->\"Randomized\"][\"Holds\"]", "False");
    lab.same(
        "VerifyPfaffian[LatticeWalks[{0,2,4,6},6,EdgeWeight->w],Method->\"Randomized\"][\"ErrorBound\"]<2^-100",
        "True");
  }
}
