package org.ghostwalk.form;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.ball.Constants;
import org.ghostwalk.ring.ball.Folding;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;

/**
 * Evaluates an expression as far as is safe. Names get their values, rules are applied and finite
 * sums are written out, but no arithmetic is done: Symja would round it, or build numbers of 10^9
 * digits.
 */
public final class HeldEvaluation {
  private static final int MOST_TERMS = 100_000;

  private final Job job;

  public HeldEvaluation(Job job) {
    this.job = job;
  }

  /**
   * Returns an equal expression, in which all but arithmetic and special functions has been
   * evaluated.
   */
  public IExpr resolve(IExpr e) {
    job.tick(20);
    if (e.isNumber()) {
      return e;
    }
    Optional<IExpr> stored = Fragility.stored(e);
    if (stored.isPresent()) {
      return resolve(stored.get());
    }
    if (Fragility.isFragileCall(e)) {
      return called(e);
    }
    if (e.isList() || e.isAssociation() || Constants.isFunction(e)) {
      IExpr parts = Symja.mapParts(e, this::resolve);
      // Arithmetic on lists and associations is Symja's to thread.
      return Constants.isFunction(e)
              && Symja.arguments(parts).stream()
                  .anyMatch(part -> part.isList() || part.isAssociation() || part.isSequence())
          ? threaded(parts)
          : parts;
    }
    if (e.isAST(S.ReplaceAll, 3)) {
      return replaced(resolve(e.first()), e.second());
    }
    if (e.isAST(S.Sum, 3) && e.second().isList3() && e.second().first().isSymbol()) {
      return sum(e);
    }
    if (e.isAST(S.Part, 3)
        || e.isAST(S.Values, 2)
        || (e.isAST1()
            && (e.head().isAST(S.ReplaceAll, 3)
                || Fragility.stored(e.head()).filter(IExpr::isAssociation).isPresent()))) {
      return picked(e);
    }
    if (Folding.isExact(Symja.builtInHead(e)) && e.isFree(IExpr::isSymbol, false)) {
      return Symja.evaluate(Folding.fold(e));
    }
    return Symja.evaluate(e);
  }

  /** Puts the arguments into a user's definition, without evaluating it. */
  private IExpr called(IExpr e) {
    IExpr call = Symja.mapParts(e, Symja::evaluate);
    IExpr body =
        Symja.evaluate(
                F.ternaryAST3(
                    S.Replace,
                    F.unaryAST1(S.Hold, call),
                    F.unaryAST1(S.DownValues, e.head()),
                    F.List(F.C1)))
            .first();
    // A program, or a recursion, is Symja's to run.
    boolean isForm = Constants.isFunction(body) || body.isListOrAssociation();
    return isForm && body.isFree(Fragility::isFragileCall, false)
        ? resolve(body)
        : Symja.evaluate(call);
  }

  private IExpr threaded(IExpr call) {
    List<IExpr> parts = Symja.arguments(call);
    List<Integer> containers =
        IntStream.range(0, parts.size())
            .filter(i -> parts.get(i).isList() || parts.get(i).isAssociation())
            .boxed()
            .toList();
    return containers.size() == 1
        ? Symja.mapParts(
            parts.get(containers.get(0)),
            element -> resolve(((IAST) call).setAtCopy(containers.get(0) + 1, element)))
        : Symja.evaluate(call);
  }

  private IExpr replaced(IExpr form, IExpr given) {
    IExpr rules = given.isRule() || given.isListOfRules(false) ? given : Symja.evaluate(given);
    Map<IExpr, IExpr> values = new HashMap<>();
    for (IExpr rule : rules.isList() ? Symja.arguments(rules) : List.of(rules)) {
      IExpr name = rule.isRule() ? Symja.evaluate(rule.first()) : rule;
      if (!rule.isRule() || !name.isSymbol() || name.isBuiltInSymbol()) {
        return Symja.evaluate(F.binaryAST2(S.ReplaceAll, form, rules));
      }
      values.computeIfAbsent(name, key -> resolve(rule.second()));
    }
    return resolve(Symja.substitute(form, values));
  }

  private IExpr sum(IExpr e) {
    IExpr index = e.second().first();
    IExpr low = Folding.fold(resolve(e.second().second()));
    IExpr high = Folding.fold(resolve(e.second().last()));
    if (high.isInfinity() && Constants.isKnown(e)) {
      return e;
    }
    if (!low.isInteger() || !high.isInteger()) {
      return Symja.evaluate(e);
    }
    if (high.evalf() - low.evalf() >= MOST_TERMS) {
      if (e.first().isFree(part -> part.isAST(S.Binomial) || part.isAST(S.BesselI), false)) {
        return Symja.evaluate(e);
      }
      throw new RefusalException(
          "This sum has more than "
              + MOST_TERMS
              + " terms. Put the numbers in the model, and ask the question with WorkingPrecision:"
              + " that costs the same at any time.");
    }
    return F.ast(
        Stream.concat(
                Stream.of(F.C0, F.C0),
                Stream.iterate((IInteger) low, j -> j.compareTo(high) <= 0, j -> j.add(F.C1))
                    .map(j -> resolve(Symja.substitute(e.first(), Map.of(index, j)))))
            .toArray(IExpr[]::new),
        S.Plus);
  }

  /** Takes values out of a list or an association without evaluating them. */
  private IExpr picked(IExpr e) {
    boolean applied = !e.isAST(S.Part) && !e.isAST(S.Values);
    IExpr whole = resolve(applied ? e.head() : e.first());
    if (e.isAST(S.Values) && whole.isAssociation()) {
      return Symja.list(Symja.arguments(whole));
    }
    IExpr key = e.isAST(S.Values) ? S.Null : Symja.evaluate(e.last());
    if (applied && whole instanceof IAssociation association && association.isKey(key)) {
      return association.getValue(key);
    }
    int part = key.isInteger() ? key.toIntDefault() : 0;
    if (!applied
        && (whole.isList() || whole.isAssociation())
        && part >= 1
        && part <= whole.argSize()) {
      return ((IAST) whole).get(part);
    }
    return Symja.evaluate(
        applied
            ? F.unaryAST1(whole, key)
            : e.isAST(S.Values) ? F.unaryAST1(S.Values, whole) : F.binaryAST2(S.Part, whole, key));
  }
}
