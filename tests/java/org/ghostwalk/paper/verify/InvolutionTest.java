package org.ghostwalk.paper.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.ghostwalk.job.Job;
import org.ghostwalk.paper.proof.RandomEvolution;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.interfaces.IExpr;

class InvolutionTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> planar() {
    return RandomGraphs.planar(lab)
        .filter(graph -> lab.eval("VerifyCoalescence[" + graph + "][\"Performances\"]>0").isTrue());
  }

  @Property(tries = 60, seed = "15")
  void theProofHoldsInEveryLinearExtension(@ForAll("planar") String graph, @ForAll Random random) {
    IExpr model = lab.eval(graph);
    SpacetimeGraph plain = RandomGraphs.build(model, name -> 0);
    RankedState state = RandomEvolution.draw(plain, random, Job.standard()).state();
    CheckedState outcome = state.checked(plain);
    Map<String, IExpr> counts = InvolutionCheck.run(plain, outcome, Job.standard()).details();
    for (int extension = 0; extension < 3; extension++) {
      Map<IExpr, Long> times = new HashMap<>();
      for (int v = 0; v < plain.size(); v++) {
        long time = times.merge(plain.name(v), (long) random.nextInt(100), Long::sum);
        plain.edges(v).forEach(edge -> times.merge(plain.name(edge.head()), time + 1, Math::max));
      }
      Report report =
          InvolutionCheck.run(RandomGraphs.build(model, times::get), outcome, Job.standard());
      assertThat(report.statements()).hasSize(7).doesNotContainValue(false);
      assertThat(report.details()).isEqualTo(counts);
    }
  }

  @Test
  void theProofBreaksWherePlanarityDoes() {
    lab.eval(
        "broken[m_,s_,g_]:=Keys[Select[VerifyInvolution[m,s,g,CheckPlanarity->False][\"Statements\"],Not]]");
    lab.same(
        "broken[SpacetimeGraph[{x1->y2,x2->y1},{x1,x2},{y1,y2}],{},{{y1,y2}}]",
        "{\"prop:rehearsal-boundary\",\"prop:bijection\"}");
    lab.eval("skip=SpacetimeGraph[{x1->v,x3->v,v->y,x2->y},{x1,x2,x3},{y}]");
    lab.same(
        "MemberQ[broken[skip,{y},{{y,y}}],#]&/@{\"lem:key-lemma\",\"thm:involution\",\"prop:sign-identity\"}",
        "{True,True,True}");
    lab.same(
        "VerifyCoalescence[SpacetimeGraph[{x1->v,x3->v,x2->u,x4->u},{x1,x2,x3,x4},{v,u}],CheckPlanarity->False][\"Holds\"]",
        "False");
  }
}
