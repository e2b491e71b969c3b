package org.ghostwalk.particles.process.modes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Closed forms on finite spaces, against the same questions at a given time. */
class ModesTest {
  private static final List<String> BOUNDARIES =
      List.of(
          "1/2,PeriodicBoundary->2*n",
          "1/3,PeriodicBoundary->2*n",
          "2/5,AbsorbingWall->{-1,n+2}",
          "1/3,ReflectingWall->{0,n+2}",
          "1/2,AbsorbingWall->{-2,None},ReflectingWall->{None,n+2}");

  private static final List<String> QUESTIONS =
      List.of(
          "Lookup[SurvivorCountLaw[%s],1,0]",
          "SurvivorCorrelation[%s,{2}]",
          "SurvivorWeight[%s,{0,4}]",
          "Lookup[SurvivorCountLaw[%s,Interval[{1,3}]],0,0]");

  private final Lab lab = new Lab();

  @Property(tries = 20, seed = "7")
  void aFormAtANumberOfStepsIsTheAnswerForThatNumber(
      @ForAll @IntRange(max = 4) int boundary,
      @ForAll @IntRange(max = 3) int question,
      @ForAll @IntRange(min = 3, max = 4) int size,
      @ForAll @IntRange(max = 2) int reaction,
      @ForAll @IntRange(max = 6) int steps) {
    String model =
        "LatticeWalks[{0,2,4},T,%s,AnnihilationProbability->%d/2]"
            .formatted(BOUNDARIES.get(boundary).replaceAll("\\bn\\b", "" + size), reaction);
    String call = QUESTIONS.get(question).formatted(model);
    lab.eval("form=" + call);
    lab.close(
        "CertifiedN[1+(form/.T->" + steps + "),20]",
        "1+" + call.replace(",T,", "," + steps + ","),
        18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCorrelation[ContinuousWalks[{0,1,3},t,{1,1/3},PeriodicBoundary->6],{4}%s]; 1/2
          SurvivorCountLaw[ContinuousWalks[{0,1,3},t,{1,1/4},ReflectingWall->{0,4},InitialDensity->1/2]%s][1]; 1/2
          SurvivorWeight[BirthDeathChains[{0,1},t,{1,1,0},{0,0,0}],{1,2}%s]; 2
          SurvivorCountLaw[BirthDeathChains[{0,2},t,{1,2,0},{0,1,3}]%s][2]; 2
          SurvivorCountLaw[BrownianMotions[{0,1,2},t,PeriodicBoundary->4]%s][3]; 1
          SurvivorWeight[BrownianMotions[{1,2},t,AbsorbingWall->{0,3}],{1/2,5/2}%s]; 1/2
          """)
  void aFormAtATimeHasTheDigitsOfThatTime(String call, String time) {
    lab.eval("form=" + call.formatted(""));
    lab.close(
        "CertifiedN[form/.t->" + time + ",20]",
        call.formatted(",WorkingPrecision->20").replace(",t,", "," + time + ","),
        18);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Values[FormRecurrence[unmet[4,1/2,14],T]][[{1,3}]]; {{-7,56,-112,64},{1,1,15/16}}
          FormRecurrence[unmet[2,p,10],T]["Coefficients"]; {1-3*p+4*p^2-2*p^3+p^4,-2+3*p-3*p^2,1}
          VerifyIdentity[unmet[2,p,10]/.p->1/2,unmet[2,1/2,10]]["Holds"]; True
          VerifyIdentity[4*unmet[4,1/2,14]/.T->T+1,unmet[2,1/2,14]+2*unmet[4,1/2,14]+unmet[6,1/2,14]]["Holds"]; True
          VerifyIdentity[unmet[2,1/3,10],unmet[2,1/4,10]]["Holds"]; False
          VerifyIdentity[Sqrt[2]^t*Cos[2*Pi*t],Sqrt[2]^t]["Holds"]; False
          VerifyIdentity[Sqrt[3+2*Sqrt[2]],1+Sqrt[2]]["Holds"]; True
          VerifyIdentity[Sqrt[3-2*Sqrt[2]],1-Sqrt[2]]["Holds"]; False
          LongTimeExpansion[unmet[2,1/2,6],T]; (3/4)^T
          LongTimeExpansion[SurvivorCountLaw[BrownianMotions[{0,1},t,PeriodicBoundary->2]][2],t]; 4/Pi*E^(-Pi^2*t/4)
          LongTimeExpansion[Cos[Pi*T/2]*(1/2)^T+(-1/3)^T,T]/.T->3; -1/27
          SurvivorCorrelation[LatticeWalks[{0},T,{1,-1},PeriodicBoundary->6],{1}]/.T->1; 1
          CertifiedN[unmet[2,1/2,2*L]/.{T->5,L->7},10]; CertifiedN[231/512,10]
          """)
  void theFormsAreLikeAnyOther(String call, String expected) {
    lab.eval("unmet[d_,p_,L_]:=SurvivorCountLaw[LatticeWalks[{0,d},T,p,PeriodicBoundary->L]][2]");
    lab.same(call, expected);
  }

  @Test
  void aSymbolicRingIsSaidToHoldItsStarts() {
    lab.eval("SurvivorCountLaw[ContinuousWalks[{0,3},t,PeriodicBoundary->L]]");
    assertThat(lab.notices()).contains("within one turn of the ring");
  }

  @Test
  @Tag(Lab.SLOW)
  void aDoubleSeriesHasDigitsInsideTheCallThatMakesIt() {
    lab.close(
        "CertifiedN[SurvivorCountLaw[BrownianMotions[{2,4},t,ReflectingWall->{0,6}]][2]/.t->2,8]",
        "SurvivorCountLaw[BrownianMotions[{2,4},2,ReflectingWall->{0,6}],WorkingPrecision->8][2]",
        7);
  }

  @Test
  @Tag(Lab.SLOW)
  void complexModesHaveARationalRecurrence() {
    String call = "SurvivorCorrelation[LatticeWalks[{0,2},%s,1/3,PeriodicBoundary->6],{1}]";
    lab.eval("r=FormRecurrence[" + call.formatted("T") + ",T];n=Length[r[\"InitialValues\"]]");
    lab.eval("steps=Table[" + call.formatted("k") + ",{k,0,n+3}]");
    lab.same("r[\"InitialValues\"]", "Take[steps,n]");
    lab.same("r[\"Coefficients\"].Drop[steps,3]", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LatticeWalks[{0,2},T,PeriodicBoundary->2000]; too large to be of use
          LatticeWalks[{0,2},T,1/3,AbsorbingWall->{-1,None},ReflectingWall->{None,6}]; not trigonometric
          BirthDeathChains[{0,2},t,{1,2,5,0},{0,1,3,1}]; degree 3
          """)
  void refusals(String model, String cause) {
    lab.refuses("SurvivorCountLaw[" + model + "]", cause);
  }
}
