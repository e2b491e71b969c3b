package org.ghostwalk.particles.process.closed;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.ghostwalk.Lab;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** K(d) is the mean of s^gap, for a gap that starts at d and stays closed once it closes. */
class SymmetricGapTest {
  private static final int STEPS = 3;

  private final Lab lab = new Lab();

  /** The gap between two simple walks, which changes by −1, 0 or 1 with the odds 1:2:1. */
  private static final class WalkersGap implements SymmetricGap {
    @Override
    public IExpr at(IExpr m) {
      return F.Divide(
          F.Binomial(F.ZZ(2 * STEPS), Symja.plus(m, F.ZZ(STEPS))), F.ZZ(1 << 2 * STEPS));
    }

    @Override
    public IExpr meeting(IExpr d) {
      return byPaths(d.toIntDefault(), STEPS, F.C0);
    }

    @Override
    public IExpr greatest() {
      return F.ZZ(STEPS);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"s", "-1", "0", "1", "-1/3"})
  void theParityIsTheMeanOverAllPaths(String ratio) {
    IExpr s = lab.eval(ratio);
    FiniteSums sums = new FiniteSums(List.of(s), Job.standard());
    for (int d = 0; d <= STEPS + 2; d++) {
      assertThat((Object) Symja.expand(new WalkersGap().parity(F.ZZ(d), s, sums)))
          .as("a gap of %d", d)
          .isEqualTo(Symja.expand(byPaths(d, STEPS, s)));
    }
  }

  private static IExpr byPaths(int gap, int steps, IExpr s) {
    if (gap == 0) {
      return F.C1;
    }
    if (steps == 0) {
      return F.Power(s, F.ZZ(gap));
    }
    return Symja.plus(
        F.Times(F.C1D2, byPaths(gap, steps - 1, s)),
        F.Times(
            F.C1D4, Symja.plus(byPaths(gap - 1, steps - 1, s), byPaths(gap + 1, steps - 1, s))));
  }
}
