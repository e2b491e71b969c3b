package org.ghostwalk.exchange.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.ghostwalk.Lab;
import org.ghostwalk.RefusalException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          {1/3,2^70,0.1+0.2,-2.5*^-120,3.} @ 1/3;1180591620717411303424;0.30000000000000004;-2.5e-120;3.0;
          {N[1/3,20]} @ 0.33333333333333333333;
          {{1,w[1,2]},{"a\\"b",{0,1}}} @ 1,"w[1,2]";"a""b","{0,1}";
          SurvivorCountLaw[LatticeWalks[{0,2},2]] @ 0,3/8;2,5/8;
          <|"Holds"->True,"Parts"-><|1->x|>|> @ Holds,True;Parts,<|1->x|>;
          {<|"a"->1|>,<|"b"->2,"a"->3|>} @ a,b;1,;3,2;
          <|5-><|0->p|>,6-><|0->q|>|> @ "",0;5,p;6,q;
          """)
  void tablesKeepEveryDigit(String input, String rows) {
    assertThat(Delimited.write(lab.eval(input), ',')).isEqualTo(rows.replace(';', '\n'));
  }

  @Test
  void onlyTheDelimiterInUseIsQuoted() {
    assertThat(Delimited.write(lab.eval("{{w[1,2],\"a\\tb\"}}"), '\t'))
        .isEqualTo("w[1,2]\t\"a\tb\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/2", "f[1,2]", "{{1,2},{3}}", "{1,{2}}", "{<|1->2|>,{3}}"})
  void whatIsNoTableIsRefused(String input) {
    assertThatThrownBy(() -> Delimited.write(lab.eval(input), ','))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("not a table");
  }
}
