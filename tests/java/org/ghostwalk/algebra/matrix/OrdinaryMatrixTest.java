package org.ghostwalk.algebra.matrix;

import org.ghostwalk.Lab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Matrices as people write them. */
class OrdinaryMatrixTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Pfaffian[Table[If[i==j,0,1/(x[i]-x[j])],{i,6},{j,6}]]/.x[k_]:>k^2+1; -176274247/35206617600
          Together[Pfaffian[Inverse[{{0,a,1,0},{-a,0,2,1},{-1,-2,0,b},{0,-1,-b,0}}]]-1/(a*b-1)]; 0
          Round[10^8*N[Pfaffian[Table[Erf[(x[j]-x[i])/7],{i,4},{j,4}]]/.x[k_]:>k^2+1]]; 18953836
          Round[10^6*N[Pfaffian[Table[Sin[(x[j]-x[i])/2]+x[j]-x[i],{i,4},{j,4}]]/.x[k_]:>k^2+1]]; 30914151
          Round[10^7*N[Pfaffian[Table[(x[j]-x[i])*Exp[-(x[i]-x[j])^2/50],{i,4},{j,4}]]/.x[k_]:>k^2+1]]; 55902303
          Round[10^9*Pfaffian[Inverse[{{0.,1.1,2.3,0.7},{-1.1,0.,-1.9,0.3},{-2.3,1.9,0.,1.3},{-0.7,-0.3,-1.3,0.}}]]]; -1694915254
          Round[10^12*Pfaffian[{{0,0.1*x+0.2*x},{-0.3*x,0}}]/.x->1]; 3*10^11
          Pfaffian[{{0,10},{-11,0}},Tolerance->1/10]; 21/2
          PolynomialDet[{{a,b,0},{b,-a,0},{0,0,c}}-Sqrt[a^2+b^2]*IdentityMatrix[3]]; 0
          PolynomialDet[Table[1/(x+i)+1/(y+j),{i,4},{j,4}]]; 0
          PolynomialDet[{{x/Sqrt[2],1},{-Sqrt[2]*x,1}}]; 3*x/Sqrt[2]
          PolynomialDet[{{1/(1+x),1},{1,2+x}}]; -1+2/(1+x)+x/(1+x)
          PolynomialDet[Table[Exp[2*Pi*I*i*j/12],{i,12},{j,12}]]; -I*12^6
          PolynomialDet[Table[Exp[i*j*t],{i,10},{j,10}]]/.t->Log[2]; Det[Table[2^(i*j),{i,10},{j,10}]]
          PolynomialDet[Table[Exp[(i-2)*j*t/2],{i,4},{j,4}]]/.t->Log[9]; Det[Table[3^((i-2)*j),{i,4},{j,4}]]
          PolynomialDet[{{Sin[1]^2+Cos[1]^2,1.},{1,1}}]; 0
          PolynomialDet[{{a,b,c},{c,a,b},{b,c,a}}/2,ResultForm->"Factored"]; (a+b+c)*(a^2+b^2+c^2-a*b-a*c-b*c)/8
          PolynomialDet[{{1/(1-x^2),5},{0,(1+x)/(2+2*y)^2}},ResultForm->"Factored"]; -1/4/(x-1)/(1+y)^2
          With[{f=Pfaffian[Table[(x[i]-x[j])/(x[i]+x[j]),{i,6},{j,6}],ResultForm->"Factored"]},{Length[f],f/.x[k_]:>k^2+1}]; {30,-128000/8774209899}
          PolynomialDet[MatrixForm[{{x/2,7},{3,y+5}}],Modulus->5]; 4+3*x*y
          PfaffianMinors[{{0,1},{-1,0}},#]&/@{0,1,2,3,10^9}; {{1},{0,0},{1},{},{}}
          """)
  void givesTheRightValue(String input, String expected) {
    lab.same(input, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Exp[I*Pi/5]
          (-2)^(1/3)
          Sqrt[1-Pi]
          (1+I)^(1/3)
          (-3-I)^(2+I)
          (Pi+I)^-3+(1/3+I*E)^21
          Log[-3+I]+Log[1-Pi]+Log[-I*Pi]
          Sin[1+I]*Tanh[2-I]+Sec[I+1/2]
          """)
  void aComplexConstantGetsItsDigits(String constant) {
    lab.same(
        "Abs[PolynomialDet[{{1.5," + constant + "},{1,1}}]/(1.5-N[" + constant + "])-1]<10^-13",
        "True");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Pfaffian[{{0,1/(a-b)},{1/(a+b),0}}]; is not alternating
          Pfaffian[{{0,Sqrt[a-b]},{Sqrt[b-a],0}}]; is not alternating
          Pfaffian[{{0,Log[a*b]},{-Log[a]-Log[b],0}}]; could not be decided
          Pfaffian[{{0,f[a-b]},{f[b-a],0}}]; could not be decided
          Pfaffian[{{0,0.3},{-0.3001,0}}]; Tolerance->10^-3
          Pfaffian[{{0,0.1+0.2},{-0.3,0}},Tolerance->0]; is not alternating
          Pfaffian[{{0,1},{-1-10^-30,0}}]; is not alternating
          Pfaffian[{{0,1.,0,0},{-1.,0,0,0},{0,0,0,1.*^-14},{0,0,1.*^-14,0}}]; entry {3,4}
          Pfaffian[{{0,1},{-1,0}},Tolerance->-1]; 0 or more
          Pfaffian[{{1,1},{1,1}},Modulus->2]; diagonal
          Pfaffian[{{0,2},{2,0}},Modulus->5]; modulo 5
          PolynomialDet[{{1/2}},Modulus->6]; shares a factor
          PolynomialDet[{{Sqrt[2]}},Modulus->7]; no value modulo 7
          PolynomialDet[{{2.}},Modulus->7]; no value modulo 7
          PolynomialDet[{{2}},Modulus->1]; above 1
          PolynomialDet[{{2}},Modulus->3,ResultForm->"Factored"]; one of the two
          PolynomialDet[{{2}},ResultForm->"Short"]; "Expanded"
          PfaffianMinors[{{0}},-1]; 0 or more
          PfaffianMinors[Table[j-i,{i,60},{j,60}],30]; too large
          PolynomialDet[{{Log[6],1.},{Log[2]+Log[3],1}}]; cannot be told from zero
          """)
  void isRefused(String input, String cause) {
    lab.refuses(input, cause);
  }
}
