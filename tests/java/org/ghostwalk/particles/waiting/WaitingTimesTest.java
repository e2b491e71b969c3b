package org.ghostwalk.particles.waiting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each route against another. The exact chain shares no code with the sums over time. */
class WaitingTimesTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> rings() {
    return Combinators.combine(
            Arbitraries.of("LatticeWalks[%s,Infinity,1/3", "ContinuousWalks[%s,Infinity,{1,2}"),
            Arbitraries.of("{0,2,4}", "{0,2,2,6}", "{0,2,4,6}"),
            Arbitraries.of("1", "0", "1/3"),
            Arbitraries.of("1", "3/4"),
            Arbitraries.integers().between(1, 2),
            Arbitraries.integers().between(1, 2))
        .as(
            (model, starts, theta, rho, left, order) ->
                "WaitingTimeMoment["
                    + model.formatted(starts)
                    + ",PeriodicBoundary->8,AnnihilationProbability->"
                    + theta
                    + ",InitialDensity->"
                    + rho
                    + "],"
                    + left
                    + ","
                    + order);
  }

  @Property(tries = 12, seed = "23")
  @net.jqwik.api.Tag(Lab.SLOW)
  void theDigitsAreThoseOfTheExactChain(@ForAll("rings") String call) {
    // With no horizon, so small a ring would have its digits from the chain too.
    lab.close(
        "1+" + call.replace("Infinity", "10^6") + ",WorkingPrecision->8]", "1+" + call + "]", 7);
  }

  /** Storm's value for Herman's protocol on 11 places, in the QComp benchmark set. */
  @Test
  void threeTokensOfHermansProtocolHaveAClosedForm() {
    lab.same("MeanWaitingTime[LatticeWalks[{0,8,16},Infinity,PeriodicBoundary->22]]", "192/11");
  }

  @Test
  void theClosedFormTakesSymbolicGapsAndLength() {
    lab.same(
        "MeanWaitingTime[BrownianMotions[{0,a,a+b},Infinity,{mu,s},PeriodicBoundary->len]]/.{a->1,b->2,len->7,s->2}",
        "2/7");
  }

  @Test
  void aSymbolicChainGivesARationalFunction() {
    String call = "MeanWaitingTime[LatticeWalks[{0,2,4,6},Infinity,%s,PeriodicBoundary->10],0]";
    lab.same(call.formatted("p") + "/.p->1/5", call.formatted("1/5"));
  }

  /** Gambler's ruin: a fair walk needs x(L − x) steps to leave (0,L). */
  @Test
  void oneWalkerLeavesAStripAsInGamblersRuin() {
    lab.same("MeanWaitingTime[LatticeWalks[{3},Infinity,AbsorbingWall->{0,10}],0]", "21");
  }

  @Test
  void aFiniteHorizonHasTheSameDigitsByBothRoutes() {
    String call = "MeanWaitingTime[LatticeWalks[{0,4,10},60,PeriodicBoundary->16]";
    lab.close(call + ",WorkingPrecision->6]", call + "]", 5);
  }

  /** A far horizon makes the sum over time answer what the closed form does without one. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {"{0,1,3},10^4,PeriodicBoundary->7;8/7", "{0,1,3},10^14;2"})
  @Tag(Lab.SLOW)
  void brownianDigitsAgreeWithTheClosedForm(String model, String mean) {
    lab.close("MeanWaitingTime[BrownianMotions[" + model + "],WorkingPrecision->5]", mean, 4);
  }

  /** The values are from mpmath's quadrature of the count law. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "BrownianMotions[{0,1,2,5},Infinity,AnnihilationProbability->0],2,1;631197753887611/10^14",
        "BrownianMotions[{0,1,2,3},Infinity],2,2;406938689999820/10^15"
      })
  @Tag(Lab.SLOW)
  void aTailThatFallsAsAPowerIsSummedWhole(String arguments, String moment) {
    lab.close("WaitingTimeMoment[" + arguments + ",WorkingPrecision->15]", moment, 14);
  }

  @Test
  void anInfiniteMeanWithSymbolsSaysWhereItHolds() {
    lab.eval("MeanWaitingTime[ContinuousWalks[{0,1,2},Infinity,AnnihilationProbability->a]]");
    assertThat(lab.notices()).contains("strictly between 0 and 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MeanWaitingTime[LatticeWalks[{0,2},Infinity]]",
        "WaitingTimeMoment[BrownianMotions[{0,1,2},Infinity],2,2]",
        "MeanWaitingTime[LatticeWalks[{0,2,4},Infinity,PeriodicBoundary->8],0]",
        "MeanWaitingTime[LatticeWalks[{0,2},Infinity,1,PeriodicBoundary->8]]",
        "MeanWaitingTime[BirthDeathChains[{0,2},Infinity,{0,1,0},{0,1,0}]]"
      })
  void anInfiniteMomentIsInfinity(String call) {
    lab.same(call, "Infinity");
  }

  @Test
  void thereIsNoWaitIfFewEnoughStart() {
    lab.same("MeanWaitingTime[LatticeWalks[{0,0,2},Infinity]]", "0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "MeanWaitingTime[LatticeWalks[All,Infinity]];finitely many starts",
        "MeanWaitingTime[LatticeWalks[{0,2},Infinity,{1,1}]];probabilities",
        "MeanWaitingTime[LatticeWalks[{0,2},3,EdgeWeight->w]];do not vary in time",
        "MeanWaitingTime[LatticeWalks[{0,2,4,6},Infinity],3];between two walls",
        "MeanWaitingTime[BrownianMotions[{0,1,2,3},Infinity],3];WorkingPrecision",
        "WaitingTimeMoment[LatticeWalks[{0,2},3],1,0];order is 0",
        "MeanWaitingTime[ContinuousWalks[{a,a+7},Infinity,PeriodicBoundary->5]];one turn",
        "MeanWaitingTime[BrownianMotions[{0,2*len/3,len/3},Infinity,PeriodicBoundary->len],2];which"
            + " they cannot be",
        "MeanWaitingTime[LatticeWalks[{0,2},Infinity,PeriodicBoundary->2*len+1]];is odd",
        "ExtinctionWeight[LatticeWalks[{0,2},Infinity]];LongTimeExpansion"
      })
  void whatHasNoAnswerIsRefusedWithItsCause(String call, String cause) {
    lab.refuses(call, cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LatticeWalks[All,Infinity,PeriodicBoundary->14],1,1",
        "LatticeWalks[All,Infinity,1/3,PeriodicBoundary->14],4,2",
        "LatticeWalks[All,Infinity,PeriodicBoundary->12],0,1",
        "LatticeWalks[All,7,1/4,PeriodicBoundary->12],3,1",
        "LatticeWalks[All,9,PeriodicBoundary->6],0,1",
        "ContinuousWalks[All,Infinity,{1,3},PeriodicBoundary->6],2,1",
        "ContinuousWalks[All,Infinity,PeriodicBoundary->7],1,3",
        "ContinuousWalks[All,Infinity,PeriodicBoundary->2],0,1"
      })
  void aFullRingsProductGivesTheDigitsOfTheExactAnswer(String arguments) {
    lab.close(
        "WaitingTimeMoment[" + arguments + ",WorkingPrecision->25]",
        "WaitingTimeMoment[" + arguments + "]",
        23);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "BrownianMotions[{(1+Sqrt[2])^2,3+2*Sqrt[2]},Infinity]",
        "BrownianMotions[{(1+Sqrt[2])^2,3+2*Sqrt[2]},1],WorkingPrecision->10",
        "LatticeWalks[{2*(a+1),2*a+2},Infinity]",
        "BrownianMotions[{(a^2-1)/(a-1),a+1},Infinity]"
      })
  void startsAreComparedByValue(String arguments) {
    lab.same("MeanWaitingTime[" + arguments + "]", "0");
  }

  @Test
  void startsThatCannotBeToldApartAreRefused() {
    lab.refuses(
        "MeanWaitingTime[BrownianMotions[{Log[4],2*Log[2]},Infinity]]", "cannot be told apart");
  }

  @Test
  void particlesThatStandStillWaitForTheHorizon() {
    lab.same("WaitingTimeMoment[ContinuousWalks[{0,1},h,{0,0},InitialDensity->1/2],1,2]", "h^2/4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "MeanWaitingTime[LatticeWalks[{0,2},2700,p]]",
        "MeanWaitingTime[ContinuousWalks[{0,2,8,20},Infinity,PeriodicBoundary->10^15],WorkingPrecision->16]",
        "WaitingTimeMoment[LatticeWalks[{0,2,6},Infinity,p,PeriodicBoundary->12],1,100,SizeLimit->10^8]",
        "WaitingTimeMoment[LatticeWalks[{0,2,6},Infinity,1/3,PeriodicBoundary->30],1,100,SizeLimit->10^8]",
        "WaitingTimeMoment[BrownianMotions[{0,1,3},Infinity,PeriodicBoundary->5],1,100,WorkingPrecision->16,SizeLimit->10^9]"
      })
  @Tag(Lab.SLOW)
  void aJobPastTheLimitIsRefused(String call) {
    lab.refuses(call, "too large");
  }

  @Test
  void aFiniteWaitTakesASymbolicGap() {
    lab.same("MeanWaitingTime[LatticeWalks[{0,2*a},3]]/.a->1", "19/8");
  }

  @Test
  void totalCoalescenceOnARingHasAClosedForm() {
    lab.same(
        "MeanWaitingTime[BrownianMotions[{0,1/2,5/6,11/6},Infinity,AnnihilationProbability->0,PeriodicBoundary->3]]",
        "97/72");
    for (String motion :
        List.of(
            "LatticeWalks[{0,2,2,6},Infinity,1/3", "ContinuousWalks[{0,1,4,6},Infinity,{1,2}")) {
      String call =
          "MeanWaitingTime[" + motion + ",AnnihilationProbability->0,PeriodicBoundary->10]";
      lab.same(call + "]", call + ",Method->\"Chain\"]");
    }
  }

  @ParameterizedTest
  @Tag(Lab.SLOW)
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {1/4,3/4},Infinity,ReflectingWall->{0,1}],1; 22933962589843333440/10^20
          {1/4},Infinity,AbsorbingWall->{0,1}],0; 3/16
          {1/4},Infinity,{0,2},ReflectingWall->0,AbsorbingWall->{None,1}],0; 15/64
          """)
  void brownianParticlesWaitBetweenWalls(String arguments, String expected) {
    lab.close(
        "MeanWaitingTime[BrownianMotions[" + arguments + ",WorkingPrecision->10]", expected, 9);
  }

  @Test
  void aSymbolicRingIsSaidToBeEven() {
    lab.eval("MeanWaitingTime[LatticeWalks[{0,2},Infinity,PeriodicBoundary->len]]");
    assertThat(lab.notices()).contains("taken to be even");
  }
}
