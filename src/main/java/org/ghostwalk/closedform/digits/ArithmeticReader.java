package org.ghostwalk.closedform.digits;

import com.google.common.collect.Sets;
import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.algebra.ring.ball.Folding;
import org.ghostwalk.algebra.ring.ball.constant.Constants;
import org.ghostwalk.closedform.reading.Decisions;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Definitions;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Evaluates everything in an expression except its arithmetic, which Symja would do in doubles or
 * with numbers of 10^9 digits. What is left can be enclosed in balls.
 *
 * <p>Every other part is evaluated whole, so scopes, iterators and programs are Symja's alone. The
 * reader only opens what stands between it and a stored closed form: a name, a rule that gives a
 * formula, a substitution for symbols, and the choice of an element.
 */
final class ArithmeticReader {
  /** A deeper nest of definitions is a recursion, which Symja runs under its own limits. */
  private static final int MOST_UNFOLDED = 32;

  private static final int MOST_TERMS = 100_000;
  private static final Set<String> SELECTORS =
      Set.of("Part", "Lookup", "First", "Last", "Values", "Total");

  private final Job job;

  private final UnaryOperator<IExpr> symja;
  private int unfolded;

  /** Takes the function that lets Symja evaluate a part. */
  ArithmeticReader(Job job, UnaryOperator<IExpr> symja) {
    this.job = job;

    this.symja = symja;
  }

  /** Returns an equal expression, in which all but arithmetic has been evaluated. */
  IExpr read(IExpr e) {
    job.tick(20);
    if (e.isNumber() || e.isString() || (e.isSymbol() && Constants.isKnown(e))) {
      return e;
    }
    if (e.isListOrAssociation()) {
      IExpr parts = Symja.mapParts(e, this::read);
      return Symja.arguments(parts).stream().anyMatch(IExpr::isSequence)
          ? symja.apply(parts)
          : parts;
    }
    if (e.isAST(S.Rule, 3)) {
      return F.Rule(symja.apply(e.first()), read(e.second()));
    }
    if (KnownFunctions.hasDigits(e) || KnownFunctions.jumps(e)) {
      return combined(Symja.mapParts(e, this::read));
    }
    if (e.isAST(S.ReplaceAll, 3)) {
      return replaced(read(e.first()), read(e.second()));
    }
    if (isClosedFormSum(e)) {
      return summed(e);
    }
    if (SELECTORS.contains(Symja.builtInHead(e)) && e.argSize() > 0) {
      return selected(e, 1);
    }
    if (e.isAST1()
        && (e.head().isAST()
            || e.head().isAssociation()
            || storedContainer(e.head()).isPresent())) {
      return selected(e, 0);
    }
    return defined(e);
  }

  /** Opens a name, or a call of a function whose definition holds a closed form or a question. */
  private IExpr defined(IExpr e) {
    boolean opens =
        e.isSymbol()
            || (Definitions.isUsers(e.head())
                && Definitions.reaches(
                    e.head(), part -> KnownFunctions.isSpecial(part) || SymjaInternals.isOwn(part))
                && Definitions.isPlainCall(e));
    if (!opens || unfolded >= MOST_UNFOLDED) {
      return symja.apply(e);
    }
    IExpr call =
        e instanceof IAST ast
            ? F.ast(
                Symja.arguments(symja.apply(ast.setAtCopy(0, S.List))).toArray(IExpr[]::new),
                e.head())
            : e;
    unfolded++;
    try {
      return Definitions.unfolded(call).map(this::read).orElseGet(() -> symja.apply(call));
    } finally {
      unfolded--;
    }
  }

  /** Finishes an arithmetic call whose arguments have been read. */
  private IExpr combined(IExpr call) {
    List<IExpr> parts = Symja.arguments(call);
    int[] containers =
        IntStream.range(0, parts.size()).filter(i -> parts.get(i).isListOrAssociation()).toArray();
    if (containers.length == 1 && ((ISymbol) call.head()).hasListableAttribute()) {
      return Symja.mapParts(
          parts.get(containers[0]),
          element -> combined(((IAST) call).setAtCopy(containers[0] + 1, element)));
    }
    if (containers.length > 1
        && ((ISymbol) call.head()).hasListableAttribute()
        && Arrays.stream(containers)
            .mapToObj(parts::get)
            .allMatch(part -> part.isList() && part.size() == parts.get(containers[0]).size())) {
      return Symja.list(
          IntStream.range(1, parts.get(containers[0]).size())
              .mapToObj(
                  i ->
                      combined(
                          Symja.mapParts(
                              call, part -> part.isList() ? ((IAST) part).get(i) : part)))
              .toList());
    }
    if (containers.length > 0 || parts.stream().anyMatch(IExpr::isSequence)) {
      return symja.apply(call);
    }
    return KnownFunctions.hasDigits(call) ? call : jumped(call);
  }

  /** Decides a function that jumps, without working out its arguments. */
  private IExpr jumped(IExpr call) {
    IExpr decided = Decisions.of(job).decided(call);
    return decided.equals(call) ? symja.apply(call) : read(decided);
  }

  /**
   * Applies replacement rules. Symja would evaluate the target first; a closed form that would lose
   * digits that way is left unevaluated, which gives the same result when the rules replace
   * symbols.
   */
  private IExpr replaced(IExpr form, IExpr rules) {
    List<IExpr> each = rules.isList() ? Symja.arguments(rules) : List.of(rules);
    if (!each.stream()
        .allMatch(rule -> rule.isAST(S.Rule, 3) && Definitions.isUsers(rule.first()))) {
      return symja.apply(F.binaryAST2(S.ReplaceAll, form, rules));
    }
    IExpr target = isSpoiltBySymja(form) ? form : symja.apply(form);
    // A rule's value may be an iterator's name or a pattern's part, where it must be evaluated.
    IAST values =
        Symja.list(
            each,
            rule ->
                isSpoiltBySymja(rule.second())
                    ? rule
                    : F.Rule(rule.first(), symja.apply(rule.second())));
    return read(target.replaceAll(values).orElse(target));
  }

