package org.ghostwalk.closedform.asymptotics;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LargePowersTest {
  private final Lab lab = new Lab();

  /** With n = 10^9 and x = 2/√(πt), these are 1 + nx + n(n−1)x²/2. */
  @Test
  void aHugePowerOfASumComesFromTheBinomialSeries() {
    lab.same(
        "LongTimeExpansion[(1+Erf[1/Sqrt[t]])^(10^9),t,3]",
        "1+2*10^9/(Sqrt[Pi]*Sqrt[t])+2*10^9*(10^9-1)/(Pi*t)");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(2+1/t)^(10^9)",
        "(2+1/t)^(-10^9)",
        "(1+x)^(10^9)/t",
        "Binomial[2*t,t]^(10^9)",
        "2^(10^9*t)",
        "Erf[(1+x)^(10^9)/t]"
      })
  void aCoefficientTooLargeToWriteIsRefused(String form) {
    lab.refuses("LongTimeExpansion[" + form + ",t,3]", "too large");
  }

  @Test
  void aPowerOfTheTimeThatWouldOverflowIsRefused() {
    lab.refuses("LongTimeExpansion[t^(10^10),t]", "passes 10^9");
  }
}
