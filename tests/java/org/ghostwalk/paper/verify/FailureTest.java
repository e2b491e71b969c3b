package org.ghostwalk.paper.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Maps;
import com.google.common.primitives.ImmutableIntArray;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.Lab;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.job.Job;
import org.ghostwalk.paper.proof.Casting;
import org.ghostwalk.paper.proof.Coalescence;
import org.ghostwalk.paper.proof.Performance;
import org.ghostwalk.paper.proof.Rehearsal;
import org.ghostwalk.particles.formula.TauRule;
import org.ghostwalk.particles.process.graph.GraphTransitions;
import org.ghostwalk.particles.process.lattice.LatticeWalks;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.TransitionSource;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.reaction.CheckedState;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.reaction.RankedState;
import org.ghostwalk.particles.reaction.Reaction;
import org.ghostwalk.particles.reaction.Starts;
import org.ghostwalk.particles.space.SpacetimeGraph;
import org.ghostwalk.symja.Symja;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** Every statement that a check reports is made to fail here, by a wrong formula or a wrong map. */
class FailureTest {
  private final Lab lab = new Lab();
  private final Job job = Job.standard();
  private final LatticeWalks walks = lattice("w");
  private final SpacetimeGraph graph = walks.graph(job);
  private final TransitionSource right = GraphTransitions.of(graph);
  private final TransitionSource wrong = GraphTransitions.of(lattice("u").graph(job));

  @ParameterizedTest
  @CsvSource({"1,-1", "1,0", "-1,-1", "-1,0", "0,0"})
  void aWrongTauRuleIsNoticedOnEveryRoute(int flipped, int factor) {
    TauRule rule =
        (sign, i, j) ->
            (flipped == 0 || sign == flipped ? factor : 1) * TauRule.PAPER.value(sign, i, j);
    Identity fast = new AnnihilationIdentity(graph, rule);
    for (Report report :
        List.of(
            ExactCheck.run(fast, job, false),
            RandomizedTest.run(fast, BigInteger.ONE, job),
            ExactCheck.run(
                new LiteralAnnihilation(graph, Optional.empty(), rule, right), job, true))) {
      assertThat(failed(report)).containsExactly("thm:annihilation");
      assertThat(report.counterexample())
          .containsKeys("Statement", "Survivors", "Pairs", "Formula", "Dynamics", "Difference")
          .doesNotContainKey("Function");
    }
  }

  @Test
  void theFunctionsThatUsersCallAreCheckedToo() {
    assertThat(
            ExactCheck.run(
                    new LiteralAnnihilation(graph, Optional.empty(), TauRule.PAPER, wrong),
                    job,
                    true)
                .counterexample())
        .containsEntry("Function", F.stringx("GhostDeterminant"));
    assertThat(ExactCheck.run(PfaffianIdentity.literal(graph, wrong), job, true).counterexample())
        .containsEntry("Function", F.stringx("ExtinctionWeight"));
  }

  @Test
  void aWrongPfaffianFailsAllThreeStatements() {
    PfaffianIdentity.Expansion firstTerm =
        new PfaffianIdentity.Expansion() {
          @Override
          public <E> E of(Ring<E> ring, SkewMatrix<E> matrix) {
            return ring.multiply(matrix.upper(0, 1), matrix.upper(2, 3));
          }
        };
    for (Optional<TransitionSource> fast :
        List.of(Optional.of(right), Optional.<TransitionSource>empty())) {
      assertThat(
              failed(
                  ExactCheck.run(
                      new PfaffianIdentity(graph, firstTerm, fast), job, fast.isPresent())))
          .containsExactly(
              "Pfaffian = complete annihilation",
              "Pfaffian = pairwise coalescence",
              "Pfaffian squared = determinant");
    }
  }

  @Test
  void wrongWeightsFailEverySurvivorLaw() {
    assertThat(
            failed(
                ExactCheck.run(
                    new SurvivorIdentity(ParticleSystem.plain(walks), graph, wrong), job, false)))
        .containsExactly(
            "SurvivorWeight", "SurvivorCountLaw", "SurvivorProduct", "SurvivorCorrelation");
    LatticeWalks fair =
        LatticeWalks.of(walks.sources(), F.C2, LatticeWalks.Homogeneous.biased(F.C1D2));
    TransitionSource biased =
        LatticeWalks.of(walks.sources(), F.C2, LatticeWalks.Homogeneous.biased(F.C1D3))
            .transitions(job, List.of(), false);
    assertThat(
            failed(
                ExactCheck.run(
                    new SurvivorIdentity(
                        new ParticleSystem(fair, Starts.CERTAIN, Reaction.of(F.C0)),
                        fair.graph(job),
                        biased),
                    job,
                    false)))
        .hasSize(6);
  }

