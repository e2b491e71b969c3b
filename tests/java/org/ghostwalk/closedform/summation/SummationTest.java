package org.ghostwalk.closedform.summation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Sums, products and recurrences, as a user asks for them. */
class SummationTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sum[Binomial[a,k]*Binomial[b,n-k],{k,0,n}]; Binomial[a+b,n]
          Sum[Binomial[n+k-1,k],{k,0,a}]; Binomial[n+a,a]
          Sum[(-1)^k*Binomial[n,k]/(k+x),{k,0,n}]; n!/Pochhammer[x,n+1]
          Sum[1/(k*(k+1)),{k,1,n}]; n/(n+1)
          Sum[k^3,{k,1,n}]; n^2*(n+1)^2/4
          Sum[Binomial[n,k]^3,{k,0,n}]; Sum[Binomial[n,k]^2*Binomial[2*k,n],{k,0,n}]
          Sum[(-1)^k*Binomial[a+b,a+k]*Binomial[b+c,b+k]*Binomial[c+a,c+k],{k,-a,a}]; (a+b+c)!/(a!*b!*c!)
          Sum[Binomial[n,k]^2*HarmonicNumber[k],{k,0,n}]; Binomial[2*n,n]*(2*HarmonicNumber[n]-HarmonicNumber[2*n])
          Sum[Binomial[n-k,k],{k,0,n}]; (((1+Sqrt[5])/2)^(n+1)-((1-Sqrt[5])/2)^(n+1))/Sqrt[5]
          Sum[Binomial[n,k]*x^k,{k,0,n}]^2; Sum[Binomial[2*n,k]*x^k,{k,0,2*n}]
          Sum[Floor[k/3],{k,0,3*n-1}]; 3*n*(n-1)/2
          Sum[1,{i,1,n},{j,i,n}]; n*(n+1)/2
          Sum[Log[k],{k,1,n}]; Log[n!]
          1/Sum[k,{k,1,n}]; 2/(n*(n+1))
          Product[(k^2+k+1)/(k^2-k+1),{k,1,n}]; n^2+n+1
          Product[(i+j+k-1)/(i+j+k-2),{i,1,a},{j,1,b},{k,1,c}]; Product[i!*(a+b+i)!/((a+i)!*(b+i)!),{i,0,c-1}]
          Product[(3*k+1)!/(n+k)!,{k,0,n-1}]; Product[(n+i+j-1)/(2*i+j-1),{i,1,n},{j,i,n}]
          SurvivorCountLaw[LatticeWalks[{0,2},T,p]][2]/.p->1/2; Binomial[2*T+1,T]/4^T
          Gamma[1/2+x]*Gamma[1/2-x]; Pi/Cos[Pi*x]
          Cos[Pi*n]; (-1)^n
          """)
  void anIdentityHoldsAndItsDoubleDoesNot(String left, String right) {
    lab.same(verdict(left, right), "True");
    lab.same(verdict(left, "2*(" + right + ")"), "False");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sum[k^3,{k,1,n}]; 0
          Sum[(-1)^k*Binomial[n,k],{k,0,n}]; 0
          Sum[Binomial[30,k]/2^30,{k,0,n}]; 1
          Sum[Binomial[k,20],{k,0,n}]; 0
          Product[k,{k,4,n}]; n!/6
          """)
  void everyFirstValueCounts(String left, String right) {
    lab.same(verdict(left, right), "False");
  }

  @Provide
  Arbitrary<String> antidifferences() {
    return Arbitraries.of(
            "Binomial[n+#,#]",
            "Binomial[n,#]",
            "Binomial[2*#,#]",
            "#!",
            "x^#",
            "(-2)^#",
            "(#^2-n)",
            "1/(#+2)",
            "1/(#+n+1)")
        .list()
        .ofMinSize(1)
        .ofMaxSize(3)
        .map(factors -> String.join("*", factors));
  }

  @Property(tries = 25, seed = "32")
  void aSumThatTelescopesIsProvenAndOneWrongValueIsFound(
      @ForAll("antidifferences") String g,
      @ForAll @IntRange(max = 3) int small,
      @ForAll @IntRange(min = 20, max = 60) int large) {
    UnaryOperator<String> at = index -> "(" + g.replace("#", "(" + index + ")") + ")";
    String sum = "Sum[" + at.apply("k+1") + "-" + at.apply("k") + ",{k,0,n}]";
    String value = at.apply("n+1") + "-" + at.apply("0");
    lab.same(verdict(sum, value), "True");
    for (int wrong : List.of(small, large)) {
      String atOnePoint = "+Binomial[n,%1$d]*Binomial[%1$d,n]".formatted(wrong);
      lab.same(
          "VerifyIdentity["
              + sum
              + ","
              + value
              + atOnePoint
              + "][\"Counterexample\"][\"Point\"][[1]]",
          "n->" + wrong);
    }
  }

  @Test
  void aWrongCertificateFailsItsCheck() {
    IExpr k = F.Dummy("k");
    Field field = new Field(k, Set.of(k), Job.standard());
    RationalFunction term = field.variable(k);
    RationalFunction one = field.constant(F.C1);
    Certificate right = Certificate.find(List.of(term), one, field.numberOf(k)).orElseThrow();
    assertThat(
            new Certificate(right.weights(), right.antidifference().plus(term))
                .holds(List.of(term), one, field.numberOf(k)))
        .isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sum[Binomial[n,k]^2*Binomial[n+k,k]^2,{k,0,n}]; {(1+n)^3,-(3+2*n)*(39+51*n+17*n^2),(2+n)^3}; {1,5}
          Sum[(-1)^k*Binomial[n,k],{k,0,n}]; {n}; {1}
          HarmonicNumber[n]; {1+n,-3-2*n,2+n}; {0,1}
          Binomial[n,2]; {-1-n,-1+n}; {0,0,1}
          Floor[n/2]+(-1)^n; {1,0,-2,0,1}; {1,-1,2,0}
          """)
  void recurrences(String form, String coefficients, String initialValues) {
    lab.same(
        "Expand[Lookup[FormRecurrence[" + form + ",n],{\"Coefficients\",\"InitialValues\"}]]",
        "Expand[{" + coefficients + "," + initialValues + "}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sum[Binomial[n,k]/(k+1),{k,0,n}]; (2^(n+1)-1)/(n+1)
          Sum[(-1)^k*Binomial[2*n,k]^3,{k,0,2*n}]; (-1)^n*(3*n)!/n!^3
          Sum[(k-n)*z^k/k!,{k,0,Infinity}]; (z-n)*E^z
          Sum[CatalanNumber[k]*z^k,{k,0,Infinity}]; (1-Sqrt[1-4*z])/(2*z)
          Sum[SurvivorCountLaw[LatticeWalks[{0,2,6},T]][3],{T,0,Infinity}]; 8
          Sum[SurvivorCountLaw[LatticeWalks[{0,2,4,6},T]][4]*z^T,{T,0,Infinity}]; HypergeometricPFQ[{1,3/2,5/2},{3,4},z]
          Expand[(t+q)^7*(t+q^2)^9*(t^3+q+1)]; (t+q)^7*(t+q^2)^9*(t^3+q+1)
          """)
  void shortForms(String form, String expected) {
    lab.same("SimplifyForm[" + form + "]", expected);
  }

  @Test
  void aSumIsNotClosedByAFormThatFailsAtOnePoint() {
    lab.same("SimplifyForm[Sum[k*Binomial[n-2,k]*Binomial[n,k+1],{k,2,n}]]/.n->1", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Sum[1/k^2,{k,1,Infinity,2}]; Pi^2/8
          Sum[1/k^2,{k,1,Infinity}]; Pi^2/6
          Sum[(-1)^k/(2*k+1),{k,0,Infinity}]; Pi/4
          Sum[1/(k^2+1),{k,0,Infinity}]; (1+Pi*Coth[Pi])/2
          Sum[Mod[k,2]/k!,{k,0,Infinity}]; Sinh[1]
          Sum[(Binomial[2*k,k]/4^k)^2/(k+1),{k,0,Infinity}]; 4/Pi
          HypergeometricPFQ[{1/2,1/2,1},{3/2,1},1/4]; Pi/3
          """)
  void infiniteSumsHaveDigits(String sum, String value) {
    lab.same("CertifiedN[" + sum + ",60]", "CertifiedN[" + value + ",60]");
  }

  @Test
  void fairWalksOnTheLineWaitInDigits() {
    lab.close(
        "MeanWaitingTime[LatticeWalks[2*Range[4],Infinity],3,WorkingPrecision->25]",
        "16751127579663920576/10^19",
        19);
  }

  @Test
  void questionsAndBinomialsInQAreFactored() {
    lab.same(
        "ExtinctionWeight[LatticeWalks[{0,2},2,p],ResultForm->\"Factored\"]",
        "-2*(p-1)*p*(1-p+p^2)");
    lab.same("SimplifyForm[QBinomial[4,2,q]]", "(1+q^2)*(1+q+q^2)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          CertifiedN[HypergeometricPFQ[{1,1},{},1/100],20]; cannot be guaranteed
          CertifiedN[x*HypergeometricPFQ[{Sqrt[2]},{3},1/2],30]; cannot be guaranteed
          SimplifyForm[Sum[z^k/(k-3),{k,0,Infinity}]]; has no value
          CertifiedN[Sum[1/k,{k,1,Infinity}]]; diverges
          SimplifyForm[Sum[(-1)^k,{k,0,Infinity}]]; diverges
          FormRecurrence[BesselI[n,x],n]; BesselI(n,x) is not made of hypergeometric terms
          FormRecurrence[1/(n-2),n]; no value at n = 2
          FormRecurrence[n!,3]; Give a symbol
          FormRecurrence[Sum[Binomial[n,k]^5,{k,0,n}],n,SizeLimit->10^5]; too large
          """)
  void refusals(String call, String cause) {
    lab.refuses(call, cause);
  }

  private static String verdict(String left, String right) {
    return "VerifyIdentity[" + left + "," + right + "][\"Holds\"]";
  }
}
