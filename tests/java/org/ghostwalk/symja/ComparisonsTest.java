package org.ghostwalk.symja;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.interfaces.IExpr;

class ComparisonsTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          -2<y<-1; Less[-2,y,-1]
          3>=y>=-1; GreaterEqual[3,y,-1]
          -2<=y<-1; Inequality[-2,LessEqual,y,Less,-1]
          -4<-3<y<-2<-1; Less[-4,-3,y,-2,-1]
          -3<y<=-2<z; Inequality[-3,Less,y,LessEqual,-2,Less,z]
          x==y==-1; Equal[x,y,-1]
          If[-2<#<-1,0,1]&[y]; If[Less[-2,#,-1],0,1]&[y]
          """)
  void aChainBrokenBeforeAMinusSignIsMended(String typed, String meant) {
    assertThat((Object) Comparisons.chained(lab.engine().parse(typed)))
        .isEqualTo(lab.engine().parse(meant));
  }

  @ParameterizedTest
  @ValueSource(strings = {"-2<y<1", "(a<b)==(c<d)", "(a<b)!=True", "{x<-1,f[y]}"})
  void anythingElseStaysTheSameObject(String typed) {
    IExpr parsed = lab.engine().parse(typed);
    assertThat((Object) Comparisons.chained(parsed)).isSameAs(parsed);
  }
}
