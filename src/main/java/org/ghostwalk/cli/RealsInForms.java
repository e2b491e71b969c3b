package org.ghostwalk.cli;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.form.Fragility;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Finds a real number that reaches a stored closed form by a route that no repair covers: an
 * argument, an iterator, an assignment or arithmetic.
 */
final class RealsInForms {
  private static final Set<String> SAFE =
      Set.of(
          "N",
          "CertifiedN",
          "FormulaPlot",
          "ReplaceAll",
          "Quiet",
          "SetDelayed",
          "Clear",
          "ClearAll");

  private RealsInForms() {}

  /** Returns a notice for the first such form in a statement that has been evaluated. */
  static Optional<String> of(IExpr statement) {
    return find(statement, statement)
        .map(
            name ->
                Symja.show(name)
                    + " holds a closed form, and a real number in it is computed in doubles, where"
                    + " all digits can be lost. Give exact numbers, and put N around the whole.");
  }

  private static Optional<IExpr> find(IExpr e, IExpr statement) {
    if (SAFE.contains(Symja.builtInHead(e))) {
      return Optional.empty();
    }
    if (Fragility.isFragileCall(e) && !e.isFree(part -> isReal(part, statement), false)) {
      return Optional.of(e.head());
    }
    if (Constants.isFunction(e) && Symja.arguments(e).stream().anyMatch(IExpr::isInexactNumber)) {
      Optional<IExpr> constant =
          Symja.arguments(e).stream().filter(RealsInForms::isExactConstant).findFirst();
      if (constant.isPresent()) {
        return constant;
      }
    }
    if (Fragility.stored(e)
        .filter(form -> !form.isFree(part -> part.isSymbol() && isReal(part, statement), false))
        .isPresent()) {
      return Optional.of(e);
    }
    return !(e instanceof IAST ast)
        ? Optional.empty()
        : IntStream.range(e.isAST(S.Set, 3) ? 2 : 0, ast.size())
            .mapToObj(i -> find(ast.get(i), statement))
            .flatMap(Optional::stream)
            .findFirst();
  }

  /** Tells whether a part is a stored form whose symbols have been given exact values. */
  private static boolean isExactConstant(IExpr part) {
    return part.isAST(S.ReplaceAll, 3)
        ? Fragility.stored(part.first()).isPresent() && part.isFree(IExpr::isInexactNumber, false)
        : Fragility.stored(part).filter(Constants::isKnown).isPresent();
  }

  /**
   * Tells whether a part is a real number, or a name that has one as its value or gets one in the
   * statement.
   */
  private static boolean isReal(IExpr part, IExpr statement) {
    if (!(part instanceof ISymbol name) || name.isBuiltInSymbol()) {
      return part.isInexactNumber();
    }
    return (name.hasAssignedSymbolValue() && name.assignedValue().isInexactNumber())
        || !statement.isFree(
            binder ->
                (binder.isList() || binder.isAST(S.Set) || binder.head().isFunction())
                    && binder.argSize() > 0
                    && (binder.head().isFunction() ? binder.head() : binder).first().equals(name)
                    && !binder.isFree(IExpr::isInexactNumber, false),
            false);
  }
}
