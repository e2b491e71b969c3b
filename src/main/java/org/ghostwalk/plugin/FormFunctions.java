package org.ghostwalk.plugin;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.api.ClosedForms;
import org.ghostwalk.api.Options;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** Digits and long times of closed forms. */
final class FormFunctions {
  private static final List<Option> LIMITED = List.of(Option.SIZE_LIMIT);

  private FormFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            "CertifiedN[expr] or CertifiedN[expr,digits]", LIMITED, FormFunctions::certified, true),
        new Definition(
            "LongTimeExpansion[expr,t] or LongTimeExpansion[expr,t,terms]",
            LIMITED,
            call ->
                ClosedForms.longTimeExpansion(
                    call.get(0),
                    call.get(1),
                    call.size() == 2 ? 1 : Values.integer(call.get(2), "The number of terms"),
                    call.options())));
  }

  private static IExpr certified(Call call) {
    IExpr held = call.get(0);
    Options options =
        call.size() == 1
            ? call.options()
            : call.options()
                .withWorkingPrecision(Values.integer(call.get(1), "The number of digits"));
    IExpr precision =
        F.Rule(
            SymjaInternals.symbol(Option.WORKING_PRECISION.symbol()),
            call.size() == 1 ? S.$MachinePrecision : call.get(1));
    return asked(
            held, precision, FormulaFunctions.definitions().stream().map(Definition::name).toList())
        .map(Symja::evaluate)
        .orElseGet(() -> ClosedForms.certified(held, options));
  }

  /**
   * Hands the precision to a question, or to one that a part is taken of: it knows cheaper ways to
   * its digits than through its exact answer.
   */
  private static Optional<IExpr> asked(IExpr held, IExpr precision, List<String> questions) {
    if (!(held instanceof IAST call) || held.isAssociation()) {
      return Optional.empty();
    }
    if (questions.contains(Symja.builtInHead(held))) {
      return Optional.of(call.appendClone(precision));
    }
    int whole = call.isAST(S.Part, 3) || call.isAST(S.Values, 2) ? 1 : 0;
    return asked(call.get(whole), precision, questions)
        .map(question -> call.setAtCopy(whole, question));
  }
}
