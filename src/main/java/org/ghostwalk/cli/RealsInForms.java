package org.ghostwalk.cli;

import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.ghostwalk.form.Fragility;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Finds a real number that reaches a stored closed form by a route that no repair covers: an
 * argument, an iterator or an assignment.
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
                name
                    + " holds a closed form, and a real number in it is computed in doubles, where"
                    + " all digits can be lost. Put N around it, or substitute with /. instead.");
  }

  private static Optional<IExpr> find(IExpr e, IExpr statement) {
    if (SAFE.contains(Symja.builtInHead(e))) {
      return Optional.empty();
    }
    if (Fragility.isFragileCall(e) && !e.isFree(part -> isReal(part, statement), false)) {
      return Optional.of(e.head());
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
                (binder.isList() || binder.isAST(S.Set))
                    && binder.argSize() > 1
                    && binder.first().equals(name)
                    && !binder.isFree(IExpr::isInexactNumber, false),
            false);
  }
}
