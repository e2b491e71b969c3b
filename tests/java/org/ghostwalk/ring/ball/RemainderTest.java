package org.ghostwalk.ring.ball;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Function;
import org.ghostwalk.Lab;
import org.ghostwalk.job.Job;
import org.ghostwalk.motion.Motion;
import org.ghostwalk.motion.jump.BirthDeathChains;
import org.ghostwalk.motion.jump.ContinuousWalks;
import org.ghostwalk.ring.Indeterminates;
import org.ghostwalk.space.Line;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Series are cut off early here, far above the rounding, so a ball holds its value only if its
 * remainder is counted.
 */
class RemainderTest {
  private final Lab lab = new Lab();
  private final BallRing fine = new BallRing(Job.standard(), 400, new Indeterminates());
  private final BallRing coarse =
      new BallRing(Job.standard(), 260, new Indeterminates()).coarsened(230);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Exp[1/3]",
        "Pi",
        "Log[7]",
        "Sin[1]",
        "Cos[1]",
        "ArcTan[3]",
        "Erfc[1/3]",
        "Erfc[30]",
        "Gamma[1/3]",
        "Gamma[100001/2]",
        "BesselI[3,7]",
        "BesselI[3,10^4]",
        "BesselI[900,10^4]",
        "OwenT[1/2,1/3]",
        "OwenT[1,-3]",
        "OwenT[12,1]",
        "Sum[(-1/3)^j*BesselI[j,50],{j,1,Infinity}]"
      })
  void aConstant(String input) {
    IExpr constant = Folding.fold(lab.eval("Hold[" + input + "]").first());
    holds(coarse.valueOf(constant), fine.valueOf(constant));
  }

  @ParameterizedTest
  @ValueSource(strings = {"BirthDeathChains[{0},1,{1,0},{0,2}]", "ContinuousWalks[{0},3]"})
  void theWeightOfAHalfLine(String input) {
    Motion motion =
        input.startsWith("Birth")
            ? BirthDeathChains.of(List.of(F.C0), F.C1, List.of(F.C1, F.C0), List.of(F.C0, F.C2))
            : ContinuousWalks.of(List.of(F.C0), F.C3, F.C1D2, F.C1D2);
    IExpr right = Line.interval(F.C1, F.CInfinity);
    Function<BallRing, Ball> weight =
        ring -> BallRoutes.transitions(motion, List.of(right), ring).column(right).get(0);
    holds(weight.apply(coarse), weight.apply(fine));
  }

  static void holds(Ball coarse, Ball fine) {
    assertThat(fine.accuracy()).isGreaterThan(200);
    assertThat(coarse.accuracy()).as("the cut shows").isLessThan(200);
    assertThat(coarse.add(fine.negate(), 1000).containsZero()).isTrue();
  }
}
