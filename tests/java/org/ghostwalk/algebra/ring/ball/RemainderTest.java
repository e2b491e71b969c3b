package org.ghostwalk.algebra.ring.ball;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Streams;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.process.Cuts;
import org.ghostwalk.particles.process.Motion;
import org.ghostwalk.particles.process.brownian.BrownianMotions;
import org.ghostwalk.particles.process.jump.BirthDeathChains;
import org.ghostwalk.particles.process.jump.ContinuousWalks;
import org.ghostwalk.particles.process.lattice.LatticeWalks;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Line;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Series are cut off early here, far above the rounding, so a ball holds its value only if its
 * remainder is counted.
 */
class RemainderTest {
  private final Lab lab = new Lab();
  private final BallRing fine = Constants.ring(Job.standard(), 400, new Indeterminates());
  private final BallRing coarse =
      Constants.ring(Job.standard(), 260, new Indeterminates()).coarsened(230);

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

  static Stream<Motion> motions() {
    List<IExpr> starts = List.of(F.C1, F.C2, F.C4);
    Motion walks = ContinuousWalks.of(starts, F.C3, F.C1D2, F.C1D3);
    Boundary ring = Boundary.NONE.withPeriod(F.C5);
    Boundary strip = Boundary.NONE.withWalls(F.List(F.C0, F.C5), true);
    return Stream.of(
        walks,
        walks.bounded(ring),
        walks.bounded(Boundary.NONE.withWalls(F.C0, true)),
        ContinuousWalks.of(starts, F.C3, F.C1, F.C1).bounded(strip),
        BrownianMotions.of(starts.subList(0, 2), F.C9, F.C0, F.C1).bounded(strip),
        walks.bounded(Boundary.NONE.withWalls(F.C0, false)),
        BirthDeathChains.of(List.of(F.C0, F.C1), F.C1, List.of(F.C1, F.C0), List.of(F.C0, F.C2)),
        ContinuousWalks.of(starts, F.ZZ(10_000_000), F.C1D2, F.C1D2),
        LatticeWalks.of(
            List.of(F.C0, F.C2), F.ZZ(100_000), LatticeWalks.Homogeneous.biased(F.C1D2)),
        BrownianMotions.of(starts, F.C9, F.C0, F.C1).bounded(ring));
  }

  @ParameterizedTest
  @MethodSource("motions")
  @Tag(Lab.SLOW)
  void theTransitionsOfAMotion(Motion motion) {
    IExpr right = Line.interval(F.C1, motion.boundary().isPeriodic() ? F.C3 : F.CInfinity);
    Function<BallRing, List<Ball>> weights =
        ring -> {
          Transitions<Ball> transitions = BallRoutes.transitions(motion, List.of(right), ring);
          Transitions<Ball> odd = transitions.odd().orElse(transitions);
          return List.of(
              transitions.column(right).get(0),
              odd.pairwise().upper(0, 1),
              motion.boundary().isPeriodic()
                  ? odd.free().upper(0, 1)
                  : transitions.column(right).get(1));
        };
    Streams.forEachPair(
        weights.apply(coarse).stream(), weights.apply(fine).stream(), RemainderTest::holds);
  }

  @Test
  void sumsOverAllSites() {
    Motion walks = ContinuousWalks.of(List.of(F.C0), F.C3, F.C1D2, F.C1D3);
    SiteFunction growing = new SiteFunction(lab.eval("3^#&"));
    Function<BallRing, List<Ball>> sums =
        ring -> {
          Transitions<Ball> transitions = BallRoutes.transitions(walks, List.of(), ring);
          return List.of(
              transitions.weighted(growing).totals().get(0),
              transitions.endless(F.QQ(9, 10)).parity().apply(F.C0, F.C2));
        };
    Streams.forEachPair(
        sums.apply(coarse).stream(), sums.apply(fine).stream(), RemainderTest::holds);
  }

  @Test
  void theCutsOfAnInfiniteSystem() {
    Motion walks = ContinuousWalks.of(List.of(), F.C3, F.C1D2, F.C1D3);
    Cuts cuts =
        walks
            .cuts(Line.interval(F.CNInfinity, F.C0), List.of(F.C0, F.C1), Job.standard())
            .orElseThrow();
    Function<BallRing, Ball> parity =
        ring ->
            cuts.line(BallRoutes.transitions(cuts.motion(), List.of(), ring), F.QQ(9, 10))
                .parity()
                .apply(F.C0, F.C2);
    holds(parity.apply(coarse), parity.apply(fine));
  }

  static void holds(Ball coarse, Ball fine) {
    assertThat(fine.accuracy()).isGreaterThan(200);
    assertThat(coarse.accuracy()).as("the cut shows").isLessThan(200);
    assertThat(coarse.add(fine.negate(), 1000).containsZero()).isTrue();
  }
}
