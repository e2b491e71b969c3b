package org.ghostwalk.particles.process.transition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IPattern;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes out what a user's function does with a position, where its definition leaves no doubt. The
 * function is never applied to the position's symbol: {@code EvenQ[y]} is False for a symbol y, and
 * says nothing about numbers.
 */
final class FunctionBody {
  private static final Set<String> BRANCHING = Set.of("If", "Which", "Piecewise", "And", "Or");

  private final ISymbol position;
  private final Set<IExpr> entered = new HashSet<>();

  private FunctionBody(ISymbol position) {
    this.position = position;
  }

  /** Returns an unevaluated expression that equals function[position] at every number. */
  static IExpr of(IExpr function, ISymbol position) {
    return new FunctionBody(position).inlined(F.unaryAST1(function, position));
  }

  /**
   * Tells whether a call sees only the values of its arguments. {@code Sum}, {@code Block} and
   * others that hold theirs may give the symbols in them another meaning.
   */
  static boolean takesValues(IExpr e) {
    return e.isAST()
        && e.head() instanceof ISymbol head
        && (BRANCHING.contains(Symja.builtInHead(e)) || !holdsArguments(head));
  }

  private static boolean holdsArguments(ISymbol head) {
    return (head.getAttributes() & ISymbol.HOLDALL) != 0;
  }

  /** Replaces the calls of a user's functions by their bodies. A recursive call stays. */
  private IExpr inlined(IExpr e) {
    if (!e.isAST() || e.isFree(position) || !e.head().isFree(position)) {
      return e;
    }
    if (e.isAST(S.With, 3)
        && e.first().isList()
        && ((IAST) e.first()).forAll(binding -> binding.isAST(S.Set, 3))) {
      List<IExpr> bindings = Symja.arguments(e.first());
      return bound(
              bindings.stream().map(IExpr::first).toList(),
              bindings.stream().map(IExpr::second).toList(),
              e.second())
          .map(this::inlined)
          .orElse(e);
    }
    IExpr function = Symja.evaluate(e.head());
    Optional<IExpr> body =
        entered.contains(function) ? Optional.empty() : applied(function, Symja.arguments(e));
    if (body.isEmpty()) {
      return takesValues(e) ? Symja.mapParts(e, this::inlined) : e;
    }
    entered.add(function);
    IExpr whole = inlined(body.get());
    entered.remove(function);
    return whole;
  }

  private Optional<IExpr> applied(IExpr function, List<IExpr> arguments) {
    if (function.isAST(S.Function, 2)) {
      return Optional.of(withSlots(function.first(), arguments))
          .filter(body -> function.isFree(S.SlotSequence) && function.isFree(F.Slot(0)));
    }
    if (function.isAST(S.Function, 3)) {
      IExpr names = function.first();
      return bound(
          names.isList() ? Symja.arguments(names) : List.of(names), arguments, function.second());
    }
    ISymbol name = function.isSymbol() ? (ISymbol) function : function.topHead();
    return !name.isBuiltInSymbol() && !holdsArguments(name)
        ? byRules(name, F.ast(arguments.toArray(IExpr[]::new), function))
        : Optional.empty();
  }

  /**
   * Reads the rules for all arguments in their order, and leaves those for single numbers to the
   * function.
   */
  private Optional<IExpr> byRules(ISymbol function, IAST call) {
    List<IExpr> arguments = curriedArguments(call);
    List<IExpr> exceptions = new ArrayList<>();
    List<IExpr> general = new ArrayList<>();
    for (IExpr rule : Symja.arguments(Symja.evaluate(F.unaryAST1(S.DownValues, function)))) {
      IExpr left = rule.first().first();
      if (arguments.size() == 1 && left.isAST(function, 2) && left.first().isReal()) {
        exceptions.add(F.Equal(arguments.get(0), left.first()));
      } else {
        general.add(rule);
        if (!shape(left).equals(shape(call))) {
          return Optional.empty();
        }
      }
    }
    return byGeneralRules(general, arguments)
        .map(
            body ->
                exceptions.isEmpty()
                    ? body
                    : F.If(
                        F.ast(exceptions.toArray(IExpr[]::new), S.Or),
                        F.unaryAST1(function, arguments.get(0)),
                        body));
  }

  /**
   * Makes an If of each rule whose right side has a condition, up to the first rule without one.
   */
  private Optional<IExpr> byGeneralRules(List<IExpr> rules, List<IExpr> arguments) {
    if (rules.isEmpty()) {
      return Optional.empty();
    }
    List<IExpr> names =
        curriedArguments(rules.get(0).first().first()).stream().map(FunctionBody::name).toList();
    return bound(names, arguments, rules.get(0).second())
        .flatMap(
            body ->
                !body.isAST(S.Condition, 3)
                    ? Optional.of(body)
                    : byGeneralRules(rules.subList(1, rules.size()), arguments)
                        .map(rest -> F.If(body.second(), body.first(), rest)))
        .filter(body -> body.isFree(S.Condition));
  }

  /** Returns a, b and c for f[a][b, c]. */
  private static List<IExpr> curriedArguments(IExpr call) {
    return call.isAST()
        ? Stream.concat(curriedArguments(call.head()).stream(), Symja.arguments(call).stream())
            .toList()
        : List.of();
  }

  /** Returns f[1][2] for f[a][b, c]. */
  private static IExpr shape(IExpr call) {
    return call.isAST() ? F.unaryAST1(shape(call.head()), F.ZZ(call.argSize())) : call;
  }

  /** Returns the name of a pattern that matches anything, and for any other no symbol. */
  private static IExpr name(IExpr pattern) {
    if (!(pattern instanceof IPattern blank) || blank.getHeadTest() != null) {
      return F.List();
    }
    return blank.getSymbol() == null ? F.Dummy("unnamed") : blank.getSymbol();
  }

  private Optional<IExpr> bound(List<IExpr> names, List<IExpr> arguments, IExpr body) {
    if (!names.stream().allMatch(IExpr::isSymbol)
        || names.size() != arguments.size()
        || Set.copyOf(names).size() != names.size()) {
      return Optional.empty();
    }
    Map<IExpr, IExpr> values = new HashMap<>();
    IntStream.range(0, names.size()).forEach(i -> values.put(names.get(i), arguments.get(i)));
    return Optional.of(Symja.substitute(body, values));
  }

  /** The slots of an inner pure function are its own. */
  private static IExpr withSlots(IExpr e, List<IExpr> arguments) {
    int slot = e.isAST(S.Slot, 2) ? e.first().toIntDefault() : 0;
    if (slot >= 1 && slot <= arguments.size()) {
      return arguments.get(slot - 1);
    }
    return e.isAST(S.Function, 2) ? e : Symja.mapParts(e, part -> withSlots(part, arguments));
  }
}
