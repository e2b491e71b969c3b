package org.ghostwalk.particles.process.closed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.ghostwalk.Lab;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

class FiniteSumsTest {
  private final Lab lab = new Lab();
  private final FiniteSums sums = new FiniteSums(List.of(), Job.standard());

  @Test
  void aSumOfKnownLengthIsWrittenOutEvenBetweenSymbols() {
    IExpr sum = sums.of(lab.eval("n-1"), lab.eval("n+1"), F::Erfc);
    assertThat(sum.isPlus()).isTrue();
    assertThat((Object) Symja.evaluate(sum)).isEqualTo(lab.eval("Erfc[n-1]+Erfc[n]+Erfc[n+1]"));
  }

  @Test
  void aSumThatEndsBeforeItBeginsIsEmpty() {
    assertThat((Object) sums.of(3, 2, F::ZZ)).isEqualTo(F.C0);
    assertThat((Object) sums.of(3, -5, F::ZZ)).isEqualTo(F.C0);
  }

  @Test
  void aSumOfUnknownLengthWaitsForItsLimit() {
    IExpr n = lab.eval("n");
    IExpr sum = sums.of(F.C2, n, F::Erfc);
    assertThat(sum.isAST(S.Sum)).isTrue();
    assertThat((Object) Symja.evaluate(Symja.substitute(sum, Map.of(n, F.C4))))
        .isEqualTo(lab.eval("Erfc[2]+Erfc[3]+Erfc[4]"));
  }

  @Test
  void theIndexPrintsLikeNoSymbolOfTheInput() {
    FiniteSums crowded =
        new FiniteSums(List.of(lab.eval("1+j^2"), lab.eval("k[m]")), Job.standard());
    assertThat(sums.index().toString()).isEqualTo("j");
    assertThat(crowded.index().toString()).isNotIn("j", "k", "m");
  }

  @Test
  void tooLongASumIsRefusedBeforeItsFirstTerm() {
    assertThatThrownBy(
            () ->
                sums.of(
                    1,
                    1_000_000_000,
                    i -> {
                      throw new AssertionError("A term was written.");
                    }))
        .isInstanceOf(RefusalException.class);
  }
}
