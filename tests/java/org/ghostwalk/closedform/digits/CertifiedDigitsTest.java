package org.ghostwalk.closedform.digits;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IExpr;

/**
 * CertifiedN in a host with no repairs. The long values are those that the manual prints, or exact
 * forms.
 */
class CertifiedDigitsTest {
  private static final String CHAIN = "BirthDeathChains[{0,2},1,{1,1,0},{0,1,2}]";

  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          g=k^2; CertifiedN[Sum[g,{k,1,3}],20] @ 14
          k=7; CertifiedN[Sum[Binomial[3,k],{k,0,3}],20] @ 8
          x=0.1; CertifiedN[Sum[x^k,{k,1,3}],20] @ 111/1000
          x=0.1; CertifiedN[x=x+1,20]; x @ 11/10
          CertifiedN[(x/x)/.x->0,20] @ 1
          q[n_]:=ExtinctionWeight[BirthDeathChains[{0,2},n,{1,1,0},{0,1,2}]]; CertifiedN[First[Ordering[{q[3],q[1],q[2]}]],20] @ 2
          data[1]=0.3; CertifiedN[3*data[1],20] @ 9/10
          """)
  void scopesAndIteratorsAreSymjas(String input, String value) {
    lab.close(input, value, 19);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Floor[10^20*Pi] @ 314159265358979323846
          Ceiling[-10^20*Pi] @ -314159265358979323846
          Round[10^21*Pi] @ 3141592653589793238463
          Round[Sqrt[8]/Sqrt[2]+1/2] @ 2
          Floor[Sqrt[2]*Sqrt[8]] @ 4
          IntegerPart[-10^20*Pi] @ -314159265358979323846
          FractionalPart[10^20*Pi] @ 26433832795028841972/10^20
          Mod[10^17,Pi] @ 48310391649511281/10^17
          Sign[10^20*Pi-314159265358979323847] @ -1
          """)
  void jumpsAreDecidedByProvenDigits(String input, String value) {
    lab.close(
        "CertifiedN[" + input + ",25]",
        value,
        input.startsWith("Mod") ? 16 : input.startsWith("Frac") ? 19 : 24);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2*q/2",
        "Total[{q,q}]/2",
        "First[Table[3*q-2*q,{1}]]",
        "Sum[q,{k,1,4}]/4",
        "Max[q,1/2]",
        "(q+10^40)-10^40",
        "First[Select[{q},#>1/2&]]"
      })
  void anyArithmeticTakesAQuestionThatHasOnlyDigits(String use) {
    lab.close(
        "CertifiedN[" + use.replace("q", "ExtinctionWeight[" + CHAIN + "]") + ",20]",
        "65772047212663676161/10^20",
        19);
  }

  @Test
  void aQuestionIsAskedAgainWhenItsDigitsCancel() {
    String question = "ExtinctionWeight[" + CHAIN + "%s]";
    lab.close(
        "CertifiedN[10^60*"
            + question.formatted("")
            + "-Floor[10^60*"
            + question.formatted("")
            + "],20]",
        "Mod[Round[10^90*" + question.formatted(",WorkingPrecision->95") + "],10^30]/10^30",
        19);
  }

  @Test
  void aQuestionsExactAnswerProvesAZero() {
    lab.same("CertifiedN[ExtinctionWeight[LatticeWalks[{0,2},2]]-3/8]", "0");
  }

  @Test
  void aVariableKeepsAnOrdinaryNumber() {
    lab.eval("CertifiedN[y=ExtinctionWeight[BirthDeathChains[{0,2},1,2&,#&]],20]");
    lab.close("y", "67309005643179822018/10^20", 19);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CertifiedN[k[1.*^6]]",
        "CertifiedN[k[x]]",
        "Block[{t=x},CertifiedN[f]]",
        "Block[{t=x},CertifiedN[Mean[{f,f}]]]"
      })
  void aRealReachesAStoredFormAsItsDecimal(String route) {
    lab.eval("k[s_]=SurvivorCountLaw[BrownianMotions[{0,1,2,3},s]][4]; f=k[t]; x=1.*^6");
    lab.close(route, "1591547839370457473615626/10^43", 15);
  }

  @Test
  @Tag(Lab.SLOW)
  void aBiasedFormIsSummedWithoutLongFractions() {
    lab.close(
        "f=ExtinctionWeight[LatticeWalks[{0,2},T,p]]; CertifiedN[f/.T->3000/.p->0.3,20]",
        "ExtinctionWeight[LatticeWalks[{0,2},3000,3/10],WorkingPrecision->25]",
        19);
  }

  @Test
  void aRandomStartsSumHasDigitsAtPureAnnihilation() {
    lab.close(
        "CertifiedN[SurvivorCorrelation[ContinuousWalks[All,t,AnnihilationProbability->a],{0}]/.{a->1,t->1},20]",
        "CertifiedN[BesselI[0,2]/E^2,25]", 19);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          CertifiedN[Zeta[3]+Pi] @ cannot be guaranteed
          CertifiedN[Pi+If[x>0,1,2]] @ cannot be guaranteed
          CertifiedN[NIntegrate[Sin[x],{x,0,1}]] @ floating point
          CertifiedN[Log[4]-2*Log[2]] @ cannot be told from zero
          CertifiedN[1+Pfaffian[{{1}}]] @ not alternating
          """)
  void whatHasNoProvenDigitsIsRefusedWhole(String call, String cause) {
    lab.refuses(call, cause);
  }

  @Test
  void aRoundedVariableGivesNoMoreDigitsThanItHas() {
    IExpr value = lab.eval("x=N[Pi,30]; CertifiedN[x*10^25-31415926535897932384626433,30]");
    assertThat(((ApfloatNum) value).precision()).isEqualTo(4);
    assertThat(value.evalf()).isBetween(0.8326, 0.8329);
    assertThat(lab.notices()).contains("only 4 digits");
  }

  @Test
  void owensTHasItsSpecialValuesAndDerivatives() {
    lab.same("{OwenT[h,0],OwenT[0,Infinity]}", "{0,1/4}");
    lab.close(
        "CertifiedN[D[OwenT[h,h^2],h]/.h->2/3,25]",
        "CertifiedN[10^30*(OwenT[h,h^2]-OwenT[2/3,4/9]/.h->2/3+10^-30),25]",
        24);
  }

  @Test
  void aValueIsFoundThoughItsPartsHaveNone() {
    lab.close("CertifiedN[Exp[10^20]/Exp[10^20-1],20]", "CertifiedN[E,20]", 19);
    lab.close("CertifiedN[ArcCot[0],20]", "CertifiedN[Pi/2,20]", 19);
  }
}
