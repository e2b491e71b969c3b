package org.ghostwalk.closedform.asymptotics;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.ghostwalk.job.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.interfaces.IExpr;

class LongTimeSignsTest {
  private final Lab lab = new Lab();

  @Test
  void aNegativeBaseKeepsItsSign() {
    lab.same("LongTimeExpansion[(-2)^t+1,t]/.{{t->4},{t->5}}", "{16,-32}");
  }

  @Test
  void anOscillatingFormHasNoLimit() {
    IExpr forms = lab.eval("{(-1)^t*Erf[Sqrt[t]],(-2)^t,(-1/2)^t}");
    assertThat((Object) new LongTimes(lab.eval("t"), Job.standard()).limit(forms))
        .isEqualTo(lab.eval("{Indeterminate,Indeterminate,0}"));
  }

  @Test
  void aNegativeBaseWithAnotherPeriodIsRefused() {
    lab.refuses("LongTimeExpansion[(-2)^(t/2)+1,t]", "cannot be expanded");
  }

  @Test
  void theRootOfASquareIsPositive() {
    lab.same("LongTimeExpansion[(a^2)^(t/2),t]/.{a->-2,t->3}", "8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCorrelation[BrownianMotions[{0,1},t,{m,2}],{0}]; 1
          SurvivorCorrelation[BrownianMotions[{0,1},t,{m,2}],{0}]; -1
          PathWeight[BrownianMotions[{0},t,{m,1}],0,Interval[{0,Infinity}]]; -2
          SurvivorCorrelation[BrownianMotions[All,t,InitialDensity->m],{0,1}]; 3
          E^(m^2*t)*Erfc[m*Sqrt[t]]; -1
          """)
  @Tag(Lab.SLOW)
  void aSymbolsValueMayBeGivenBeforeOrAfterExpanding(String form, int value) {
    lab.close(
        "CertifiedN[LongTimeExpansion[%s,t,2]/.m->%d/.t->3,20]".formatted(form, value),
        "CertifiedN[LongTimeExpansion[%s/.m->%d,t,2]/.t->3,20]".formatted(form, value),
        18);
  }

  @Test
  void oppositeSlopesShareOneCondition() {
    lab.same(
        "LongTimeExpansion[Erf[(a-b)*Sqrt[t]]+2*Erf[(b-a)*Sqrt[t]],t]",
        "Piecewise[{{-1,a-b>0},{1,a-b<0}},Indeterminate]");
  }

  @Test
  void aSignThatDoesNotMatterStillLeavesZeroApart() {
    lab.same("LongTimeExpansion[Erf[a*Sqrt[t]]^2,t]/.{{a->-2},{a->0},{a->3}}", "{1,0,1}");
  }

  @Test
  void fourOpenSignsAreRefused() {
    lab.refuses("LongTimeExpansion[Total[Erf[{a,b,c,d}*Sqrt[t]]],t]", "more than 3");
  }

  @Test
  void aCoefficientThatMayBeZeroIsRefused() {
    lab.refuses("LongTimeExpansion[1/((Log[6]-Log[2]-Log[3])*t+1),t]", "cannot be told from zero");
  }

  @Test
  void aRootNearItsBranchCutIsRefused() {
    lab.refuses("LongTimeExpansion[Sqrt[-1-I/t],t]", "cannot be expanded");
  }

  @Test
  void aSymbolWhoseSignMattersMayBeZero() {
    lab.same("LongTimeExpansion[Erf[a*Sqrt[t]],t]/.a->0", "0");
  }
}
