package org.ghostwalk.closedform.normal;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Schur's Pfaffian of order 6 has 15 denominators, which is enough to be split. */
class ResiduesTest {
  private static final String SCHUR =
      "VerifyIdentity[Pfaffian[Table[(x[i]-x[j])/(x[i]+x[j]),{i,6},{j,6}]],%s+Times@@Flatten[Table[(x[i]-x[j])/(x[i]+x[j]),{j,6},{i,j-1}]]][\"Holds\"]";

  private final Lab lab = new Lab();

  @Test
  void aTrueIdentityHolds() {
    lab.same(SCHUR.formatted("0"), "True");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/(x[1]+x[2])", "1/(x[5]+x[6])", "1/10^9", "x[1]", "1/(x[1]+x[2])^2"})
  @Tag(Lab.SLOW)
  void anExtraPoleOrAnExtraValueAtInfinityIsSeen(String extra) {
    lab.same(SCHUR.formatted(extra), "False");
  }
}
