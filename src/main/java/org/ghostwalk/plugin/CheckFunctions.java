package org.ghostwalk.plugin;

import com.google.common.collect.Maps;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.ghostwalk.api.Checks;
import org.ghostwalk.api.ClosedForms;
import org.ghostwalk.api.Verification;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Monitor;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/** The checks, each of which gives an association with {@code "Holds"}. */
final class CheckFunctions {
  private static final List<Option> EXACT = List.of(Option.CHECK_PLANARITY, Option.SIZE_LIMIT);
  private static final List<Option> METHODS =
      List.of(Option.CHECK_PLANARITY, Option.METHOD, Option.RANDOM_SEEDING, Option.SIZE_LIMIT);

  private CheckFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("VerifyIdentity", "lhs", "rhs").or("lhs==rhs"),
            List.of(Option.SIZE_LIMIT),
            CheckFunctions::identity,
            call -> equation(call.first()).isAST(S.Equal) ? 1 : 2),
        new Definition(
            Signature.of("PlanarityCheck", "model"),
            List.of(Option.SIZE_LIMIT),
            CheckFunctions::planarity),
        verify(
            Signature.of("VerifyAnnihilation", "model").or("model", "survivors", "pairs"),
            METHODS,
            (checks, call) ->
                call.size() == 1 ? checks.annihilation() : checks.annihilation(call.state())),
        verify(
            Signature.of("VerifyFormula", "model", "f"),
            List.of(Option.CHECK_PLANARITY, Option.METHOD, Option.SIZE_LIMIT),
            CheckFunctions::formula),
        verify(
            Signature.of("VerifyPfaffian", "model"), METHODS, (checks, call) -> checks.pfaffian()),
        verify(
            Signature.of("VerifySurvivors", "model"),
            List.of(Option.CHECK_PLANARITY, Option.METHOD, Option.SIZE_LIMIT),
            (checks, call) -> checks.survivors()),
        verify(
            Signature.of("VerifyInvolution", "model", "survivors", "pairs"),
            EXACT,
            (checks, call) -> checks.involution(call.state())),
        verify(
            Signature.of("VerifyCoalescence", "model"),
            EXACT,
            (checks, call) -> checks.coalescence()));
  }

  private static Definition verify(
      Signature signature, List<Option> options, BiFunction<Checks, Call, Verification> body) {
    return new Definition(
        signature,
        options,
        call -> reported(body.apply(Checks.of(call.model(), call.options()), call)));
  }

  private static IExpr reported(Verification result) {
    if (!result.holds()) {
      Monitor.of(EvalEngine.get()).failed();
    }
    return Values.association(entries(result));
  }

  /** An equation comes held, since Symja would decide some in floating point. */
  private static IExpr identity(Call call) {
    if (call.size() == 2) {
      return reported(ClosedForms.verifyIdentity(call.get(0), call.get(1), call.options()));
    }
    IExpr equation = equation(call.get(0));
    if (!equation.isAST(S.Equal, 3)) {
      throw Values.wrong("The identity", equation, "an equation lhs==rhs, or its two sides");
    }
    return reported(
        ClosedForms.verifyIdentity(equation.first(), equation.second(), call.options()));
  }

  private static IExpr equation(IExpr held) {
    return held.isSymbol() ? Definitions.unfolded(held).orElse(held) : held;
  }

  private static Verification formula(Checks checks, Call call) {
    IExpr f = call.get(1);
    if (f.isNumber() || f.isList() || f.isString()) {
      throw Values.wrong(
          "The formula",
          f,
          "a function of the survivors and the pairs; for a constant c, write c&");
    }
    return checks.formula(
        state ->
            Symja.evaluate(
                F.binaryAST2(
                    f,
                    Symja.list(state.survivors()),
                    Symja.list(state.pairs(), pair -> F.List(pair.first(), pair.second())))));
  }

  private static IExpr planarity(Call call) {
    Map<String, IExpr> entries = entries(Checks.of(call.model(), call.options()).planarity());
    if (entries.containsKey("Paths")) {
      // A failure includes its model, so that SpacetimeDiagram can draw it.
      entries.put("Model", call.get(0));
    }
    return Values.association(entries);
  }

  private static Map<String, IExpr> entries(Verification result) {
    Map<String, IExpr> entries = new LinkedHashMap<>();
    entries.put("Holds", F.booleSymbol(result.holds()));
    entries.putAll(result.details());
    entries.put(
        "Statements",
        Values.association(Maps.transformValues(result.statements(), F::booleSymbol)));
    if (!result.holds()) {
      entries.put("Counterexample", Values.association(result.counterexample()));
    }
    return entries;
  }
}