  @Test
  void aLawThatIsWrongOnlyInAWindowIsNoticed() {
    TransitionSource blind =
        new TransitionSource() {
          @Override
          public <E> Transitions<E> in(ExpressionReader<E> reader) {
            return new TabledTransitions<>(reader) {
              @Override
              protected WeightTable<E> tabulate() {
                return new GraphTransitions<>(graph, reader).table();
              }

              @Override
              public Weighted<E> within(IExpr interval) {
                return Weighted.atPoint(ring(), column(interval));
              }
            };
          }
        };
    Report report =
        ExactCheck.run(new SurvivorIdentity(ParticleSystem.plain(walks), graph, blind), job, false);
    assertThat(failed(report)).containsExactly("SurvivorCountLaw");
    assertThat(report.counterexample()).containsEntry("Window", lab.eval("Interval[{2,4}]"));
  }

  @Test
  void eachWrongMapFailsItsOwnStatementsOfTheProof() {
    InvolutionCheck.Maps paper = InvolutionCheck.Maps.PAPER;
    assertThat(broken(paper)).isEmpty();
    assertThat(
            broken(
                new InvolutionCheck.Maps(
                    paper.attribution(),
                    paper.rehearsal(),
                    paper.swap(),
                    (sign, i, j) -> -TauRule.PAPER.value(sign, i, j))))
        .containsExactly("fixed points = det M");
    assertThat(
            broken(
                new InvolutionCheck.Maps(
                    (p, g) -> {
                      Casting casting = p.attribution(g);
                      return casting.swap(Rehearsal.of(casting).valid().get(0));
                    },
                    paper.rehearsal(),
                    paper.swap(),
                    paper.rule())))
        .containsExactly("prop:attribution-candidate", "prop:bijection");
    assertThat(
            broken(
                new InvolutionCheck.Maps(
                    paper.attribution(),
                    paper.rehearsal(),
                    (casting, crossing) -> casting,
                    paper.rule())))
        .containsExactly("lem:key-lemma", "thm:involution");
    assertThat(
            broken(
                new InvolutionCheck.Maps(
                    paper.attribution(),
                    casting ->
                        new Rehearsal(
                            List.of(), Optional.empty(), Rehearsal.of(casting).performance()),
                    paper.swap(),
                    paper.rule())))
        .containsExactly(
            "prop:rehearsal-boundary",
            "prop:bijection",
            "prop:sign-identity",
            "fixed points = det M");
  }

  @Test
  void aRehearsalThatEndsElsewhereFailsTheBoundaryStatement() {
    InvolutionCheck.Maps paper = InvolutionCheck.Maps.PAPER;
    Function<Casting, Rehearsal> miscounting =
        casting -> {
          Rehearsal real = Rehearsal.of(casting);
          return new Rehearsal(
              real.valid(),
              real.spurious(),
              real.performance()
                  .map(
                      p ->
                          new Performance(
                              new RankedState(
                                  2,
                                  ImmutableIntArray.copyOf(
                                      p.state().ranks().stream()
                                          .map(rank -> rank == 2 ? 1 : rank))),
                              p.particles(),
                              p.pairs())));
        };
    assertThat(
            broken(
                new InvolutionCheck.Maps(
                    paper.attribution(), miscounting, paper.swap(), paper.rule())))
        .contains("prop:rehearsal-boundary", "prop:bijection")
        .doesNotContain("prop:sign-identity");
  }

  @Test
  void aWrongLabelingFailsTheCoalescenceCheck() {
    Performance first = Coalescence.all(graph, job).get(0).cancellativeLabeling(graph);
    Report report = CoalescenceCheck.run(graph, job, coalescence -> first);
    assertThat(failed(report))
        .hasSize(2)
        .noneMatch(statement -> statement.startsWith("consecutive"));
    assertThat(Symja.arguments(report.counterexample().get("Paths")))
        .hasSize(4)
        .allMatch(path -> path.argSize() == 3);
    lab.same("VerifyCoalescence[LatticeWalks[{0,2,4,6},2]][\"PairwiseCoalescences\"]", "35");
    lab.same(
        "VerifyCoalescence[SpacetimeGraph[{x1->v,x3->v,x2->u,x4->u},{x1,x2,x3,x4},{v,u}],CheckPlanarity->False][\"Statements\"]//Values",
        "{False,True,True}");
  }

