package org.ghostwalk.plugin.call;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IExpr;

/** An answer depends only on its arguments, in a host with no repairs. */
class ContextTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> questions() {
    return Combinators.combine(
            Arbitraries.of(
                "ExtinctionWeight[%s%s]",
                "SurvivorCountLaw[%s%s][0]",
                "SurvivorWeight[%s,{0,2}%s]",
                "SurvivorCorrelation[%s,{0}%s]"),
            Arbitraries.of(
                "BrownianMotions[{0,Pi},%s]",
                "BrownianMotions[{0,1},%s*10^8]",
                "ContinuousWalks[{0,1},%s]",
                "LatticeWalks[{0,2},4,1/(%s+E)]"),
            Arbitraries.of("1", "2/3", "t", "(1-0.7)", "N[1/3,25]"),
            Arbitraries.of("", ",WorkingPrecision->20", ",WorkingPrecision->40"))
        .as((question, model, time, option) -> question.formatted(model.formatted(time), option));
  }

  @Property(tries = 20, seed = "31")
  @net.jqwik.api.Tag(Lab.SLOW)
  void aQuestionGivesTheSameAnswerInAnyContext(@ForAll("questions") String question) {
    String alone = lab.eval(question).fullFormString();
    for (String context :
        List.of(
            "CertifiedN[1/3,20];%s",
            "CertifiedN[Pi,60];a=%s;a", "Last[Table[%s,{2}]]", "Module[{a=CertifiedN[E,18]},%s]")) {
      assertThat(lab.eval(context.formatted(question)).fullFormString())
          .as(context)
          .isEqualTo(alone);
    }
    assertThat(
            IntStream.range(0, 2)
                .mapToObj(
                    i ->
                        CompletableFuture.supplyAsync(
                            () -> new Lab().eval(question).fullFormString(),
                            task -> new Thread(task).start()))
                .toList())
        .allSatisfy(answer -> assertThat(answer.join()).isEqualTo(alone));
  }

  @Test
  void constantsStayExactAfterAnAnswerWithManyDigits() {
    lab.same(
        "CertifiedN[1/3,20]; {FreeQ[ExtinctionWeight[ContinuousWalks[{0,1},t]],E],Head[Pi]}",
        "{False,Symbol}");
  }

  @Test
  void anEngineThatWeHaveNotTouchedKeepsSymjasWays() {
    assertThat(lab.eval("N[1,30];Pi").isInexactNumber()).isTrue();
  }

  @Test
  void aConstantThatTheHostHasRoundedCapsTheDigits() {
    IExpr value =
        lab.eval("N[1,20]; m=BrownianMotions[{0,Pi},1]; ExtinctionWeight[m,WorkingPrecision->40]");
    assertThat(((ApfloatNum) value).precision()).isEqualTo(20);
    assertThat(lab.notices()).contains("only 20 digits");
  }

  @Test
  void aConstantBesideALongRealInAnArgumentKeepsItsDigits() {
    lab.close(
        "PathWeight[LatticeWalks[{0},1,1/(N[1/3,25]+E)],0,1]", "CertifiedN[1/(1/3+E),30]", 23);
  }

  @Test
  void symjasNGivesAQuestionItsDigits() {
    lab.close(
        "N[ExtinctionWeight[BrownianMotions[{0,20},1]],20]", "20884875837625447570/10^64", 19);
  }
}
