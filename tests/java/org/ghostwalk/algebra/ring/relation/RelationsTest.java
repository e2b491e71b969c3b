package org.ghostwalk.algebra.ring.relation;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.polynomial.Polynomial;
import org.ghostwalk.algebra.ring.polynomial.PolynomialRing;
import org.ghostwalk.algebra.ring.polynomial.PolynomialWriter;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RelationsTest {
  private final Lab lab = new Lab();
  private final Job job = Job.standard();
  private final Indeterminates indeterminates = new Indeterminates();
  private final PolynomialRing ring = new PolynomialRing(job);
  private final Relations relations = new Relations(indeterminates, job);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{1/(1+x),1+x},{-1}}",
        "{{1/(a-b)},{1/(b-a)}}",
        "{{1/(1+1/a)},{-a/(1+a)}}",
        "{{1/(1-a^2)},{-1/(1-a),1/(1+a)}}",
        "{{Sqrt[2],Sqrt[3]},{-Sqrt[6]}}",
        "{{x^(-1/2),x},{-Sqrt[x]}}",
        "{{x^(1/2),x^(1/3)},{-x^(5/6)}}",
        "{{Sqrt[1+1/x],Sqrt[1+1/x],x},{-1-x}}",
        "{{1/(1+Sqrt[2])},{1-Sqrt[2]}}",
        "{{Sqrt[1+Sqrt[2]],Sqrt[1+Sqrt[2]]},{-1-Sqrt[2]}}",
        "{{I,I},{1}}",
        "{{1},{Exp[2*Pi*I/5]},{Exp[4*Pi*I/5]},{Exp[-4*Pi*I/5]},{(-1)^(8/5)}}",
        "{{Cos[2*Pi/7]},{Cos[4*Pi/7]},{Cos[6*Pi/7]},{1/2}}",
        "{{(-1)^(1/4),Sqrt[2]},{-1-I}}",
        "{{2,(-1)^(1/3)},{-1},{-I,Sqrt[3]}}",
        "{{Exp[t/2],Exp[-3*t]},{-Exp[-5*t/2]}}",
        "{{Exp[a+1],Exp[b]},{-E,Exp[a+b]}}",
        "{{2^t,2^t},{-4^t}}",
        "{{p^(t-1),p},{-p^t}}",
        "{{Exp[-(a-b)^2]},{-Exp[-(b-a)^2]}}",
        "{{Erf[(a-b)/Sqrt[2*t]]},{Erf[(b-a)/Sqrt[2*t]]}}",
        "{{Erfc[(a-b)/3]},{Erfc[(b-a)/3]},{-2}}",
        "{{ArcTan[1/(a-b)]},{ArcTan[1/(b-a)]}}",
        "{{Sin[1],Sin[1]},{Cos[1],Cos[1]},{-1}}",
        "{{Tanh[x],Cosh[x]},{-Sinh[x]}}",
        "{{Cot[x],Sin[x],Sec[x]},{-Csc[x],Sin[x]}}",
        "{{Sign[(a-b)/2],Abs[(a-b)/2]},{Sign[(b-a)/2],Abs[(b-a)/2]}}"
      })
  void provesAZeroAndNotItsNeighbour(String products) {
    Polynomial zero = read(products);
    assertThat(relations.isZero(zero)).isTrue();
    assertThat(relations.isZero(ring.add(zero, read("{{10^-30}}")))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{{Sqrt[x^2]},{-x}}",
        "{{Sqrt[x],Sqrt[y]},{-Sqrt[x*y]}}",
        "{{Sqrt[1/x],Sqrt[x]},{-1}}",
        "{{Sqrt[-x]},{-I,Sqrt[x]}}",
        "{{Sqrt[Exp[2*t]]},{-Exp[t]}}",
        "{{(-8)^(1/3)},{2}}",
        "{{(-1)^(1/4),Sqrt[2]},{1+I}}",
        "{{(-1)^t,(-1)^t},{-1}}",
        "{{f[a-b]},{f[b-a]}}",
        "{{1/((1+x)^2-1-2*x-x^2),y},{-1}}",
        "{{1/(1+x),x^(2^50)},{-1}}",
        "{{Log[1+(a+b+c)^5000]},{-1}}"
      })
  void claimsNothingAcrossABranchCutOrPastItsMeans(String products) {
    assertThat(relations.isZero(read(products))).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "{{1/(1+a),1/(1+a),(1+a)^3}}; 1+a", "{{1/(a-1),1-2/(1+a)}}; 1/(1+a)",
            "{{1/(1-a^2),1-a,1+a,b}}; b",
        "{{1/(2+2*a),1+a},{1/b}}; 1/2+1/b", "{{x/Sqrt[2]},{Sqrt[2]*x}}; 3*x/Sqrt[2]",
            "{{1/(1+a),a},{1}}; 1+a/(1+a)",
        "{{1/Sqrt[Pi],1/Sqrt[Pi],Pi,a}}; a", "{{1/(a-b)},{1/(b-a)}}; 0"
      })
  void cancelsTheDenominatorsThatDivide(String products, String expected) {
    assertThat(
            (Object)
                new PolynomialWriter(indeterminates, job).write(relations.cancel(read(products))))
        .isEqualTo(lab.eval(expected));
  }

  /** Multiplies in the ring, so that Symja cannot simplify first. */
  private Polynomial read(String products) {
    ExpressionReader<Polynomial> reader = indeterminates.reader(ring);
    return ring.sum(
        Symja.arguments(lab.eval(products)).stream()
            .map(factors -> ring.product(reader.read(Symja.arguments(factors))))
            .toList());
  }
}
