package org.ghostwalk.picture;

import java.io.OutputStream;
import java.io.PrintStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * How an unevaluated formula depends on the parameter of a plot. A value normally goes in before
 * anything is evaluated, since Range[n] or a symbolic position would mean something else without
 * it. Where that cannot matter the closed form is found once, and a million steps cost as little as
 * ten.
 */
public final class Dependence {
  /** Up to this many steps a question is answered faster than its closed form is found. */
  private static final BigDecimal FEW_STEPS = BigDecimal.valueOf(100);

  /** Functions that count in any argument. */
  private static final Set<String> COUNTING =
      Set.of("Binomial", "Factorial", "Mod", "Range", "NorthEastPaths");

  /** Functions that leave the meaning of their first argument alone. */
  private static final Set<String> SELECTING =
      Set.of("Part", "Lookup", "First", "Last", "Values", "Total", "Table", "ReplaceAll");

  private final ISymbol parameter;
  private final IExpr formula;
  private final Optional<IExpr> closed;

  /** Examines a formula whose parameter goes up to a value. */
  public Dependence(IExpr held, ISymbol parameter, BigDecimal highest) {
    this.parameter = parameter;
    formula = spelt(held, new HashSet<>());
    boolean asks = !formula.isFree(part -> isOwn(part) && mentions(part), true);
    closed =
        allowsSymbol(formula) && (!asks || highest.compareTo(FEW_STEPS) > 0)
            ? unnoticed(() -> Symja.evaluate(formula))
                // A sum over the steps costs more than the question that it answers.
                .filter(form -> !asks || form.isFree(S.Sum, true))
            : Optional.empty();
  }

  /** Returns the formula at a value, ready for its digits to be taken. */
  public IExpr at(IExpr value) {
    if (closed.isPresent()) {
      return F.binaryAST2(S.ReplaceAll, closed.get(), F.Rule(parameter, value));
    }
    IExpr filled =
        formula.replaceAll(part -> part.equals(parameter) ? value : F.NIL).orElse(formula);
    if (isQuestion(filled)) {
      // A question knows cheaper ways to its digits than through its exact answer, which it may
      // lack.
      IExpr numeric =
          ((IAST) filled)
              .appendClone(F.Rule(SymjaInternals.symbol("WorkingPrecision"), S.$MachinePrecision));
      return unnoticed(() -> Symja.evaluate(numeric)).orElse(filled);
    }
    // The definition of a user's function may bring the parameter in again.
    boolean defined =
        !filled.isFree(
            part -> part.isAST() && part.head().isSymbol() && !part.head().isBuiltInSymbol(), true);
    return defined ? F.binaryAST2(S.ReplaceAll, filled, F.Rule(parameter, value)) : filled;
  }

  /**
   * Tells whether the parameter must be an integer: by its place in the formula, or else by trial.
   *
   * @param trial works out an expression, or refuses it
   */
  public boolean counts(IExpr fraction, UnaryOperator<IExpr> trial) {
    return !formula.isFree(this::isCounting, true)
        || closed
            .map(form -> !form.isFree(this::isCounting, true))
            .orElseGet(() -> unnoticed(() -> trial.apply(at(fraction))).isEmpty());
  }

  /** Writes out the stored values that hold the parameter. */
  private IExpr spelt(IExpr e, Set<ISymbol> open) {
    return e.replaceAll(
            part -> {
              if (part instanceof ISymbol symbol
                  && !symbol.isBuiltInSymbol()
                  && symbol.hasAssignedSymbolValue()
                  && open.add(symbol)) {
                IExpr value = spelt(symbol.assignedValue(), open);
                open.remove(symbol);
                return mentions(value) ? value : F.NIL;
              }
              return F.NIL;
            })
        .orElse(e);
  }

  private boolean isCounting(IExpr e) {
    List<IExpr> arguments = Symja.arguments(e);
    String head = Symja.builtInHead(e);
    return switch (head) {
      case "LatticeWalks" -> arguments.stream().limit(2).anyMatch(this::mentions);
      case "Sum", "Product", "Table" -> arguments.stream().skip(1).anyMatch(this::mentions);
      case "Power" -> e.isPower() && e.base().isMinusOne() && mentions(e.exponent());
      default -> COUNTING.contains(head) && mentions(e);
    };
  }

  /** Tells whether evaluating with a symbol, and substituting afterwards, gives the same value. */
  private boolean allowsSymbol(IExpr e) {
    if (!mentions(e) || !e.isAST() || e.isAST(S.Evaluate)) {
      return true;
    }
    List<IExpr> arguments = Symja.arguments(e);
    String head = Symja.builtInHead(e);
    if (e.isList()
        || e.isAssociation()
        || head.equals("Sum")
        || (e.head() instanceof ISymbol symbol
            && (symbol.getAttributes() & ISymbol.NUMERICFUNCTION) != 0)) {
      return arguments.stream().allMatch(this::allowsSymbol);
    }
    List<IExpr> users = Stream.concat(Stream.of(e.head()), arguments.stream()).toList();
    // The one place where the parameter may stand: the steps, a question's model, or a law.
    int place = head.equals("LatticeWalks") ? 2 : SELECTING.contains(head) || isQuestion(e) ? 1 : 0;
    return IntStream.range(0, users.size())
        .allMatch(i -> i == place ? allowsSymbol(users.get(i)) : !mentions(users.get(i)));
  }

  private boolean mentions(IExpr e) {
    return !e.isFree(parameter::equals, true);
  }

  private static boolean isQuestion(IExpr e) {
    return isOwn(e) && e.argSize() > 0 && isOwn(e.first());
  }

  private static boolean isOwn(IExpr call) {
    return call.isAST() && call.head() instanceof ISymbol head && SymjaInternals.isOwn(head);
  }

  /**
   * Tries something whose failure is not the user's, so that no message or exit status tells of it.
   */
  private static Optional<IExpr> unnoticed(Supplier<IExpr> attempt) {
    EvalEngine engine = EvalEngine.get();
    PrintStream errors = engine.getErrorPrintStream();
    String message = engine.getMessageShortcut();
    engine.setErrorPrintStream(
        new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8));
    engine.setMessageShortcut(null);
    try {
      return Optional.of(attempt.get()).filter(value -> engine.getMessageShortcut() == null);
    } catch (RefusalException e) {
      return Optional.empty();
    } finally {
      engine.setErrorPrintStream(errors);
      engine.setMessageShortcut(message);
    }
  }
}
