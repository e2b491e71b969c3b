package org.ghostwalk.particles.formula;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The pencils of a count law, against one plain Pfaffian at a value of z. */
class CountLawTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> models() {
    return Combinators.combine(
            Arbitraries.of("2*Range[10]", "2*Range[11]", "{2,2,4,8,10,12,12,20,22}"),
            Arbitraries.of("1/2", "1/3"),
            Arbitraries.of(
                "",
                ",PeriodicBoundary->24",
                ",AbsorbingWall->0",
                ",AbsorbingWall->{0,24}",
                ",ReflectingWall->0"),
            Arbitraries.of("1", "0", "1/3"),
            Arbitraries.of("1", "2/3"))
        .as("LatticeWalks[%s,4,%s%s,AnnihilationProbability->%s,InitialDensity->%s]"::formatted);
  }

  @Property(tries = 25, seed = "24")
  void theLawGeneratesTheMeanOfAPower(@ForAll("models") String model) {
    lab.eval("m=" + model + "; law=SurvivorCountLaw[m]");
    generates("3&");
  }

  @Property(tries = 25, seed = "25")
  void soDoesAWindows(@ForAll("models") String model) {
    lab.eval("m=" + model + "; law=SurvivorCountLaw[m,Interval[{3,21}]]");
    generates("If[3<=#&&#<=21,3,1]&");
  }

  @ParameterizedTest
  @ValueSource(ints = {16, 18})
  void soDoesAWindowOfAnInfiniteSystem(int last) {
    lab.eval(
        "m=LatticeWalks[All,4,AnnihilationProbability->1/3]; law=SurvivorCountLaw[m,Interval[{0,"
            + last
            + "}]]");
    generates("If[0<=#&&#<=" + last + ",3,1]&");
  }

  @Test
  void symbolicWeightsGiveTheNumbers() {
    lab.same(
        "Values[SurvivorCountLaw[LatticeWalks[2*Range[12],2,{p,q}]]]/.{p->2,q->3}",
        "Values[SurvivorCountLaw[LatticeWalks[2*Range[12],2,{2,3}]]]");
  }

  @Test
  void theRarestCountHasItsDigits() {
    lab.eval("m=BrownianMotions[Range[20],100]; law=SurvivorCountLaw[m,WorkingPrecision->20]");
    lab.close("law[20]", "Pfaffian[Table[Erf[(j-i)/20],{i,20},{j,20}],WorkingPrecision->20]", 18);
  }

  @Test
  void extinctionKeepsItsDigitsBesideAFarParticle() {
    lab.eval("m=BrownianMotions[Append[Range[11],1000],1]");
    lab.close(
        "SurvivorCountLaw[m,WorkingPrecision->20][0]",
        "ExtinctionWeight[m,WorkingPrecision->20]",
        18);
  }

  private void generates(String threeInside) {
    lab.same("Total[3^Keys[law]*Values[law]]-SurvivorProduct[m," + threeInside + "]", "0");
  }
}
