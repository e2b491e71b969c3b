package org.ghostwalk.closedform.reading;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What was typed is what is proven. The values are by hand, from the definitions in the DLMF. */
class ReaderTest {
  private final Lab lab = new Lab();

  /** C(n−1,n) is 1 at n = 0, though Symja takes it for 0. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "%s",
        "Abs[%s]",
        "Erf[%s]",
        "Sign[%s]",
        "Max[%s,0]",
        "Round[%s]",
        "Floor[%s]",
        "(g[]:=%s;Ceiling[g[]])",
        "Total[{%s,0}]",
        "First[Table[%s,{2}]]",
        "Det[{{%s,0},{1,1}}]",
        "PolynomialDet[{{%s,0},{1,1}}]",
        "Pfaffian[{{0,%1$s},{-%1$s,0}}]",
        "<|1->%s|>[1]",
        "With[{u=%s},u^2]",
        "{2,0}.{%s,1}",
        "D[x*%s,x]",
        "Expand[(1+%s)^2]-1",
        "Simplify[%s]",
        "Integrate[%s,{x,0,1}]",
        "Fibonacci[%s]",
        "TimeConstrained[%s,60]",
        "SimplifyForm[%s]",
        "Sum[%s,{k,1,2}]",
        "(f[m_]:=%s/.n->m;g[m_]:=f[m];g[n])"
      })
  void aKnownFunctionIsInertAtAnyDepth(String wrapper) {
    String side = wrapper.formatted("Binomial[n-1,n]");
    lab.same("VerifyIdentity[0," + side + "][\"Counterexample\"][\"Point\"][[1]]", "n->0");
    lab.same("VerifyIdentity[" + side + "==0][\"Holds\"]", "False");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sqrt[x^(3/2)],x^(3/4)",
        "Sin[Sqrt[x^(3/2)]],Sin[x^(3/4)]",
        "1/Sqrt[2*I],1/Sqrt[8*I]",
        "(-2)^(1/3)*(-3)^(1/3),6^(1/3)",
        "x^(1/3)/(-2)^(1/3),(x/(-2))^(1/3)",
        "ArcTan[x]+ArcCot[x],Pi/2",
        "D[ArcCosh[x],x],1/Sqrt[x^2-1]",
        "Product[k,{k,3,n}],n!/2",
        "Sum[1,{k,3,n}],n-2",
        "Sum[Binomial[2*n,n],{n,0,n}],1"
      })
  @Tag(Lab.SLOW)
  void whatSymjaRewritesWronglyIsRefuted(String sides) {
    lab.same("VerifyIdentity[" + sides + "][\"Holds\"]", "False");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "FactorialPower[n,n],n!",
        "1/Sqrt[2*I],(1-I)/2",
        "ArcTan[1],Pi/4",
        "ArcTan[1/2]+ArcTan[1/3],Pi/4",
        "ArcSin[Sin[5]],5-2*Pi",
        "ArcSin[x]+ArcCos[x],Pi/2",
        "Cos[ArcSin[x]],Sqrt[1-x^2]",
        "ArcTan[I*x],I*ArcTanh[x]",
        "Exp[2*Log[x]],x^2",
        "Log[12*x],2*Log[2]+Log[3*x]",
        "Log[2,8],3",
        "Floor[Log[10,1000]],3",
        "(h[n_]:=Total[Range[n]/.k_Integer:>k^2];Sum[h[3],{k,1,n}]),14*n",
        "Csc[2*Pi/5],Sqrt[2-2/Sqrt[5]]",
        "Abs[-2*x^2],2*Abs[x]^2",
        "Sign[1+I],(1+I)/Sqrt[2]",
        "Gamma[x]*Gamma[1-x],Pi/Sin[Pi*x]",
        "Gamma[1/4]*Gamma[3/4],Pi*Sqrt[2]",
        "BesselI[1/2,x],Sqrt[2/Pi]*Sinh[x]/Sqrt[x]",
        "If[Sqrt[2]>1+Sin[Pi/9],1,0],1",
        "Length[Table[i,{i,Floor[Sqrt[10]]}]],3",
        "If[Sin[Pi]==0,1,2],1",
        "D[Sum[x^k,{k,0,n}],x],Sum[k*x^(k-1),{k,0,n}]",
        "Sum[k^2,{k,1,n}],n*(n+1)*(2*n+1)/6",
        "Sum[x^k,{k,0,n}],(x^(n+1)-1)/(x-1)",
        "Sum[k*Binomial[n,k],{k,0,n}],n*2^(n-1)",
        "Sum[1/k,{k,1,n+1}],HarmonicNumber[n]+1/(n+1)",
        "Sum[a*f[i]+g[i],{i,1,n}],a*Sum[f[k],{k,1,n}]+Sum[g[j],{j,1,n}]",
        "Sum[1,{i,1,n},{j,1,i}],n*(n+1)/2",
        "Sum[k,{k,1,2*n,2}],n^2",
        "Sum[k,{k,1,10^9}],500000000500000000",
        "Sum[k,{k,n,n-1}],0",
        "Product[2*k,{k,1,n}],2^n*n!",
        "Product[k^2,{k,a,a+n}],Pochhammer[a,n+1]^2",
        "Sum[If[EvenQ[k],1,0],{k,1,n}]/.n->5,2"
      })
  void whatIsRightStaysProven(String sides) {
    lab.same("VerifyIdentity[" + sides + "][\"Holds\"]", "True");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Sum[k,{k,I,I+1}],1+2*I",
        "(u=x^2;If[x>0,u,u]),x^2",
        "ProductLog[-Pi/2]+0*x,I*Pi/2",
        "(g[0]=1;g[_]=0;Sum[g[k],{k,0,n}]),1",
        "Sum[Length[Range[k]],{k,1,n}],n*(n+1)/2"
      })
  void whatIsTrueIsNeverRefuted(String sides) {
    assertThat(lab.attempt("VerifyIdentity[" + sides + "][\"Holds\"]").isFalse()).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          Zeta[2],Pi^2/6 @ {"Zeta"}
          Integrate[x,x],Factor[x^2/2] @ {"Factor","Integrate"}
          Sum[1/k^2,{k,1,Infinity}],Pi^2/6 @ {"Sum"}
          If[EvenQ[2],1,0],1 @ {"EvenQ"}
          Zeta[x],Zeta[x] @ {}
          Total[Table[Binomial[3,k],{k,0,3}]],Det[{{2,0},{0,4}}] @ {}
          """)
  void aBuiltInThatGaveAValueIsNamed(String sides, String names) {
    lab.same("Lookup[VerifyIdentity[" + sides + "],\"Trusted\",{}]", names);
  }

  @Test
  void aResultThatSymjaWouldSpoilIsHeld() {
    lab.same("Head[kept=SimplifyForm[Binomial[n-1,n]]]", "HoldForm");
    lab.same("VerifyIdentity[kept,KroneckerDelta[n]][\"Holds\"]", "True");
  }

  @Test
  void aLogarithmOfAComplexFractionIsOnItsBranch() {
    lab.close("Im[CertifiedN[Log[(1+I)/(-2)],25]]", "CertifiedN[-3*Pi/4,25]", 23);
  }

  @Test
  void aRealValueOfAComplexFormulaIsSeenToBeReal() {
    lab.close("CertifiedN[ArcCot[Cosh[I]],25]", "CertifiedN[ArcTan[1/Cos[1]],25]", 23);
  }

  @Test
  void aReadingLeavesTheEngineAsItWas() {
    lab.eval("VerifyIdentity[y=Sqrt[4*z]*Sin[Pi/2],2*Sqrt[z]]");
    lab.same("{y,Sqrt[8],Sign[-Pi]}", "{2*Sqrt[z],2*Sqrt[2],-1}");
  }

  @Test
  void optionsMayStandInAVariable() {
    lab.eval("limited=SizeLimit->10^9");
    lab.same(
        "{VerifyIdentity[x==x,limited][\"Holds\"],VerifyIdentity[x,x,limited][\"Holds\"]}",
        "{True,True}");
  }

  @Test
  void aPoleInTheSearchIsNoMessageForCheck() {
    lab.same("Check[VerifyIdentity[1/(n!-1),1/n][\"Holds\"],caught]", "False");
  }
}
