package org.ghostwalk.exchange.text;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

class FormatTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{1/2,-3,10^40,2+I/3,1.5,-2.5*^-120,0.1+0.2,1.*^20,Infinity}",
        "<|\"a\\\"b\\\\\"->{x->y},2->f[x][y]|>",
        "(-1)^x-x/2+(1/2)^y+(a^b)^c+a^(b^c)-(a+b)*c-2^x+1/(a+b)",
        "ExtinctionWeight[LatticeWalks[{0,2,4,6},T]]",
        "ExtinctionWeight[BrownianMotions[{0,60},1],WorkingPrecision->30]",
        "ExtinctionWeight[ContinuousWalks[{0,2},t]]",
        "{Hold[x^(-2)],Floor[x/2]}",
        "First[Castings[LatticeWalks[{0,2},1,EdgeWeight->Function[{t,x,y},x]],{},{{1,1}}]]"
      })
  void inputFormReadsBack(String input) {
    lab.same(InputForm.write(lab.eval(input)), input);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          BesselI[12,2*t]*E^(-2*t); e^{-2 t} I_{12}(2 t)
          -Erfc[x/(2*Sqrt[t])]/3; -\\frac{1}{3} \\operatorname{erfc}\\left(\\frac{x}{2 \\sqrt{t}}\\right)
          (-1)^j*2^k*3; 3 (-1)^{j} \\cdot 2^{k}
          1-(a+b)*c; 1 - (a + b) c
          PathWeight[BrownianMotions[{0},t],0,0]; \\frac{1}{\\sqrt{2 \\pi t}}
          Gamma[1+T]/(1+T)+Sin[1+T]; \\frac{\\Gamma(T + 1)}{T + 1} + \\sin (T + 1)
          a*(1-p)^2+b*(p-1)^3; a (1 - p)^{2} - b (1 - p)^{3}
          {Λ,Sin[x$1],"Łą"}; \\left\\{\\Lambda, \\sin (\\text{x\\$}_{1}), \\text{\\L{}{\\fontencoding{T1}\\selectfont\\k{a}}}\\right\\}
          {Range[11]}; \\left(\\begin{array}{@{}*{11}{c}@{}} 1 & 2 & 3 & 4 & 5 & 6 & 7 & 8 & 9 & 10 & 11 \\end{array}\\right)
          {{0,TauPlus[1,2]},{w[0,1]^2,alpha}}; \\begin{pmatrix} 0 & \\tau^{(1)+}_{2} \\\\ w_{0,1}^{2} & \\alpha \\end{pmatrix}
          -1.5*^-200; -1.5 \\times 10^{-200}
          """)
  void texIsFitForAPaper(String input, String tex) {
    assertThat(Tex.write(lab.eval(input))).isEqualTo(tex);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "PlusMinus[a,b]",
        "HoldForm[a+b]",
        "HoldForm[Union[a,b]]",
        "a==b",
        "a||b",
        "a->b",
        "Product[f[k],{k,1,n}]"
      })
  void texKeepsAnOperatorTogetherInAProduct(String operation) {
    String alone = Tex.write(lab.eval(operation));
    assertThat(Tex.write(lab.eval("(" + operation + ")*c"))).contains("(" + alone + ")");
  }

  @Test
  void texKeepsAnOperatorTogetherAfterAMinusSign() {
    assertThat(Tex.write(lab.eval("c-PlusMinus[a,b]"))).isEqualTo("c - (a \\pm b)");
  }

  @Test
  void jsonKeepsExactNumbersExact() {
    assertThat(Json.write(lab.eval("<|0->{1/3,2^53,7,0.5},\"k\"->{True,Null,p^2}|>")))
        .isEqualTo("{\"0\":[\"1/3\",\"9007199254740992\",7,0.5],\"k\":[true,null,\"p^2\"]}");
  }

  @Test
  void jsonNeverRepeatsAKey() {
    assertThat(Json.write(lab.eval("<|1->2,\"1\"->3,x-><|x->4,\"y\"->5|>|>")))
        .isEqualTo("{\"1\":2,\"\\\"1\\\"\":3,\"x\":{\"x\":4,\"y\":5}}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ExtinctionWeight[LatticeWalks[{0,2},T]]; 1 - (2 T + 1) Binomial[2 T, T]/(4^T (T + 1))
          PathWeight[BrownianMotions[{0},t],0,x]; Exp[-x^2/(2 t)]/Sqrt[2 Pi t]
          3*2^(1-2*T)*x; 6 x/4^T
          Sqrt[a]*Sqrt[b]*Sqrt[2]; Sqrt[2 a] Sqrt[b]
          {3*2^k,2-I/3,"a"->(1+n)!}; {3*2^k, 2 - I/3, "a" -> (n + 1)!}
          Hold[a-(b+c),2^(-Print[1])]; Hold[a - (b + c), 1/2^Print[1]]
          """)
  void prettyFormIsAsPeopleWrite(String input, String pretty) {
    assertThat(Pretty.write(lab.eval(input))).isEqualTo(pretty);
    assertThat(lab.messages()).isEmpty();
  }

  @Test
  void aLawIsATable() {
    assertThat(Pretty.table(lab.eval("<|0->3/8,10->-1/30,\"all\"->True|>")))
        .isEqualTo("0    3/8    = 0.375\n10   -1/30  ~ -0.0333333\nall  True");
  }

  @Test
  void inputFormHasRootsAndFractionBars() {
    assertThat(InputForm.write(lab.eval("ExtinctionWeight[BrownianMotions[{0,1},t]]")))
        .isEqualTo("Erfc[1/(2*Sqrt[t])]");
    lab.same(
        InputForm.write(lab.eval("ExtinctionWeight[LatticeWalks[{0,4},T,p]]")) + "/.{T->5,p->1/3}",
        "ExtinctionWeight[LatticeWalks[{0,4},5,1/3]]");
  }

  @Provide
  Arbitrary<String> formulas() {
    Arbitrary<String> forms =
        Arbitraries.of(
            "A+B",
            "A-B",
            "A*B",
            "-A*B/3",
            "A/(x+B^2)",
            "A*Sqrt[B]",
            "A/Sqrt[2*Pi*y]",
            "A*2^(1-2*x)",
            "A*(1/2)^(y)",
            "A/(y-x)^3+B*(x-y)^2",
            "f[A]^(-x)",
            "A*E^(-B)");
    return Arbitraries.recursive(
        () -> Arbitraries.of("x", "y", "2", "-1/3", "1-x", "x-1", "I", "Pi"),
        part ->
            Combinators.combine(forms, part, part)
                .as((form, a, b) -> form.replace("A", "(" + a + ")").replace("B", "(" + b + ")")),
        1,
        3);
  }

  @Property(tries = 400, seed = "17")
  @net.jqwik.api.Tag(Lab.SLOW)
  void everyFormKeepsTheValue(@ForAll("formulas") String formula) {
    IExpr value = lab.eval(formula);
    lab.same(InputForm.write(value), formula);
    String typed = Pretty.write(value).replaceAll("(?<=[\\w)\\]]) (?=[\\w(])", "*");
    String at = "/.f->(3+#/7&)/.{x->0.37,y->1.21}]";
    lab.same(
        "Abs[N[("
            + typed
            + ")"
            + at
            + "-N[("
            + formula
            + ")"
            + at
            + "]<10^-9*(1+Abs[N[("
            + formula
            + ")"
            + at
            + "])",
        "True");
  }
}
