package org.ghostwalk.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import org.ghostwalk.RefusalException;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;

class ValuesTest {
  private final Model walks = Model.latticeWalks(Model.integers(2, 4), 3);

  @Test
  void modelsAreEqualIfTheyWereMadeAlikeInAnyOrder() {
    Model one =
        walks.withAbsorbingWall(0).withAnnihilationProbability(1).withAnnihilationProbability(0);
    Model other =
        Model.latticeWalks(Model.integers(2, 4), F.C3, F.C1D2, F.C1D2)
            .withAnnihilationProbability(0)
            .withAbsorbingWall(F.C0);
    assertThat(one)
        .isEqualTo(other)
        .hasSameHashCodeAs(other)
        .isNotEqualTo(walks.withReflectingWall(0).withAnnihilationProbability(0));
    assertThat(walks)
        .isNotEqualTo(Model.latticeWalks(Model.integers(2, 4), 3, Model.fraction(1, 3)));
    assertThat(one)
        .hasToString(
            "Model.latticeWalks([2, 4], 3, 1/2,"
                + " 1/2).withAbsorbingWall(0).withAnnihilationProbability(0)");
  }

  @Test
  void optionsAreEqualIfTheirSettingsAre() {
    Options options = Options.DEFAULT.withSeed(7).withWorkingPrecision(20);
    Options same = Options.DEFAULT.withWorkingPrecision(20).withSeed(BigInteger.valueOf(7));
    assertThat(options).isEqualTo(same).hasSameHashCodeAs(same).isNotEqualTo(same.withSizeLimit(9));
    assertThat(options).hasToString("Options.DEFAULT.withWorkingPrecision(20).withSeed(7)");
  }

  @Test
  void windowsServeAsStartsAndAsPlacesToCount() {
    Formulas halfLine = Formulas.of(walks.withStartsIn(Windows.atLeast(0)), Options.DEFAULT);
    Formulas mirrored = Formulas.of(walks.withStartsIn(Windows.atMost(0)), Options.DEFAULT);
    assertThat(halfLine.survivorCountLaw(-3, -1))
        .isEqualTo(mirrored.survivorCountLaw(Windows.between(1, 3)))
        .hasSize(3);
    assertThat((Object) Formulas.of(walks, Options.DEFAULT).pathWeight(0, 1))
        .isEqualTo(Model.fraction(3, 8));
  }

  @Test
  void aChecksCountsAreNumbers() {
    Verification check =
        Checks.of(Model.latticeWalks(Model.integers(0, 2, 4, 6), 2), Options.DEFAULT).coalescence();
    assertThat(check.count("Performances")).isEqualTo(256);
    assertThat(check.counts())
        .containsEntry("PairwiseCoalescences", BigInteger.valueOf(35))
        .doesNotContainKey("Method");
    assertThatThrownBy(() -> check.count("Method"))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("Performances");
  }
}
