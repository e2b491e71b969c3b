package org.ghostwalk.exchange.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpansionsTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LongTimeExpansion[Pochhammer[t,1/2],t,3]; Sqrt(t)-1/(8*Sqrt(t))+1/(128*t^(3/2))
          {1/t^2-1/t}; {-1/t+1/t^2}
          2^t/t+3^t/t^2+t; 3^t/t^2+2^t/t+t
          1/(a*Sqrt[t])+a/t; 1/(a*Sqrt(t))+a/t
          1+t+t^2; 1+t+t^2
          SurvivorCorrelation[BrownianMotions[All,t,AnnihilationProbability->0],{0}]; 1/Sqrt(Pi*t)
          """)
  void plainTextStartsWithTheGreatestTerm(String input, String text) {
    assertThat(PlainText.write(lab.eval(input), true)).isEqualTo(text);
    lab.same(text, input);
  }

  @Test
  void aLeadingMinusStaysInFront() {
    assertThat(Tex.write(lab.eval("1/t^2-1/t"))).isEqualTo("-\\frac{1}{t} + \\frac{1}{t^{2}}");
  }
}
