package org.ghostwalk.closedform.asymptotics;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.ghostwalk.Lab;
import org.ghostwalk.RandomGraphs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Closed forms against exact numbers, and their expansions and digits against each other. */
class ClosedFormTest {
  private final Lab lab = new Lab();

  @Provide
  Arbitrary<String> latticeQuestions() {
    Arbitrary<String> finite =
        Combinators.combine(
                RandomGraphs.starts(3),
                Arbitraries.of(
                    "",
                    ",1/3",
                    ",AbsorbingWall->-1",
                    ",AbsorbingWall->-2",
                    ",ReflectingWall->0",
                    ",ReflectingWall->-1"),
                Arbitraries.of("1", "0", "1/3"))
            .as("LatticeWalks[%s,T%s,AnnihilationProbability->%s]"::formatted);
    Arbitrary<String> infinite =
        Combinators.combine(
                Arbitraries.of("1/2", "1/3"),
                Arbitraries.of("1", "0", "a"),
                Arbitraries.of("1", "2/5"))
            .as("LatticeWalks[All,T,%s,AnnihilationProbability->%s,InitialDensity->%s]"::formatted);
    return Arbitraries.oneOf(finite, finite, infinite)
        .flatMap(
            model ->
                Arbitraries.of(
                        "SurvivorCorrelation[%s,{1,3}]",
                        "SurvivorCorrelation[%s,{2}]",
                        "Lookup[SurvivorCountLaw[%s,Interval[{0,3}]],{0,1},0]",
                        model.contains("All")
                            ? "SurvivorProduct[%s,If[1<=#<=4,#,1]&]"
                            : "Values[SurvivorCountLaw[%s]]")
                    .map(question -> question.formatted(model)));
  }

  @Property(tries = 45, seed = "20")
  @net.jqwik.api.Tag(Lab.SLOW)
  void latticeFormsGiveTheExactNumbers(@ForAll("latticeQuestions") String question) {
    lab.eval("f=" + question + ";");
    lab.same("Table[Together[f/.T->k],{k,0,4}]", "Table[Together[" + question + "],{T,0,4}]");
  }

