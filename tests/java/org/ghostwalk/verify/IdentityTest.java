package org.ghostwalk.verify;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IdentityTest {
  private final Lab lab = new Lab();

  @Property(tries = 120, seed = "14")
  void allIdentitiesHoldOnPlanarGraphs(@ForAll long seed) {
    lab.eval("m=" + RandomGraphs.planar(new Random(seed), lab));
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
        "Lookup[VerifyAnnihilation[m,{},{{0,2},{6,4}},#],{\"Holds\",\"Engine\",\"FinalStates\",\"States\",\"Terms\"}]&/@{Method->\"Reference\",SizeLimit->10^5}",
        "{{True,\"Symja\",1,1,1},{True,\"Packed\",1,1,1}}");
    lab.same(
        "VerifyAnnihilation[m,{-2,-2},{{0,2}},#][\"States\"]&/@{Method->\"Reference\",SizeLimit->10^5}",
        "{0,0}");
    lab.same(
        "Lookup[VerifyPfaffian[LatticeWalks[{0,2,4,6},2,p/2]],{\"Holds\",\"Ring\",\"Matchings\",\"Terms\",\"DeterminantChecked\"}]",
        "{True,\"polynomials over the rationals in 1 edge and 0 tau"
            + " variables\",3,Length[ExtinctionWeight[LatticeWalks[{0,2,4,6},2,p]]],True}");
    lab.same(
        "Lookup[VerifyPfaffian[LatticeWalks[{0,2},8,EdgeWeight->w],SizeLimit->10^8],{\"Holds\",\"Engine\",\"DeterminantChecked\"}]",
        "{True,\"Packed\",False}");
    lab.same(
        "Lookup[VerifyPfaffian[m,Method->\"Randomized\",RandomSeeding->7],{\"Seed\",\"Modulus\",\"ErrorBound\",\"Indeterminates\",\"Terms\"},0]",
        "{7,\"2^521-1\",2^-120,18,0}");
    lab.same("VerifySurvivors[m][\"SurvivorSets\"]", "1+15+15");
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
