package org.ghostwalk.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ghostwalk.Lab;
import org.ghostwalk.plugin.call.Definition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.interfaces.IExpr;

class BadInputTest {
  private static final List<String> ARGUMENTS =
      List.of(
          "0",
          "1",
          "-1",
          "1/2",
          "2.5",
          "10^30",
          "I",
          "x",
          "All",
          "\"s\"",
          "{}",
          "{{}}",
          "{1}",
          "{1,3}",
          "{x,y}",
          "{1,-1}",
          "{{1,1}}",
          "{{x,1}}",
          "{{0,1},{-1,0}}",
          "{{1},{2,3}}",
          "Infinity",
          "Null",
          "<||>",
          "#&",
          "Interval[{0,1}]",
          "{Interval[{0,1}],Interval[{2,Infinity}]}",
          "{lo,hi}",
          "{\"Ghost\",\"Ghost\"}",
          "CastingData[]",
          "CastingData[1,<||>]",
          "casting",
          "performance",
          "coalescence",
          "ReplacePart[casting,1->LatticeWalks[{0},1]]");
  private static final List<String> MODELS =
      List.of(
          "LatticeWalks[{0,2},1]",
          "LatticeWalks[{0,2},T,_]",
          "LatticeWalks[{0,2},_]",
          "LatticeWalks[_,2]",
          "LatticeWalks[{0,2},2,_]",
          "LatticeWalks[{0,2},1,EdgeWeight->(_)]",
          "NorthEastPaths[_,_]",
          "NorthEastPaths[{{0,1},{1,0}},{{1,1}}]",
          "SpacetimeGraph[_,_,_]",
          "SpacetimeGraph[{{1,3,_}},{1,1},{3}]",
          "BrownianMotions[{0,1},_]",
          "BrownianMotions[_,1.]",
          "BrownianMotions[{0,1},1,_]",
          "ContinuousWalks[{0,1},_]",
          "LatticeWalks[All,2,InitialDensity->(_)]",
          "LatticeWalks[{0,2},2,PeriodicBoundary->(_)]",
          "LatticeWalks[{2,4},T,AbsorbingWall->(_)]",
          "ContinuousWalks[{2,4},1.,ReflectingWall->(_)]",
          "BrownianMotions[All,1,AnnihilationProbability->(_)]",
          "BrownianMotions[{0,1},1.,PeriodicBoundary->(_)]",
          "LatticeWalks[{0,2},1,AnnihilationProbability->0]",
          "ContinuousWalks[_,1.,_]",
          "ContinuousWalks[{0,1},1.]",
          "BirthDeathChains[{0,1},_,{1,0},{0,1}]",
          "BirthDeathChains[_,1.,{1,0},{0,_}]");

  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
              ExtinctionWeight[LatticeWalks[{0,1},3]]; mixed parity
              ExtinctionWeight[LatticeWalks[{0,2},-1]]; negative
              ExtinctionWeight[LatticeWalks[{0,2},3/2]]; 3/2, which is not an integer
              ExtinctionWeight[LatticeWalks[{0,2},T,EdgeWeight->w]]; no closed form
              ExtinctionWeight[LatticeWalks[{0,2},2,{1,1,1}]]; swap without meeting
              ExtinctionWeight[SpacetimeGraph[{x->v,v->u,u->v,u->y},{x},{y}]]; cycle v -> u -> v
              ExtinctionWeight[SpacetimeGraph[{x1->y2,x2->y1},{x1,x2},{y1,y2}]]; CheckPlanarity->False
              ExtinctionWeight[SpacetimeGraph[{x->y},{z},{y}]]; z is an unknown vertex
              GhostDeterminant[SpacetimeGraph[{x->y},{x},{y}],{x},{}]; not a target
              GhostDeterminant[LatticeWalks[{0,2,4},2],{0,2},{}]; add up
              ExtinctionWeight[LatticeWalks[{0,2},2],Colour->1]; unknown option
              ExtinctionWeight[LatticeWalks[{0,2},2],Method->"Randomized"]; only for VerifyAnnihilation
              ExtinctionWeight[]; Write ExtinctionWeight[model]
              Pfaffian[{{0,1},{-1}}]; ragged
              Pfaffian[{{0,3},{3,0}}]; entry {1,2} is 3
              Pfaffian[{{4,3},{-3,4}}]; diagonal
              RationalSolve[{{1,2},{3}},{1,2}]; ragged
              RationalSolve[{{1,Pi}},{1}]; Entry {1,2}
              RationalSolve[{{1}},{x}]; right side
              PrescribedAnnihilation[LatticeWalks[{0,2,4},3],3,{"Ghost","Survivor","Ghost"}]; out of range
              PrescribedAnnihilation[LatticeWalks[{0,2,4},3],1,{"Ghost","Survivor","Survivor"}]; exactly two ghosts
              PrescribedAnnihilation[LatticeWalks[{0,2},3,p],1,{"Ghost","Ghost"}]; not an exact rational
              SmallestInconsistentSubsystems[Table[i^j,{i,80},{j,0,19}],2^Range[80]]; too large
              ExtinctionWeight[BrownianMotions[{0,1},-1]]; time is -1
              ExtinctionWeight[BrownianMotions[{0,1},1,{0,-2}]]; volatility
              ExtinctionWeight[ContinuousWalks[{0,1},1,{1,-1}]]; rate to the left
              ExtinctionWeight[BirthDeathChains[{0,5},1.,{1,0},{0,1}]]; outside the chain
              ExtinctionWeight[BirthDeathChains[{0,1},1.,{1,1},{0,1}]]; leaves the state space
              ExtinctionWeight[BirthDeathChains[{0,1},1,{1,2,5,0},{0,1,3,1}]]; WorkingPrecision
              GhostDeterminant[BrownianMotions[{0,1},1],{},{{a,b}}]; GhostSigns
              GhostDeterminant[BrownianMotions[{0,1},1],{},{{0,1}},GhostSigns->{-1}]; says otherwise
              OutcomeProbability[BrownianMotions[{0,1},1],{Interval[{0,2}],Interval[{1,3}]},{}]; overlap
              SurvivorProduct[BrownianMotions[{0,1},1],g]; piecewise constant
          SurvivorProduct[ContinuousWalks[{0},1.],Cos[5*I*#]&]; bound on the growth
          SurvivorProduct[ContinuousWalks[{0},1.],Sin[Sqrt[#]]&]; bound on the growth
          SurvivorProduct[LatticeWalks[All,3],2&]; 1 far out
          SurvivorCountLaw[LatticeWalks[All,3]]; whole of an infinite system
          SurvivorCountLaw[ContinuousWalks[All,3],Interval[{0,Infinity}]]; whole of an infinite system
          SurvivorCountLaw[BrownianMotions[All,3],Interval[{0,1}]]; WorkingPrecision
          SurvivorCountLaw[ContinuousWalks[All,3.,AbsorbingWall->0]]; whole of an infinite system
          ExtinctionWeight[LatticeWalks[{0,2},1,AnnihilationProbability->3/2]]; no probability
          ExtinctionWeight[LatticeWalks[{0,2},1,InitialDensity->{1,1,1}]]; 3 probabilities for 2 starts
          ExtinctionWeight[LatticeWalks[{0,2},1,EdgeWeight->w,InitialDensity->1/2]]; add up to 1
          Castings[LatticeWalks[{0,2},1,InitialDensity->1/2],{},{{1,1}}]; this model has InitialDensity
          GhostDeterminant[LatticeWalks[{0,2},1,PeriodicBoundary->8],{},{{1,1}}]; round the back
          PairwiseMatrix[LatticeWalks[{0,2},1,AbsorbingWall->-1]]; no ghost pair
          ExtinctionWeight[LatticeWalks[{0,2},1,PeriodicBoundary->7]]; is odd
          ExtinctionWeight[LatticeWalks[{0,2},1,AbsorbingWall->0]]; wrong side
          ExtinctionWeight[LatticeWalks[{0,2},1,PeriodicBoundary->8,ReflectingWall->0]]; two boundaries
          ExtinctionWeight[BrownianMotions[{1,2},1,{1,1},ReflectingWall->0]]; drift
          ExtinctionWeight[LatticeWalks[{0,d},T]]; may have mixed parity
          CoalescenceCDF[LatticeWalks[{0,2},1],{1,1}]; AnnihilationProbability->0
          CoalescenceCDF[LatticeWalks[{0,2},1,AnnihilationProbability->0],{3,1}]; from left to right
          CoalescenceProbability[LatticeWalks[{0,2},1,AnnihilationProbability->0],{3},{1}]; do not fit
          ExtinctionWeight[LatticeWalks[{0,2},1,WorkingPrecision->9]]; belongs to the question
          ExtinctionWeight[LatticeWalks[{0,2},1],EdgeWeight->w]; belongs to the model
          SurvivorCountLaw[BrownianMotions[Range[5000],1],WorkingPrecision->9000]; fewer particles, fewer digits
          RandomPerformance[LatticeWalks[{0,2},10^12]]; Use fewer particles or steps
          LongTimeExpansion[Log[t]*Erfc[1/t],t]; cannot be expanded
          CertifiedN[Zeta[3]]; cannot be guaranteed
              SurvivorProduct[ContinuousWalks[{0},1.],#&]; cannot be told from zero
          VerifyPfaffian[BrownianMotions[{0,1},1]]; no spacetime graph
              ExtinctionWeight[BrownianMotions[Range[50],1]]; WorkingPrecision
              VerifyAnnihilation[LatticeWalks[2*Range[20],30,EdgeWeight->w]]; Randomized
              ExtinctionWeight[LatticeWalks[{0,2},10^12,EdgeWeight->w]]; SizeLimit
              Pfaffian[Table[Sign[j-i]*a[Min[i,j],Max[i,j]],{i,40},{j,40}]]; estimate
              PolynomialDet[{{(1+x+y)^1000000}}]; too large
              ExtinctionWeight[LatticeWalks[2*Range[40],40],SizeLimit->100]; the limit is 100
              Performances[LatticeWalks[{0,2},40],{},{{0,0}}]; There are 18096824293069610088000 performances
              Castings[LatticeWalks[{0,2},40],{},{{0,0}}]; There are 18096824293069610088000 candidate castings
          """)
  void refusalsNameTheCause(String call, String cause) {
    lab.refuses(call, cause);
  }

  @Test
  void refusalsAreOrdinaryMessages() {
    lab.same(
        "f[]:=Pfaffian[{{1}}]; Quiet[{Check[f[],1],Check[f[],2],Head[f[]]}]", "{1,2,Pfaffian}");
    lab.same("Quiet[ExtinctionWeight[m]]/.m->LatticeWalks[{0,2},2]", "3/8");
    for (String input :
        List.of(
            "{{Pfaffian[{{1}}]}}",
            "N[ExtinctionWeight[LatticeWalks[{0,2},1/2]],30]",
            "ExtinctionWeight[ReadSpacetimeGraph[\"missing.csv\",{1},{2}]]")) {
      lab.attempt(input);
      assertThat(lab.messages().lines()).as(input).hasSize(1);
    }
  }

  @Property(tries = 60, seed = "17")
  @net.jqwik.api.Tag(Lab.SLOW)
  void wrongArgumentsNeverThrow(@ForAll Random random) {
    lab.engine().setFileSystemEnabled(false);
    lab.eval(
        "m=LatticeWalks[{0,2},1]; casting=First[Castings[m,{},{{1,1}}]];"
            + " performance=Rehearse[casting]; coalescence=Last[CoalescencePerformances[m]];");
    Supplier<String> any = () -> ARGUMENTS.get(random.nextInt(ARGUMENTS.size()));
    for (Definition definition : Functions.definitions()) {
      List<String> longest = Iterables.getLast(definition.signature().forms());
      List<String> arguments =
          new ArrayList<>(
              Stream.generate(any)
                  .limit(random.nextInt(12) == 0 ? random.nextInt(5) : longest.size())
                  .toList());
      if (longest.get(0).equals("model") && !arguments.isEmpty()) {
        arguments.set(
            0,
            Pattern.compile("_")
                .matcher(MODELS.get(random.nextInt(MODELS.size())))
                .replaceAll(blank -> any.get()));
        if (arguments.size() == 3 && random.nextBoolean()) {
          arguments = new ArrayList<>(List.of(arguments.get(0), "{}", "{{" + any.get() + ",1}}"));
        }
      }
      if (!definition.options().isEmpty() && random.nextInt(4) == 0) {
        arguments.add(
            definition.options().get(random.nextInt(definition.options().size()))
                + "->("
                + any.get()
                + ")");
      }
      String call = definition.name() + "[" + String.join(",", arguments) + "]";
      IExpr value = lab.attempt(call);
      assertThat(lab.messages()).as(call).doesNotContain("fault in Ghostwalk", "Exception");
      assertThat(lab.messages().contains(definition.name() + ": "))
          .as(call)
          .isEqualTo(value.head().toString().equals(definition.name()));
    }
  }
}
