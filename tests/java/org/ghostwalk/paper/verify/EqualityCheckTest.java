package org.ghostwalk.paper.verify;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The identities are from Concrete Mathematics, chapter 5, and the DLMF, chapters 5, 7 and 10. */
class EqualityCheckTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SurvivorCountLaw[LatticeWalks[{0,2},T]][2]==Binomial[2*T+1,T]/4^T",
        "{n!,{1,x}},{n*(n-1)!,{1,x}}",
        "<|1->n!,2->0|>,<|2->0,1->Gamma[n+1]|>",
        "Binomial[n-1,n],KroneckerDelta[n]",
        "Binomial[x^2,2],x^2*(x^2-1)/2",
        "Binomial[{n,n+1},1],{n,n+1}",
        "Floor[10^17*Pi],314159265358979323"
      })
  void aTrueIdentityHolds(String sides) {
    lab.same("VerifyIdentity[" + sides + "][\"Holds\"]", "True");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Binomial[7,n],0; {{n->0},1,0}
          Binomial[n,40],0; {{n->40},1,0}
          Binomial[2*n-1,n],Binomial[2*n,n]/2; {{n->0},1,1/2}
          Binomial[n-1,n],0; {{n->0},1,0}
          Binomial[n-2,-1],0; {{n->1},1,0}
          Sqrt[x^2],x; {{x->-2},2,-2}
          """)
  void aFalseIdentityComesWithAPointAndBothValues(String sides, String expected) {
    lab.eval("found=VerifyIdentity[" + sides + "][\"Counterexample\"];");
    lab.same("{found[\"Point\"],found[\"Left\"],found[\"Right\"]}", expected);
  }

  @Test
  void aFailureIsReportedForTheStatement() {
    lab.eval("report=VerifyIdentity[n!,n];");
    lab.same("{report[\"Holds\"],report[\"Statements\"][\"Equality\"]}", "{False,False}");
  }

  @Test
  void aFailureNamesItsPlaceInAMatrix() {
    lab.same("VerifyIdentity[{{1,x},{2,3}},{{1,x},{x,3}}][\"Counterexample\"][\"Part\"]", "{2,1}");
  }

  @Test
  void aFailureOutweighsAnUndecidedPart() {
    lab.same("VerifyIdentity[{f[x],1},{g[x],2}][\"Holds\"]", "False");
  }

  @Test
  void rootsOfNegativeNumbersKeepTheirSign() {
    lab.same(
        "VerifyIdentity[Sqrt[1-Sqrt[2]]*Sqrt[1-Sqrt[3]],Sqrt[(1-Sqrt[2])*(1-Sqrt[3])]][\"Holds\"]",
        "False");
  }

  @Test
  void theDomainNamesTheNaturalNumbers() {
    assertThat(lab.eval("VerifyIdentity[x*Binomial[n,2],x*n*(n-1)/2][\"Domain\"]").toString())
        .startsWith("non-negative integers {n};");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          f[x],g[x]; is not understood
          Mod[n^2,2],Mod[n,2]; undecided
          Sqrt[Binomial[n,2]^2],Binomial[n,2]; undecided
          Sum[If[EvenQ[k],1,0],{k,1,n}],0; undecided
          Overflow[],Overflow[]; not a finite value
          1/(Mod[n,2]*Mod[n+1,2]),1; undecided
          x/2,0.5*x; Give exact numbers
          {1,2},{1,2,3}; differ in shape
          {1},1; differ in shape
          Infinity,Infinity; not a finite value
          x; an equation
          Mod[n,61]+Floor[n/61]*61,n; the limit is 60
          BesselI[600,x]-BesselI[602,x],1202*BesselI[601,x]/x; the limit is 500
          """)
  @Tag(Lab.SLOW)
  void whatIsNotDecidedIsRefused(String sides, String reason) {
    lab.refuses("VerifyIdentity[" + sides + "]", reason);
  }
}
