package org.ghostwalk.plugin.repair;

import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
 * constant. The names that hide the variable are written out first.
 */
final class StoredForms extends Repair {
  /** A deeper nest of definitions is a recursion. */
  private static final int MOST_UNFOLDED = 16;

  StoredForms() {
    super(S.Sum, S.Product, S.DifferenceDelta, S.Plot);
  }

  @Override
  boolean concerns(IAST call, EvalEngine engine) {
    Set<IExpr> variables = variables(call);
    return !variables.isEmpty()
        && Symja.find(call.arg1(), part -> hides(part.isAST() ? part.head() : part, variables))
            .isPresent();
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    IAST open = call.setAtCopy(1, writtenOut(call.arg1(), variables(call), 0));
    // A sum that stays should show its summand, so that a later rule can reach into it.
    return original.apply(open).orElse(concerns(open, engine) ? F.NIL : open);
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

  /** Goes only where Symja evaluates in any case, so that the meaning stays. */
  private static IExpr writtenOut(IExpr e, Set<IExpr> variables, int depth) {
    if (depth == MOST_UNFOLDED || variables.contains(e)) {
      return e;
    }
    if (e.isSymbol()) {
      return hides(e, variables)
          ? Definitions.unfolded(e).map(value -> writtenOut(value, variables, depth + 1)).orElse(e)
          : e;
    }
    if (!e.isAST()
        || (e.head() instanceof ISymbol head && (head.getAttributes() & ISymbol.HOLDALL) != 0)) {
      return e;
    }
    IExpr call = Symja.mapParts(e, part -> writtenOut(part, variables, depth));
    // Which rule applies is known only if the arguments have values already.
    UnaryOperator<IExpr> value =
        part ->
            variables.contains(part) || !part.isSymbol()
                ? part
                : Definitions.unfolded(part).orElse(part);
    IExpr ready = Definitions.isPlainCall(call) ? Symja.mapParts(call, value) : call;
    return hides(ready.head(), variables)
            && Symja.arguments(ready).stream().allMatch(IExpr::isNumber)
        ? Definitions.unfolded(ready)
            .map(body -> writtenOut(body, variables, depth + 1))
            .orElse(call)
        : call;
  }
}
