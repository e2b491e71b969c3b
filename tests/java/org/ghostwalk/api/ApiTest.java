package org.ghostwalk.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;

class ApiTest {
  private final Lab lab = new Lab();

  @Test
  void typedCallsNeedNoStrings() {
    Model model = Model.latticeWalks(Model.integers(0, 2, 4, 6), F.C3, F.C1, F.C1);
    FinalState state = new FinalState(Model.integers(5, 1), List.of(new GhostPair(F.C3, F.C3)));
    assertThat((Object) Formulas.of(model, Options.DEFAULT).ghostDeterminant(state))
        .isEqualTo(F.ZZ(53));
    assertThat(Proof.of(model, Options.DEFAULT).performances(state))
        .hasSize(53)
        .allMatch(p -> p.attribution().rehearse().equals(Optional.of(p)));
    Polynomial pfaffian =
        Matrices.pfaffianPolynomial(
            List.of(List.of(F.C0, F.Times(F.C2, S.x)), List.of(F.Times(F.CN2, S.x), F.C0)),
            Options.DEFAULT);
    assertThat(List.of(pfaffian.termCount(), pfaffian.coefficient(0), pfaffian.monomial(0)))
        .containsExactly(1, F.C2, Map.of(S.x, 1L));
  }

  @Test
  void interruptionEndsTheWorkAndItsThreads() {
    Options interrupting =
        Options.DEFAULT.withProgress(fraction -> Thread.currentThread().interrupt());
    Model large =
        Model.latticeWalks(
            Model.integers(LongStream.range(0, 300).map(x -> 2 * x).toArray()), F.ZZ(300));
    assertThatThrownBy(() -> Formulas.of(large, interrupting).extinctionWeight())
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(Thread.getAllStackTraces().keySet())
        .noneMatch(thread -> thread.getName().equals("ghostwalk-worker"));
    assertThat(
            (Object)
                lab.attempt(
                    "TimeConstrained[SurvivorCountLaw[LatticeWalks[2*Range[400],400],SizeLimit->Infinity],1,late]"))
        .hasToString("late");
    lab.same("ExtinctionWeight[LatticeWalks[{0,2},2]]", "3/8");
  }

  @Test
  @Tag(Lab.SLOW)
  void aGraphOfAHundredThousandVerticesNeedsNoDeepStack() {
    List<Edge> edges =
        IntStream.range(0, 100_000)
            .mapToObj(v -> new Edge(F.ZZ(v), F.ZZ(Math.max(2, v + 1)), F.C1))
            .toList();
    Model chain = Model.spacetimeGraph(edges, Model.integers(0, 1), Model.integers(100_000));
    assertThat(Checks.of(chain, Options.DEFAULT).pfaffian().holds()).isTrue();
    FinalState state =
        new FinalState(List.of(), List.of(new GhostPair(F.ZZ(100_000), F.ZZ(100_000))));
    assertThat(Checks.of(chain, Options.DEFAULT).involution(state).details())
        .containsEntry("Successful", F.C1);
  }
}
