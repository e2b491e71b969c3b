package org.ghostwalk.plugin.repair;

import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.ghostwalk.closedform.reading.Reader;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The built-ins that look for their variable before they evaluate, and so take a stored form for a
 * constant. Where a name hides the variable, the form is evaluated first, with the variable
 * cleared. If it is a program that would then go wrong, the call stays. A sum or a product between
 * numbers is simply that of its {@code Table}.
 */
final class StoredForms extends Repair {
  StoredForms() {
    super(S.Sum, S.Product, S.DifferenceDelta, S.Plot);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    Set<IExpr> variables = variables(call);
    return !variables.isEmpty()
        && (call.arg2().isList() || !call.isAST(S.Plot))
        && !call.arg1().isFree(name -> hides(name, variables), true);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    boolean iterates = call.isAST(S.Sum) || call.isAST(S.Product);
    if (iterates && call.argSize() > 2) {
      return F.binaryAST2(call.head(), call.removeAtCopy(2), call.arg2());
    }
    if (iterates && call.arg2().isList()) {
      IAST range = ((IAST) call.arg2()).map(engine::evaluate, 2).setAtCopy(1, call.arg2().first());
      if (range.rest().forAll(limit -> limit.isList() || limit.isNumericFunction(true))) {
        IExpr terms = engine.evaluate(F.binaryAST2(S.Table, call.arg1(), range));
        return terms.isList()
            ? ((IAST) terms).setAtCopy(0, call.isAST(S.Sum) ? S.Plus : S.Times)
            : F.NIL;
      }
    }
    if (call.isAST(S.Plot)) {
      // Plot puts each number into the text, so the text must hand it on to the definitions.
      ISymbol point = F.Dummy("point");
      IExpr variable = call.arg2().first();
      return original.apply(
          call.setAtCopy(1, atPoint(call.arg1(), variable, point))
              .setAtCopy(2, ((IAST) call.arg2()).setAtCopy(1, point)));
    }
    if (!variables(call).stream()
        .allMatch(variable -> Reader.isFormulaIn(call.arg1(), variable, Job.standard()))) {
      return F.NIL;
    }
    IAST open = call.setAtCopy(1, engine.evalBlock(call.arg1(), Symja.list(variables(call))));
    // A sum that stays should show its summand, so that a later rule can reach into it.
    return original.apply(open).orElse(concerns(open, engine) ? F.NIL : open);
  }

  private static IExpr atPoint(IExpr curves, IExpr variable, IExpr point) {
    return curves.isList()
        ? Symja.mapParts(curves, curve -> atPoint(curve, variable, point))
        : F.binaryAST2(S.Block, F.List(F.Set(variable, point)), curves);
  }

  private static Set<IExpr> variables(IAST call) {
    return Symja.arguments(call).stream()
        .skip(1)
        .map(range -> range.isList() && range.argSize() > 1 ? range.first() : range)
        .filter(Definitions::isUsers)
        .collect(Collectors.toSet());
  }

  private static boolean hides(IExpr name, Set<IExpr> variables) {
    return Definitions.isUsers(name)
        && !variables.contains(name)
        && Definitions.reaches(name, part -> part.isSymbol() && variables.contains(part));
  }
}
