package org.ghostwalk.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.ghostwalk.closedform.digits.DoubleError;
import org.ghostwalk.plugin.Functions;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Exponents;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPatternObject;
import org.matheclipse.core.interfaces.ISymbol;

/** Notices likely mistakes in what has been typed. */
final class LikelyTypos {

  private static final Pattern SCRIPT = Pattern.compile("[\\w./\\\\~-]+\\.(m|wl|wls|symja)");

  /** Shorter names are too easily near another by chance. */
  private static final int LEAST_LENGTH = 7;

  private LikelyTypos() {}

  /** Returns a notice if an argument of -e is a script's name. */
  static Optional<String> scriptName(String expression) {
    boolean named =
        SCRIPT.matcher(expression).matches()
            && (expression.length() > "a.m".length() || Files.isRegularFile(Path.of(expression)));
    return named
        ? Optional.of(
            expression
                + " looks like a script's name, and -e takes it for an expression. Leave out the"
                + " -e.")
        : Optional.empty();
  }

  /** Returns the notices for an evaluated statement. Its parts within Quiet get none. */
  static List<String> of(Statement statement, IExpr expression, EvalEngine engine) {
    Set<String> lines = new LinkedHashSet<>();
    if (expression.isFree(S.Quiet, true)) {
      Exponents.notice(statement.text(), engine).ifPresent(lines::add);
    }

    Set<ISymbol> heads = new LinkedHashSet<>();
    findUndefined(expression, heads);
    // A local name, such as a Module's or a pattern's, also stands somewhere with no arguments.
    heads.removeIf(
        head ->
            !expression.isFree(
                part ->
                    part.equals(head)
                        || (part instanceof IPatternObject pattern
                            && head.equals(pattern.getSymbol())),
                false));
    for (ISymbol head : heads) {
      String typed = head.toString().toLowerCase(Locale.ROOT);
      Functions.install().stream()
          .filter(
              name ->
                  name.length() >= LEAST_LENGTH
                      && new LevenshteinDistance(2).apply(typed, name.toLowerCase(Locale.ROOT))
                          >= 0)
          .findFirst()
          .ifPresent(name -> lines.add(head + " is not defined. Did you mean " + name + "?"));
    }
    return List.copyOf(lines);
  }

  /**
   * Returns a notice if a statement that was computed in doubles puts a real number into a stored
   * closed form.
   */
  static Optional<String> realInForm(IExpr statement) {
    return !Definitions.reaches(statement, IExpr::isInexactNumber)
            || !statement.isFree(S.Quiet, true)
        ? Optional.empty()
        : Definitions.reached(statement, Definitions::isUsers).stream()
            .filter(
                name -> !((ISymbol) name).definition().isFree(DoubleError::marksClosedForm, false))
            .findFirst()
            .map(
                name ->
                    name
                        + " holds a closed form, and a real number in it is computed in doubles,"
                        + " where all digits can be lost. Put CertifiedN around the whole.");
  }

  private static void findUndefined(IExpr e, Set<ISymbol> heads) {
    if (e.isAST() && !e.isAST(S.Quiet)) {
      if (e.head() instanceof ISymbol head
          && !head.isBuiltInSymbol()
          && head.definition().isEmpty()) {
        heads.add(head);
      }
      findUndefined(e.head(), heads);
      Symja.arguments(e).forEach(part -> findUndefined(part, heads));
    }
  }
}
