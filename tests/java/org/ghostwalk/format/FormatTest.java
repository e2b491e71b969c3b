package org.ghostwalk.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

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
          1-(a+b)*c; 1 - (b + a) c
          {{0,TauPlus[1,2]},{w[0,1]^2,alpha}}; \\begin{pmatrix} 0 & \\tau^{(1)+}_{2} \\\\ w_{0,1}^{2} & \\alpha \\end{pmatrix}
          -1.5*^-200; -1.5 \\times 10^{-200}
          """)
  void texIsFitForAPaper(String input, String tex) {
    assertThat(Tex.write(lab.eval(input))).isEqualTo(tex);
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
}