  /**
   * A function of the step forces the finite light cone, which shares nothing with the infinite
   * formula.
   */
  @Property(tries = 30, seed = "21")
  @net.jqwik.api.Tag(Lab.SLOW)
  void infiniteSystemsAreTheirLightCones(
      @ForAll @IntRange(max = 3) int steps,
      @ForAll @IntRange(max = 3) int theta,
      @ForAll @IntRange(max = 4) int density) {
    lab.eval(
        "o=Sequence[AnnihilationProbability->{0,1,1/3,a}[[%d+1]],InitialDensity->{1,0,1/2,4/5,r}[[%d+1]]];"
                .formatted(theta, density)
            + "ask[m_]:={SurvivorCorrelation[m,{0,2,14}+"
            + steps
            + "],SurvivorCountLaw[m,Interval[{0,6}]],SurvivorCountLaw[m,Interval[{0,1},{4,7}]],SurvivorProduct[m,If[Abs[#]<3,#+5,1]&]}");
    lab.same(
        "ask[LatticeWalks[All," + steps + ",1/3,o]]",
        "ask[LatticeWalks[All," + steps + ",EdgeWeight->(If[#3>#2,1/3,2/3]&),o]]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          SurvivorCountLaw[LatticeWalks[{0,2,6,8},t]][4]
          SurvivorCountLaw[LatticeWalks[{0,2,6},t,1/3,AnnihilationProbability->1/2]][2]
          SurvivorCountLaw[ContinuousWalks[{0,1,3,4},t,{1/3,1}]][2]
          SurvivorCountLaw[ContinuousWalks[{1,3},t,AbsorbingWall->0]][2]
          SurvivorCountLaw[ContinuousWalks[{0,1,3},t,ReflectingWall->0]][3]
          SurvivorCountLaw[BrownianMotions[{0,1,3,4,6},t,{1,2}]][3]
          SurvivorCountLaw[BrownianMotions[{1,2,4},t,ReflectingWall->0]][3]
          SurvivorWeight[LatticeWalks[{0,2},t],{-2,4}]
          SurvivorWeight[LatticeWalks[{0,2},t,1/3],{0,2}]
          PathWeight[ContinuousWalks[{0},t,{1,99/100}],0,2]
          SurvivorWeight[BrownianMotions[{0,1,2},t,AnnihilationProbability->0],{0,3}]
          SurvivorCorrelation[BrownianMotions[All,t,InitialDensity->2,AnnihilationProbability->1/2],{0,1,3}]
          SurvivorCorrelation[ContinuousWalks[All,t,InitialDensity->1/3],{0,2}]
          SurvivorCorrelation[LatticeWalks[All,t,1/3],{0,4}]
          SurvivorCountLaw[BrownianMotions[{0,1},t]][[2]]
          SurvivorCountLaw[BrownianMotions[{1,2},t,AbsorbingWall->0]][2]
          SurvivorCountLaw[BrownianMotions[{1,3,8},t,AbsorbingWall->0]][3]
          SurvivorCountLaw[BrownianMotions[{1,2,7/2},t],Interval[{-1,3}]][2]
          """)
  @Tag(Lab.SLOW)
  void expansionsAndDigitsAgreeWithTheQuestionAtLongTimes(String question) {
    lab.eval(
        "f="
            + question
            + "; e=LongTimeExpansion[f,t,4]; late=Block[{t=10^8},CertifiedN["
            + question
            + ",30]];");
    lab.close("CertifiedN[e/.t->10^8,30]", "late", 11);
    lab.close("CertifiedN[f/.t->40,30]", "Block[{t=40},CertifiedN[" + question + ",30]]", 27);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LatticeWalks[{0,2,6},2500,1/3",
        "LatticeWalks[All,2100,{1/4,3/4},InitialDensity->1/3"
      })
  void fouriersInversionAgreesWithExactNumbers(String model) {
    String question =
        model.contains("All")
            ? "SurvivorCorrelation[" + model + "],{}%s]"
            : "SurvivorCountLaw[" + model + "]%s][3]";
    lab.close(question.formatted(",WorkingPrecision->30"), question.formatted(""), 28);
  }

  @Test
  void sumsOverSitesAtLongTimes() {
    lab.eval("o=WorkingPrecision->20; half[m_]:=PathWeight[m,0,Interval[{-Infinity,-1}],o]");
    lab.close("2*half[LatticeWalks[{0},10^10]]", "1-PathWeight[LatticeWalks[{0},10^10],0,0,o]", 18);
    lab.close(
        "PathWeight[#,0,Interval[{10^9,10^9+2}],o]&[ContinuousWalks[{0},10^9,{3/2,1/2}]]",
        "Total[PathWeight[ContinuousWalks[{0},10^9,{3/2,1/2}],0,10^9+#,o]&/@{0,1,2}]", 18);
    lab.close(
        "PathWeight[#,0,Interval[{10^9,10^9+2}],o]&[LatticeWalks[{0},2*10^9,3/4]]",
        "Total[PathWeight[LatticeWalks[{0},2*10^9,3/4],0,10^9+#,o]&/@{0,2}]", 18);
  }

  @Test
  void aRatioOfFormsIsExpanded() {
    lab.eval(
        "f=SurvivorCountLaw[LatticeWalks[{0,2,4},t]][3]/SurvivorCountLaw[LatticeWalks[{0,2},t]][2]^2");
    lab.close("CertifiedN[LongTimeExpansion[f,t,4]/.t->10^8,30]", "CertifiedN[f/.t->10^8,30]", 26);
  }

  @Test
  @Tag(Lab.SLOW)
  void symbolicGapsWeightsAndStarts() {
    lab.same(
        "ExtinctionWeight[LatticeWalks[{0,2*d},T,p]]/.{d->2,T->5,p->#}&/@{0,1/2,1/3}",
        "ExtinctionWeight[LatticeWalks[{0,4},5,#]]&/@{0,1/2,1/3}");
    lab.same(
        "Expand[(ExtinctionWeight[ContinuousWalks[{0,d},t]]/.d->3)-ExtinctionWeight[ContinuousWalks[{0,3},t]]]",
        "0");
    lab.same(
        "LongTimeExpansion[1-ExtinctionWeight[LatticeWalks[{0,2*d},T]],T]",
        "2*d/(Sqrt[Pi]*Sqrt[T])");
    lab.same(
        "LongTimeExpansion[SurvivorCountLaw[LatticeWalks[{0,2,4},T,p]][3],T]/.{p->1/5,Pi->1,T->1}",
        "4*(25/16)^(3/2)");
    lab.same(
        "LongTimeExpansion[SurvivorCorrelation[LatticeWalks[All,2*n,InitialDensity->r,AnnihilationProbability->a],{0}],n]/.{n->1/2,Pi->1,a->3}",
        "1/2");
    lab.same(
        "LongTimeExpansion[{Total[Values[SurvivorCountLaw[LatticeWalks[{0,2,4,8},T]]]],0,1/T},T,3]",
        "{1,0,1/T}");
  }

  @Test
  void shapesFitAPaper() {
    lab.same(
        "SurvivorWeight[LatticeWalks[{0,2,4},2*n],{0,2,4}]",
        "2^(2-6*n)*(1+2*n)^2*Binomial[2*n,n]^3/((1+n)^3*(2+n)^2)");
    lab.same("Count[SurvivorCountLaw[ContinuousWalks[{0,1,3,4},t]][4],E^_,Infinity]", "1");
    lab.same(
        "Mod[GhostDeterminant[NorthEastPaths[{{0,1},{1,0}},#],#,{}]&[{{10000,10001},{10001,10000}}],10^9+7]",
        "129897749");
  }

  @Test
  void certifiedDigitsSurviveCancellationAndKnowAZero() {
    lab.same(
        "CertifiedN[{Sin[1]^2+Cos[1]^2-1+10^-2000,<|1->Sqrt[8]-2*Sqrt[2]|>,0.1+0.2-0.3},20]",
        "{CertifiedN[10^-2000,20],<|1->0|>,0}");
    lab.same(
        "f=SurvivorCountLaw[BrownianMotions[{0,1,2,3},t]];"
            + " Round[CertifiedN[(f/.t->1.*^6)[4],30]*10^43]",
        "1591547839370457473615626");
  }
}