  private static boolean isSpoiltBySymja(IExpr e) {
    return !e.isNumber()
        && (KnownFunctions.holdsSpecial(e)
            || !e.isFree(IExpr::isInexactNumber, false)
            || Folding.isLong(Folding.fold(e)));
  }

  /** Takes an element out of a list or an association, without evaluating the others. */
  private IExpr selected(IExpr e, int place) {
    IExpr given = ((IAST) e).get(place);
    IExpr whole = storedContainer(given).orElseGet(() -> read(given));
    if (!whole.isListOrAssociation() || e.argSize() > place + 1) {
      return symja.apply(
          ((IAST) e)
              .setAtCopy(place, whole.isListOrAssociation() && given.isSymbol() ? given : whole));
    }
    List<IExpr> elements =
        new AbstractList<>() {
          @Override
          public IExpr get(int index) {
            return ((IAST) whole).get(index + 1);
          }

          @Override
          public int size() {
            return whole.argSize();
          }
        };
    IExpr key = e.argSize() > place ? symja.apply(e.last()) : F.NIL;
    String selector =
        (place == 0 ? "Lookup" : Symja.builtInHead(e)) + (key.isPresent() ? " key" : "");
    int index =
        switch (selector) {
          case "First" -> 1;
          case "Last" -> -1;
          case "Part key" -> key.isInteger() ? key.toIntDefault() : 0;
          default -> 0;
        };
    if (index != 0 && Math.abs((long) index) <= elements.size()) {
      return read(elements.get(index > 0 ? index - 1 : elements.size() + index));
    }
    if (selector.equals("Lookup key")
        && !key.isList()
        && whole instanceof IAssociation law
        && law.isKey(key)) {
      return read(law.getValue(key));
    }
    if (selector.equals("Values") && whole.isAssociation()) {
      return read(Symja.list(elements));
    }
    if (selector.equals("Total") && !elements.isEmpty()) {
      return read(F.ast(elements.toArray(IExpr[]::new), S.Plus));
    }
    IAST call = ((IAST) e).setAtCopy(place, whole);
    return symja.apply(key.isPresent() ? call.setAtCopy(place + 1, key) : call);
  }

  private static Optional<IExpr> storedContainer(IExpr e) {
    return e.isSymbol()
        ? Definitions.unfolded(e).filter(IExpr::isListOrAssociation)
        : Optional.empty();
  }

  /**
   * Tells whether an expression is a sum such as closed forms hold: of special functions, and with
   * nothing in it but arithmetic, its own index, numbers and free symbols. It has no scope to
   * interpret.
   */
  private static boolean isClosedFormSum(IExpr e) {
    return e.isAST(S.Sum, 3) && KnownFunctions.holdsSpecial(e) && isClosed(e, Set.of());
  }

  private static boolean isClosed(IExpr e, Set<IExpr> indices) {
    if (e.isAST(S.Sum, 3) && e.second().isList3() && Definitions.isUsers(e.second().first())) {
      return isClosed(e.first(), Sets.union(indices, Set.of(e.second().first())))
          && isClosed(e.second().second(), indices)
          && (e.second().last().isInfinity() || isClosed(e.second().last(), indices));
    }
    if (KnownFunctions.hasDigits(e) || KnownFunctions.jumps(e)) {
      return Symja.arguments(e).stream().allMatch(part -> isClosed(part, indices));
    }
    return indices.contains(e)
        || (e.isSymbol()
            ? Definitions.unfolded(e).map(Constants::isKnown).orElse(true)
            : e.isNumber());
  }

  private IExpr summed(IExpr sum) {
    IExpr index = sum.second().first();
    IExpr low = Folding.fold(read(sum.second().second()));
    IExpr high = Folding.fold(read(sum.second().last()));
    UnaryOperator<IExpr> term = j -> read(Symja.substitute(sum.first(), Map.of(index, j)));
    if (high.isInfinity()) {
      ISymbol own = F.Dummy("j");
      IExpr series =
          F.Sum(
              withValues(Symja.substitute(sum.first(), Map.of(index, own))),
              F.List(own, low, high));
      return Constants.isKnown(series) ? series : symja.apply(sum);
    }
    if (!(low instanceof IInteger first) || !(high instanceof IInteger last)) {
      return symja.apply(sum);
    }
    if (last.subtract(first).evalf() >= MOST_TERMS) {
      if (!Folding.isLong(Folding.fold(term.apply(first)))) {
        return symja.apply(sum);
      }
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This sum has more than "
              + MOST_TERMS
              + " terms. Put the numbers in the model, and ask the question with WorkingPrecision:"
              + " that costs the same at any time.");
    }
    return F.ast(
        Stream.concat(
                Stream.of(F.C0, F.C0),
                Stream.iterate(first, j -> j.compareTo(last) <= 0, j -> j.add(F.C1)).map(term))
            .toArray(IExpr[]::new),
        S.Plus);
  }

  private static IExpr withValues(IExpr e) {
    return e.isSymbol()
        ? Definitions.unfolded(e).orElse(e)
        : Symja.mapParts(e, ArithmeticReader::withValues);
  }
}
