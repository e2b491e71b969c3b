package org.ghostwalk.plugin.repair;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * N and /. with reals. The long values are those of the reference cases, unless a test names
 * another source.
 */
@Tag(Lab.REPAIRS)
class NumericalValueTest {
  private final Lab lab = Lab.withRepairs();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "N[k[1.*^6]]",
        "f//.t->x",
        "f/.t->x",
        "Block[{t=x},N[f]]",
        "First[Table[N[law[4]],{t,{x}}]]",
        "N[Last[law/.t->x]]"
      })
  void aRealReachesAStoredFormAsItsDecimal(String route) {
    lab.eval(
        "k[s_]=SurvivorCountLaw[BrownianMotions[{0,1,2,3},s]][4];"
            + " law=SurvivorCountLaw[BrownianMotions[{0,1,2,3},t]]; f=law[4]; x=1.*^6");
    lab.close(route, "1591547839370457473615626/10^43", 15);
  }

  /** The value is ζ(3) + erfc(1), by mpmath. */
  @Test
  void aFunctionOfSymjasOwnKeepsItsDigitsBesideAProvenOne() {
    lab.close("N[Zeta[3]+Erfc[1],50]", "135935611020987941605/10^20", 19);
    assertThat(lab.eval("N[Exp[I*Pi/7],30]").toString()).hasSizeLessThan(80);
    assertThat(lab.eval("N[Zeta[3]*Erfc[30]]").fullFormString()).hasSizeLessThan(80);
  }

  @Test
  void aProgramInsideSeesARealAnswerAsANumber() {
    lab.close("N[If[NumberQ[ExtinctionWeight[BrownianMotions[{0,1},1.]]],1,2]]", "1", 15);
  }

  @Test
  void aRoundingInsideADefinitionIsProven() {
    lab.close("fl[x_]:=Floor[x]; CertifiedN[fl[10^17*Pi],25]", "314159265358979323", 24);
  }

  @Test
  void aListOfRealsIsSubstitutedOneByOne() {
    lab.eval("f=SurvivorCountLaw[LatticeWalks[{0,2,4},T]][3]");
    lab.close("Last[f/.T->{1.,1000.}]", "f/.T->1000", 15);
  }

  @Test
  void aLongPolynomialKeepsItsDigits() {
    lab.close(
        "ExtinctionWeight[LatticeWalks[{0,2},100,p]]/.p->0.3",
        "ExtinctionWeight[LatticeWalks[{0,2},100,3/10]]",
        15);
  }

  @Test
  void cancellationIsSeenInShortArithmeticToo() {
    lab.close("N[Pi*10^25-31415926535897932384626433]", "8327950288419716939937511/10^25", 15);
    lab.close("N[Pi*10^25-31415926535897932384626433,30]", "8327950288419716939937511/10^25", 24);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          fib[0]=1;fib[n_]:=Binomial[n,1]*fib[n-1];N[fib[50]/50!] @ 1
          g[x_]:=x*k;N[Sum[g[1],{k,1,3}]] @ 6
          g[x_]:=(If[x>0,Return[2]];Erfc[x]);N[g[1]] @ 2
          i=0;N[(i++;Erfc[0]+Zeta[3])];i @ 1
          N[Numerator[ExtinctionWeight[LatticeWalks[{0,2},2]]]] @ 3
          """)
  void programsAreRunBySymjaAndOnce(String program, String value) {
    lab.close(program, value, 14);
  }

  @Test
  void anEarlierBigFloatDoesNotLengthenTheAnswer() {
    lab.same("CertifiedN[1/3,30];MachineNumberQ/@{N[1/3],N[Zeta[3]],N[Pi+1]}", "{True,True,True}");
  }

  @Test
  @Tag(Lab.SLOW)
  void anUnprovenZeroIsSymjas() {
    assertThat(lab.eval("N[Log[4]-2*Log[2]]").evalf()).isBetween(-1e-15, 1e-15);
  }

  @Test
  void aSpecialFunctionPastTheLimitsIsRefusedAndNotHandedOver() {
    lab.refuses("N[Erfc[10^12],20]", "Erfc");
  }

  @Test
  void aTinyAnswerSurvivesInversionAndLogarithm() {
    lab.eval("x=ExtinctionWeight[BrownianMotions[{0,20},1.]]");
    lab.close("1/x", "10^64/20884875837625447570", 14);
    lab.close("Log[x]", "CertifiedN[Log[Erfc[10]],20]", 14);
    lab.close("Log10[x]", "CertifiedN[Log[Erfc[10]]/Log[10],20]", 14);
  }

  /** The values are by mpmath. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          N[Pi,20]*10^19 @ 31415926535897932385
          N[2/3,20]*10^20 @ 66666666666666666667
          N[Zeta[3],20]*10^19 @ 12020569031595942854
          Re[N[Exp[I*Pi/3]+Exp[-I*Pi/3]-1+1/10^18,17]]*10^30 @ 10^12
          Im[N[Log[(1+I)/(-2)],20]]*10^19 @ -23561944901923449288
          CertifiedN[BesselI[5,-25/2],22]*10^13 @ -109496159280797172
          """)
  void theLastDigitIsRounded(String scaled, String digits) {
    lab.same("Round[" + scaled + "]", digits);
  }

  @Test
  void complexDigitsThatAreNotProvenSaySo() {
    lab.eval("N[Erf[5+I]-1,20]");
    assertThat(lab.notices()).contains("Symja's own");
  }

  @ParameterizedTest
  @ValueSource(strings = {"N[f]", "CertifiedN[f,20]"})
  void aFormThatIsRoundedWithItsSymbolsGetsANotice(String call) {
    lab.eval("f=SurvivorCountLaw[BrownianMotions[{0,1,2},t]][3];" + call);
    assertThat(lab.notices()).contains("Substitute first");
  }
}
