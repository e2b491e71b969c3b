package org.ghostwalk.symja;

import com.google.common.collect.Sets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPattern;
import org.matheclipse.core.interfaces.ISymbol;

/** Looks at what a user has defined, without evaluating it. */
public final class Definitions {
  private Definitions() {}

  /** Tells whether an expression is a symbol that a user can define. */
  public static boolean isUsers(IExpr e) {
    return e.isSymbol() && !e.isBuiltInSymbol();
  }

  /**
   * Tells whether a test holds for some part of an expression, or of the definitions of its
   * symbols, and of theirs in turn. Evaluation can meet no other part that the user wrote.
   */
  public static boolean reaches(IExpr expression, Predicate<IExpr> test) {
    Set<IExpr> seen = Sets.newIdentityHashSet();
    Deque<IExpr> waiting = new ArrayDeque<>(List.of(expression));
    while (!waiting.isEmpty()) {
      IExpr next = waiting.poll();
      if (holds(
          next instanceof ISymbol symbol && seen.contains(next) ? symbol.definition() : next,
          test,
          seen,
          waiting)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the parts that {@link #reaches} looks at, and that pass a test. */
  public static List<IExpr> reached(IExpr expression, Predicate<IExpr> test) {
    List<IExpr> found = new ArrayList<>();
    reaches(expression, part -> test.test(part) && !found.add(part));
    return found;
  }

  /**
   * Returns what a stored value or a user's rule turns an expression into, unevaluated. Symja's own
   * matcher picks the rule. There is nothing if none applies, or if the rule's body would mean
   * something else outside the call.
   *
   * @param e a symbol, or a call whose arguments have been evaluated
   */
  public static Optional<IExpr> unfolded(IExpr e) {
    if (e instanceof ISymbol symbol) {
      return isUsers(e) ? Optional.ofNullable(symbol.assignedValue()) : Optional.empty();
    }
    if (!isPlainCall(e)) {
      return Optional.empty();
    }
    IExpr body =
        Symja.evaluate(
                F.ternaryAST3(
                    S.Replace,
                    F.unaryAST1(S.Hold, e),
                    F.unaryAST1(S.DownValues, e.head()),
                    F.List(F.C1)))
            .first();
    return Optional.of(body).filter(changed -> !changed.equals(e));
  }

  /** Tells whether an expression calls a user's function whose rules are plain replacements. */
  public static boolean isPlainCall(IExpr e) {
    return e.isAST()
        && e.head() instanceof ISymbol head
        && isUsers(head)
        && head.getRulesData() != null
        && !head.hasAssignedSymbolValue()
        && head.getAttributes() == ISymbol.NOATTRIBUTE
        && head.definition()
            .isFree(
                part ->
                    part.equals(S.Return) || part.equals(S.OptionValue) || part.equals(S.Condition),
                true);
  }

  /**
   * Tells whether a user's function does the same with a symbol as with any number: it has no rule,
   * or one whose patterns match anything.
   */
  public static boolean isUniform(ISymbol function) {
    List<IExpr> rules =
        function.hasAssignedSymbolValue() ? List.of() : Symja.arguments(function.definition());
    return rules.isEmpty()
        || (rules.size() == 1
            && rules.get(0).isFree(S.Condition)
            && matchesAnything(rules.get(0).first()));
  }

  private static boolean matchesAnything(IExpr call) {
    List<IExpr> patterns = Symja.arguments(call);
    return call.isAST()
        && call.head().isSymbol()
        && patterns.stream()
            .allMatch(part -> part instanceof IPattern blank && blank.getHeadTest() == null)
        && Set.copyOf(patterns).size() == patterns.size();
  }

  /** Returns names for the indices of sums, without end, but for those that are taken. */
  public static Stream<String> indexNames(Predicate<String> isTaken) {
    return Stream.iterate(0, i -> i + 1)
        .map(i -> i < 3 ? "jkm".substring(i, i + 1) : "j".repeat(i - 1))
        .filter(isTaken.negate());
  }

  private static boolean holds(
      IExpr e, Predicate<IExpr> test, Set<IExpr> seen, Deque<IExpr> waiting) {
    if (test.test(e)) {
      return true;
    }
    if (e instanceof IAST ast) {
      for (int i = 0; i < ast.size(); i++) {
        if (holds(ast.get(i), test, seen, waiting)) {
          return true;
        }
      }
    } else if (isUsers(e) && seen.add(e)) {
      waiting.add(e);
    }
    return false;
  }
}
