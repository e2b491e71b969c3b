package org.ghostwalk.plugin;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.ghostwalk.api.FinalState;
import org.ghostwalk.api.Formulas;
import org.ghostwalk.api.LeibnizTerm;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The paper's formulas, the dynamics and the survivors' laws. */
final class FormulaFunctions {
  private static final List<Option> QUESTION =
      List.of(
          Option.WORKING_PRECISION,
          Option.CHECK_PLANARITY,
          Option.METHOD,
          Option.SIZE_LIMIT,
          Option.RESULT_FORM);
  private static final List<Option> SIGNED =
      Stream.concat(QUESTION.stream(), Stream.of(Option.GHOST_SIGNS)).toList();

  private FormulaFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        question(
            Signature.of("PathWeight", "model", "x", "y"),
            (f, call) -> f.pathWeight(call.get(1), call.get(2))),
        onState("GhostMatrix", (f, state) -> Values.matrix(f.ghostMatrix(state))),
        onState(
            "LeibnizTerms",
            (f, state) -> Symja.list(f.leibnizTerms(state), FormulaFunctions::term)),
        onState("GhostDeterminant", Formulas::ghostDeterminant),
        onState("OutcomeProbability", Formulas::outcomeProbability),
        onState("PerformanceWeight", Formulas::performanceWeight),
        question(
            Signature.of("PairwiseMatrix", "model"),
            (f, call) -> Values.matrix(f.pairwiseMatrix())),
        question(Signature.of("ExtinctionWeight", "model"), (f, call) -> f.extinctionWeight()),
        question(
            Signature.of("PairwiseCoalescenceWeight", "model"),
            (f, call) -> f.pairwiseCoalescenceWeight()),
        question(
            Signature.of("SurvivorWeight", "model", "survivors"),
            (f, call) -> f.survivorWeight(Values.list(call.get(1), "The survivors"))),
        question(
            Signature.of("SurvivorCountLaw", "model").or("model", "window"),
            (f, call) ->
                law(call.size() == 1 ? f.survivorCountLaw() : f.survivorCountLaw(call.get(1)))),
        question(
            Signature.of("AbsorbedCountLaw", "model").or("model", "a"),
            (f, call) ->
                law(call.size() == 1 ? f.absorbedCountLaw() : f.absorbedCountLaw(call.get(1)))),
        question(
            Signature.of("CoalescenceProbability", "model", "blocks")
                .or("model", "blocks", "heirs"),
            (f, call) -> {
              List<Integer> blocks =
                  Values.list(call.get(1), "The blocks").stream()
                      .map(size -> Values.integer(size, "A block's size"))
                      .toList();
              return call.size() == 2
                  ? f.coalescenceProbability(blocks)
                  : f.coalescenceProbability(blocks, Values.list(call.get(2), "The heirs"));
            }),
        question(
            Signature.of("MeanWaitingTime", "model").or("model", "k"),
            (f, call) ->
                f.waitingTimeMoment(
                    call.size() == 1
                        ? 1
                        : Values.integer(call.get(1), "The number of particles left"),
                    1)),
        question(
            Signature.of("WaitingTimeMoment", "model", "k", "r"),
            (f, call) ->
                f.waitingTimeMoment(
                    Values.integer(call.get(1), "The number of particles left"),
                    Values.integer(call.get(2), "The moment's order"))),
        question(
            Signature.of("CoalescenceCDF", "model", "ys"),
            (f, call) -> f.coalescenceCdf(Values.list(call.get(1), "The bounds"))),
        question(
            Signature.of("SurvivorProduct", "model", "g"),
            (f, call) -> f.survivorProduct(call.get(1))),
        question(
            Signature.of("SurvivorCorrelation", "model", "ys"),
            (f, call) -> f.survivorCorrelation(Values.list(call.get(1), "The positions"))));
  }

  private static Definition question(Signature signature, BiFunction<Formulas, Call, IExpr> body) {
    return new Definition(
        signature, QUESTION, call -> body.apply(Formulas.of(call.model(), call.options()), call));
  }

  private static Definition onState(String name, BiFunction<Formulas, FinalState, IExpr> body) {
    return new Definition(
        Signature.of(name, "model", "survivors", "pairs"),
        SIGNED,
        call -> body.apply(Formulas.of(call.model(), call.options()), call.state()));
  }

  private static IExpr term(LeibnizTerm term) {
    return Values.association(
        ImmutableMap.of(
            "Bijection",
            Values.roles(term.bijection()),
            "PermutationSign",
            F.ZZ(term.permutationSign()),
            "TauSign",
            F.ZZ(term.tauSign()),
            "Weight",
            term.weight()));
  }

  private static IExpr law(Map<Integer, IExpr> weights) {
    return F.assoc(
        Symja.list(weights.entrySet(), entry -> F.Rule(F.ZZ(entry.getKey()), entry.getValue())));
  }
}
