package org.ghostwalk.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scripts that are older than one of our names. */
class OwnSymbolTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          tolerance=3; tolerance*=2; tolerance @ 6
          resultform:=7; resultform @ 7
          certifiedN[x_]:=x+1; certifiedN[2] @ 3
          owenT[0]=1; owenT[n_]:=n*owenT[n-1]; owenT[4] @ 24
          initialdensity={1}; initialdensity[[1]]=5; initialdensity @ {5}
          """)
  void aUsersDefinitionWinsWithANotice(String script, String value) {
    assertThat((Object) lab.eval(script)).hasToString(value);
    assertThat(lab.notices().lines()).singleElement().asString().contains("your own definition");
  }

  @Test
  void anEarlierDefinitionSeesTheLaterValue() {
    lab.eval("isSmall[x_]:=x<tolerance");
    lab.eval("tolerance=1");
    lab.same("isSmall[0]", "True");
  }

  @Test
  void anOptionsNameServesAsAnIterator() {
    lab.same("Table[tolerance,{tolerance,3}]", "{1,2,3}");
  }

  @Test
  void otherEnginesKeepOurMeaning() {
    lab.eval("pfaffian[m_]:=0");
    new Lab().same("Pfaffian[{{0,2},{-2,0}}]", "2");
  }
}
