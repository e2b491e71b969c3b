package org.ghostwalk.particles.absorbed;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.ghostwalk.api.Formulas;
import org.ghostwalk.api.Model;
import org.ghostwalk.api.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;

/**
 * What the walls remove: the Pfaffian against the particles' own chain, and against known values.
 */
class AbsorbedCountsTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> systems() {
    return Combinators.combine(
            Arbitraries.of("{2}", "{2,4}", "{2,2,4}", "{2,4,6}", "{2,4,4,6}"),
            Arbitraries.of("1", "0", "1/3"),
            Arbitraries.of("1", "2/3"))
        .as(
            (starts, theta, rho) ->
                starts + ",%s,AnnihilationProbability->" + theta + ",InitialDensity->" + rho);
  }

  /** Closes a model with two walls, and names the wall that counts. */
  @Provide
  Arbitrary<String> strips() {
    return Arbitraries.of(
        "AbsorbingWall->{1,8}]",
        "AbsorbingWall->{0,7}],0",
        "AbsorbingWall->{0,7}],7",
        "AbsorbingWall->1,ReflectingWall->{None,6}]",
        "ReflectingWall->1,AbsorbingWall->{None,7}]");
  }

  @Provide
  Arbitrary<String> walls() {
    return Arbitraries.oneOf(
        strips(), Arbitraries.of("AbsorbingWall->1]", "AbsorbingWall->{None,8}]"));
  }

  @Property(tries = 40, seed = "32")
  void thePfaffianIsTheChainForSteps(
      @ForAll("systems") String system,
      @ForAll("walls") String walls,
      @ForAll @IntRange(max = 6) int steps) {
    String call = "AbsorbedCountLaw[LatticeWalks[" + system.formatted(steps + ",2/5") + "," + walls;
    lab.same(call + "]", call + ",Method->\"Chain\"]");
  }

  @Property(tries = 15, seed = "32")
  void thePfaffianIsTheChainForAllTime(
      @ForAll("systems") String system, @ForAll("strips") String walls, @ForAll boolean inSteps) {
    String call =
        "AbsorbedCountLaw["
            + (inSteps ? "LatticeWalks[" : "ContinuousWalks[")
            + system.formatted("Infinity,{2/5,3/5}")
            + ","
            + walls;
    lab.same(call + "]", call + ",Method->\"Chain\"]");
  }

  @Property(tries = 8, seed = "32")
  void thePfaffianIsTheChainForJumps(
      @ForAll("systems") String system, @ForAll("strips") String walls) {
    String call =
        "AbsorbedCountLaw[ContinuousWalks["
            + system.formatted("1/2,{1,2}")
            + ","
            + walls
            + ",WorkingPrecision->20";
    lab.same(call + "]", call + ",Method->\"Chain\"]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LatticeWalks[{1,3},5,p,AbsorbingWall->0]][2]/.p->2/7; 2481875/5764801
          LatticeWalks[{1,3,5,7},7,{1,1},AbsorbingWall->0]][0]; 25057*2^12
          LatticeWalks[{1,3,5,7},7,EdgeWeight->(1/2&),AbsorbingWall->{0,9}],9][2]; 119/4096
          LatticeWalks[{1,3,5,7},Infinity,AbsorbingWall->{0,9}],0][0]; 13519285/45905049
          LatticeWalks[{1,3},Infinity,p,AbsorbingWall->{0,5}],0][2]/.p->1/2; 16/75
          LatticeWalks[All,5,InitialDensity->1/2,AbsorbingWall->-1]][0]; 2569/4096
          LatticeWalks[All,3,0,AbsorbingWall->0,AnnihilationProbability->1/3],WorkingPrecision->5][0]; 0
          BrownianMotions[{1,2},0,AbsorbingWall->0]]; <|0->1,1->0,2->0|>
          BrownianMotions[{1,2,3},Infinity,AbsorbingWall->{0,4}],WorkingPrecision->5][2]; 0
          ContinuousWalks[{1,2},3,{1,0},AbsorbingWall->0],WorkingPrecision->5][1]; 0
          """)
  void exactValues(String call, String expected) {
    lab.same("AbsorbedCountLaw[" + call, expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ContinuousWalks[{1,2,4},1,{1/2,1},AnnihilationProbability->1/2,AbsorbingWall->0]; 2; 43433535704287838758/10^21
          BrownianMotions[{1,2},3,AbsorbingWall->0]; 2; 68519627542569172992/10^21
          BrownianMotions[{-2,-1},3/4,{0,2},AbsorbingWall->{None,0}]; 2; 68519627542569172992/10^21
          BrownianMotions[{1,2},3,AbsorbingWall->0,ReflectingWall->{None,40}]; 2; 68519627542569172992/10^21
          BrownianMotions[{1,2,3,5},Infinity,AbsorbingWall->0]; 0; 39589051729613160663/10^20
          BrownianMotions[{1/3,2/3},Infinity,AbsorbingWall->{0,1}]; 0; 47712669849866566997/10^20
          BrownianMotions[{1/3,2/3},20,AbsorbingWall->{0,1}]; 0; 47712669849866566997/10^20
          """)
  void digits(String model, int count, String expected) {
    lab.close("AbsorbedCountLaw[" + model + ",WorkingPrecision->22][" + count + "]", expected, 19);
  }

  @Test
  void digitsFromInfinitelyManyStartsLeaveOutOnlyWhatIsNegligible() {
    String steps = "AbsorbedCountLaw[LatticeWalks[All,41,InitialDensity->1/2,AbsorbingWall->-1]";
    lab.close(steps + ",WorkingPrecision->12][4]", steps + "][4]", 11);
    String jumps =
        "AbsorbedCountLaw[ContinuousWalks[%s,1,{1,2},AbsorbingWall->{None,0}],WorkingPrecision->12][2]";
    lab.same(jumps.formatted("All"), jumps.formatted("-Range[25]"));
  }

  @Test
  void longTimesBetweenWallsReachTheEnd() {
    String call =
        "AbsorbedCountLaw[ContinuousWalks[{1,2},%s,AbsorbingWall->{0,3}],0,WorkingPrecision->10]";
    lab.same(call.formatted("3000"), call.formatted("Infinity"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          LatticeWalks[{0,2},3]; no absorbing wall
          LatticeWalks[{0,2},3,AbsorbingWall->-1],4; No absorbing wall stands at 4
          LatticeWalks[{0,2},Infinity,AbsorbingWall->-1]; between two walls
          LatticeWalks[{0,2},Infinity,1,AbsorbingWall->-1,ReflectingWall->{None,5}]; stay for ever
          LatticeWalks[{0,1},3,AbsorbingWall->-1]; Method->"Chain"
          LatticeWalks[{0,2},steps,AbsorbingWall->-1]; numbers
          ContinuousWalks[{0,2},3,AbsorbingWall->-1]; WorkingPrecision
          BrownianMotions[{1,2},3,{1,1},AbsorbingWall->0]; drift
          BrownianMotions[All,3,AbsorbingWall->0]; only of walks
          """)
  void refusals(String arguments, String cause) {
    lab.refuses("AbsorbedCountLaw[" + arguments + "]", cause);
  }

  @Test
  void javaAsksTheSame() {
    Formulas formulas =
        Formulas.of(
            Model.latticeWalks(Model.integers(1, 3), 1).withAbsorbingWall(0), Options.DEFAULT);
    assertThat(formulas.absorbedCountLaw())
        .hasToString("{0=1/2, 1=1/2, 2=0}")
        .isEqualTo(formulas.absorbedCountLaw(F.C0));
  }
}
