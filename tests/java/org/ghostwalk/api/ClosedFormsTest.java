package org.ghostwalk.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.ghostwalk.Lab;
import org.ghostwalk.RefusalException;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;

class ClosedFormsTest {
  private final Lab lab = new Lab();

  @Test
  void aTrueIdentityHolds() {
    assertThat(
            ClosedForms.verifyIdentity(lab.eval("n!"), lab.eval("n*(n-1)!"), Options.DEFAULT)
                .holds())
        .isTrue();
  }

  @Test
  void aFalseIdentityHasACounterexample() {
    Verification outcome =
        ClosedForms.verifyIdentity(lab.eval("Binomial[7,n]"), F.C0, Options.DEFAULT);
    assertThat(outcome.statements()).containsExactly(Map.entry("Equality", false));
    assertThat(outcome.counterexample())
        .containsEntry("Point", lab.eval("{n->0}"))
        .containsEntry("Left", F.C1)
        .containsEntry("Right", F.C0);
  }

  @Test
  void anUndecidedIdentityIsRefused() {
    assertThatThrownBy(() -> ClosedForms.verifyIdentity(lab.eval("f[x]"), F.C0, Options.DEFAULT))
        .isInstanceOf(RefusalException.class)
        .hasMessageContaining("undecided");
  }

  @Test
  void aRatioOfFactorialsIsSimplified() {
    assertThat((Object) ClosedForms.simplify(lab.eval("(n+1)!/n!"), Options.DEFAULT))
        .isEqualTo(lab.eval("n+1"));
  }
}
