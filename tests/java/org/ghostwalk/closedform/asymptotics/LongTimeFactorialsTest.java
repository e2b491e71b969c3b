package org.ghostwalk.closedform.asymptotics;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LongTimeFactorialsTest {
  private final Lab lab = new Lab();

  /** The reference is the form's own value at a late time, where four terms give 11 digits. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "4^t*t!^2/(2*t)!",
        "Binomial[2*t+3,t-1]/4^t",
        "CatalanNumber[t]/4^t",
        "Gamma[t+1/2]/Gamma[t+2]"
      })
  void factorialsAreExpanded(String form) {
    lab.eval("f=" + form + "; e=LongTimeExpansion[f,t,4];");
    lab.close("CertifiedN[e/.t->10^4,30]", "CertifiedN[f/.t->10^4,30]", 11);
  }

  @Test
  void growthBeyondAnExponentialIsRefused() {
    lab.refuses("LongTimeExpansion[t!,t]", "cannot be expanded");
  }
}
