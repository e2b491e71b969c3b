package org.ghostwalk.plugin.repair;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.S;

/** What a user types next, and what Symja could do without the repairs. */
@Tag(Lab.REPAIRS)
class HarmlessnessTest {
  private final Lab lab = Lab.withRepairs();

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Integrate[Exp[-x^2],{x,-Infinity,Infinity}] @ Sqrt[Pi]
          Limit[Erf[x],x->Infinity] @ 1
          ProductLog[Sqrt[7]*Log[7]/2] @ Log[7]/2
          Limit[1/x,x->0,Direction->1] @ -Infinity
          """)
  void symjasOwnResultsStayWithNoNotice(String input, String value) {
    assertThat((Object) lab.eval(input)).hasToString(lab.eval(value).toString());
    lab.eval(input);
    assertThat(lab.notices()).isEmpty();
  }

  @Test
  void aLimitThatCannotBeExpandedIsSymjasAndSaysSo() {
    assertThat(lab.eval("Limit[2*Erfc[1/Log[t]]+1,t->Infinity]").isFree(S.$Failed)).isTrue();
    assertThat(lab.notices()).contains("Symja's own");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2^-40*2^20",
        "2^-40/2^-20",
        "{2^-40}.{2^20}",
        "Det[{{2^-40,0},{0,2^20}}]",
        "Expand[2^-40*(2^20+y)][[1]]"
      })
  void equalFractionsCompareAsEqual(String fraction) {
    lab.same(
        "With[{a=" + fraction + ",b=1/2^20},{a==b,a===b,a>=b,MemberQ[{a},b],Length[Union[{a,b}]]}]",
        "{True,True,True,True,1}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Sum[f,{T,0,n}]/.n->3 @ 187/64
          Sum[alive[2],{T,0,n}]/.n->3 @ 187/64
          Product[f,{T,1,n}]/.n->3 @ 525/2048
          DifferenceDelta[f,T]/.T->1 @ -1/8
          Sum[f*z^T,{T,0,Infinity}]===f/(1-z) @ False
          Round[1000*Cases[Plot[f,{T,1,2}],Line[points_]:>First[points],Infinity]] @ {{1000,750}}
          """)
  void iteratorsSeeIntoAStoredForm(String input, String value) {
    lab.eval("alive[n_]:=SurvivorCountLaw[LatticeWalks[2*Range[n],T]][n]; f=alive[2]");
    lab.same(input, value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Sum[squares[3],{k,1,4}] @ 56
          Sum[squares[3],{k,1,n}] @ 14*n
          Sum[even[k],{k,1,n}]/.n->5 @ 2
          Product[1+even[k],{k,1,n}]/.n->5 @ 4
          Sum[seventh[k],{k,0,n}]/.n->3 @ 13
          NumberQ[DifferenceDelta[even[k],k]] @ False
          Limit[(a*n+1)/(n+2),n->Infinity] @ a
          """)
  void aProgramInASumKeepsItsMeaning(String input, String value) {
    lab.eval(
        "squares[n_]:=Total[Range[n]/.k_Integer:>k^2]; even[k_]:=If[EvenQ[k],1,0]; seventh[0]=7;"
            + " seventh[k_]:=k");
    lab.same(input, value);
  }

  @Test
  void aComplexFractionComparesAsEqual() {
    lab.same("(1+I)/(-2)==-1/2-I/2", "True");
  }

  @Test
  void anIntegralStaysExactAfterAnAnswerWithManyDigits() {
    lab.same("CertifiedN[1/3,20]; Integrate[Exp[-x^2],{x,0,Infinity}]", "Sqrt[Pi]/2");
  }

  @Test
  void aComplexDoubleIsNotPaddedToMoreDigits() {
    lab.same("MachineNumberQ[N[Sqrt[2]+I*0.3,50]]", "True");
  }

  @Test
  void texFormEvaluatesItsArgument() {
    lab.same("e=x^2+1; TeXForm[e]", "PaperTeX[x^2+1]");
  }

  @Test
  void aDerivativeInTheNumberOfTermsIsRefusedAndStays() {
    lab.refuses("D[Sum[Erfc[j],{j,1,n}],n]", "counts the terms");
  }
}
