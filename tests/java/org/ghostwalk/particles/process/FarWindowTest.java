package org.ghostwalk.particles.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FarWindowTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(strings = {"10^9", "10^14"})
  void aWindowThatHoldsEverythingHasWeightOne(String end) {
    lab.close(
        "PathWeight[BrownianMotions[{0},1],0,Interval[{-#,#}],WorkingPrecision->20]&[" + end + "]",
        "1",
        19);
  }

  @Test
  void theCountLawOfAHugeWindowIsThatOfTheLine() {
    lab.eval(
        "law=SurvivorCountLaw[BrownianMotions[{0,1},1],Interval[{-10^9,10^9}],WorkingPrecision->20]");
    lab.close("law[0]", "CertifiedN[Erfc[1/2],20]", 18);
    lab.close("law[2]", "CertifiedN[Erf[1/2],20]", 18);
  }

  /** erfc x is e^(−x²)/(x√π) · (1 − 1/(2x²) + …). */
  @Test
  void aFarTailHasDigits() {
    lab.close("CertifiedN[Erfc[10^8]*Exp[10^16]*10^8*Sqrt[Pi],20]", "1-1/(2*10^16)", 19);
  }

  @Test
  void aValueBelowEveryExponentIsNegligibleInASum() {
    lab.close("CertifiedN[1+Sin[Exp[-10^30]],20]", "1", 19);
  }

  /** The value is erf(1/2). */
  @Test
  void aValueTooSmallToWriteDoesNotHoldUpTheRestOfALaw() {
    lab.close(
        "SurvivorCountLaw[BrownianMotions[{0,1},1],Interval[{-10^10,10^10}],WorkingPrecision->20][2]",
        "520499877813046538/10^18",
        17);
    lab.eval(
        "SurvivorCountLaw[BrownianMotions[{0,1},1],Interval[{-10^10,10^10}],WorkingPrecision->20]");
    assertThat(lab.notices()).contains("too small to be written");
  }

  @Test
  void aBiasedRingHasAWindowAtTimeZero() {
    lab.same(
        "SurvivorCountLaw[ContinuousWalks[{0,1},0,{1,2},PeriodicBoundary->4],Interval[{0,1}]]",
        "<|0->0,1->0,2->1|>");
  }
}
