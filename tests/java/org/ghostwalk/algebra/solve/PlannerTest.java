package org.ghostwalk.algebra.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.Lab;
import org.ghostwalk.RefusalException;
import org.ghostwalk.RefusalException.Kind;
import org.ghostwalk.algebra.solve.Route.Gives;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

class PlannerTest {
  private static final Need RING = new Need("use a ring");

  /** A route that answers with its name, or refuses. */
  private record Stub(String name, Gives gives, double steps, Optional<Kind> refusal)
      implements Route {
    static Route exact(String name, double steps) {
      return new Stub(name, Gives.EXACT, steps, Optional.empty());
    }

    static Route digits(String name, double steps) {
      return new Stub(name, Gives.DIGITS, steps, Optional.empty());
    }

    static Route refusing(Kind kind, double steps) {
      return new Stub(kind + ".", Gives.EXACT, steps, Optional.of(kind));
    }

    @Override
    public double cost(double toBeat) {
      return steps;
    }

    @Override
    public List<IExpr> answer(Fallback fallback) {
      if (refusal.isPresent()) {
        throw new RefusalException(refusal.get(), name);
      }
      return List.of(F.stringx(name + (fallback.costsLessThan(100) ? ", with a fallback" : "")));
    }
  }

  @Test
  void theCheapestRouteThatGivesWhatWasAskedIsTaken() {
    assertThat(answer(true, Stub.exact("exact", 500), Stub.digits("digits", 5)))
        .isEqualTo("digits");
    assertThat(answer(false, Stub.exact("exact", 500), Stub.digits("digits", 5)))
        .isEqualTo("exact");
    assertThat(answer(true, Stub.digits("digits", 50), Stub.exact("exact", 5)))
        .isEqualTo("exact, with a fallback");
  }

  @Test
  void aRefusalPassesTheQuestionOnUnlessNoOtherRouteCanHelp() {
    assertThatThrownBy(() -> answer(true, Stub.refusing(Kind.UNDECIDED, 1), Stub.digits("next", 2)))
        .hasMessage("UNDECIDED.");
    assertThatThrownBy(() -> answer(false, Stub.refusing(Kind.TOO_LARGE, 1), Stub.exact("next", 2)))
        .hasMessage("TOO_LARGE.");
    assertThat(answer(false, Stub.refusing(Kind.UNSUPPORTED, 1), Stub.exact("next", 2)))
        .isEqualTo("next");
    assertThatThrownBy(() -> answer(false, Stub.refusing(Kind.BAD_INPUT, 1), Stub.exact("next", 2)))
        .hasMessage("BAD_INPUT.");
    assertThatThrownBy(
            () ->
                answer(false, Stub.refusing(Kind.UNSUPPORTED, 1), Stub.refusing(Kind.TOO_LARGE, 2)))
        .hasMessage("TOO_LARGE.");
  }

  @Test
  void theAdviceIsEachLeastChangeThatOpensARoute() {
    assertThatThrownBy(
            () ->
                answer(
                    false,
                    new Route.Lacking(Gives.EXACT, List.of(RING, Need.NUMBERS)),
                    new Route.Lacking(Gives.EXACT, List.of(RING)),
                    new Route.Lacking(Gives.DIGITS, List.of(Need.NUMBERS))))
        .hasMessage(
            "No route. Use a ring. Or "
                + Need.NUMBERS.advice()
                + ", and "
                + Need.DIGITS.advice()
                + ".");
  }

  @Test
  void digitsOfAHighMomentComeFromTheSmallChain() {
    new Lab()
        .close(
            "WaitingTimeMoment[ContinuousWalks[{0,100},Infinity,PeriodicBoundary->200],0,6,WorkingPrecision->30,SizeLimit->10^8]",
            "WaitingTimeMoment[ContinuousWalks[{0,100},Infinity,PeriodicBoundary->200],0,6]",
            29);
  }

  private static String answer(boolean wantsDigits, Route... routes) {
    return Planner.answer(List.of(routes), wantsDigits, "No route.").get(0).toString();
  }
}