  @Test
  void pathsThatCrossWithoutMeetingFailOneStateAndTheCountLaw() {
    lab.eval("m=SpacetimeGraph[{x1->y2,x2->y1},{x1,x2},{y1,y2}]; o=CheckPlanarity->False");
    lab.same("VerifyAnnihilation[m,{y1,y2},{},o,Method->\"Randomized\"][\"Holds\"]", "False");
    lab.same("VerifySurvivors[m,o][\"Statements\"][\"SurvivorCountLaw\"]", "False");
  }

  /**
   * Two walkers with one step need 8·bits(3·weight) + 26 bits for the coefficients, and 121 +
   * bits(8·degree) for the error bound.
   */
  @ParameterizedTest
  @CsvSource({"1365,127", "1366,521", "p^3,127", "p^4,521"})
  void theModulusOutgrowsTheCoefficientsAndTheDegree(String weight, int exponent) {
    lab.same(
        "VerifyPfaffian[LatticeWalks[{0,2},1,{"
            + weight
            + ",1}],Method->\"Randomized\"][\"Modulus\"]",
        "\"2^" + exponent + "-1\"");
  }

  @Test
  void thePfaffianCheckSaysWhetherItSquared() {
    lab.same(
        "{#[\"DeterminantChecked\"],StringContainsQ[#[\"Compared\"],\"det"
            + " A\"]}&/@Table[VerifyPfaffian[LatticeWalks[2*Range[n],1]],{n,{10,12}}]",
        "{{True,True},{False,False}}");
    lab.same(
        "StringContainsQ[VerifyPfaffian[LatticeWalks[{0,2},1,{p,q}]][\"Ring\"],\"integers\"]",
        "True");
    lab.refuses(
        "VerifyPfaffian[LatticeWalks[2*Range[30],60],Method->\"Randomized\",SizeLimit->10^8]",
        "too large");
  }

  @Test
  void aFormulaOfTheUsersOwn() {
    lab.eval("m=LatticeWalks[{0,2,4},1,EdgeWeight->w]; z=GhostDeterminant[m,#1,#2]&");
    lab.same(
        "Lookup[VerifyFormula[m,z,Method->#],{\"Holds\",\"FinalStates\",\"States\",\"Terms\"}]&/@{\"Exact\",\"Reference\"}",
        "Table[Lookup[VerifyAnnihilation[m],{\"Holds\",\"FinalStates\",\"States\",\"Terms\"}],{2}]");
    lab.same(
        "Normal[VerifyFormula[m,If[{##}==={{-1},{{-1,-1}}},7,z[##]]&][\"Counterexample\"]][[2;;]]",
        "{\"Survivors\"->{-1},\"Pairs\"->{{-1,-1}},\"Formula\"->7,\"Dynamics\"->0,\"Difference\"->7}");
    lab.refuses("VerifyFormula[m,0.5&]", "rounded");
    lab.same(
        "m=LatticeWalks[{0,2},1,{1/(1+x),x/(1+x)}]; VerifyFormula[m,Together[z[##]]&][\"Holds\"]",
        "True");
  }

  @Test
  void aCheckOverNothingSaysSo() {
    for (String call :
        List.of(
            "VerifyInvolution[LatticeWalks[{0,2},2],{50,52},{}]",
            "VerifyCoalescence[SpacetimeGraph[{x->u,v->y},{x},{y}]]",
            "VerifyAnnihilation[SpacetimeGraph[{x->u},{x},{}]]")) {
      assertThat(lab.attempt(call + "[\"Vacuous\"]").toString()).contains("nothing was checked");
      assertThat(lab.notices()).contains("Notice: There is no");
    }
    lab.same(
        "KeyExistsQ[#,\"Vacuous\"]&/@{VerifyInvolution[LatticeWalks[{0},0],{0},{}],VerifyCoalescence[LatticeWalks[{0},0]],VerifyAnnihilation[LatticeWalks[{0},0]]}",
        "{False,False,False}");
  }

  private List<String> broken(InvolutionCheck.Maps maps) {
    return failed(
        InvolutionCheck.run(
            graph,
            CheckedState.of(walks, List.of(F.C2, F.C6), List.of(F.C4, F.C4), List.of()),
            job,
            maps));
  }

  private static List<String> failed(Report report) {
    return List.copyOf(Maps.filterValues(report.statements(), holds -> !holds).keySet());
  }

  private LatticeWalks lattice(String weight) {
    return LatticeWalks.of(
        List.of(F.C0, F.C2, F.C4, F.C6),
        F.C2,
        (t, x, y) -> lab.eval(weight + "[" + t + "," + x + "," + y + "]"));
  }
}
