package org.ghostwalk.algebra.ring.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.ghostwalk.algebra.ring.Indeterminates;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Writes a polynomial as a Symja sum.
 *
 * <p>Symja takes seconds to sort and re-evaluate a large sum. Over plain indeterminates its order
 * is lexicographic with the greatest variable first, so the terms are emitted in that order and
 * marked as finished. Any other indeterminate may simplify (I², Sqrt[x]², x/x) and goes through the
 * engine.
 */
public final class PolynomialWriter {
  private static final int TERMS_PER_TASK = 64;

  private final Indeterminates indeterminates;
  private final Job job;

  public PolynomialWriter(Indeterminates indeterminates, Job job) {
    this.indeterminates = indeterminates;
    this.job = job;
  }

  public IExpr write(Polynomial polynomial) {
    int count = polynomial.terms();
    if (count == 0 || polynomial.monomials.words == 0) {
      return count == 0 ? F.C0 : polynomial.coefficient(0);
    }
    BitSet used = polynomial.variables();
    List<Integer> variables = new ArrayList<>(used.stream().boxed().toList());
    boolean plain = variables.stream().map(indeterminates::get).allMatch(PolynomialWriter::isPlain);
    if (plain) {
      variables.sort(Comparator.comparing(indeterminates::get));
    }
    int[] rank = new int[used.length()];
    for (int i = 0; i < variables.size(); i++) {
      rank[variables.get(i)] = i;
    }
    IExpr[] bases = variables.stream().map(indeterminates::get).toArray(IExpr[]::new);
    // Unpacking a term twice is cheaper than holding them all, or than making them out of order.
    IntFunction<long[]> factors = term -> ranked(polynomial.powers(term), rank);
    TermOrder terms = new TermOrder(polynomial, bases.length);
    forEach(count, term -> terms.note(term, factors.apply(term)));
    int[] order = terms.sorted(factors, job);
    IExpr[] sum = new IExpr[count];
    forEach(
        count,
        i ->
            sum[i] =
                product(polynomial.coefficient(order[i]), factors.apply(order[i]), bases, plain));
    if (!plain) {
      // The engine belongs to this thread.
      Arrays.setAll(sum, i -> expanded(sum[i]));
    }
    if (count == 1) {
      return sum[0];
    }
    return plain ? Symja.finished(F.ast(sum, S.Plus)) : Symja.evaluate(F.ast(sum, S.Plus));
  }

  private void forEach(int count, IntConsumer action) {
    job.map(
        (count - 1) / TERMS_PER_TASK + 1,
        task -> {
          for (int term = task * TERMS_PER_TASK;
              term < Math.min(count, (task + 1) * TERMS_PER_TASK);
              term++) {
            action.accept(term);
          }
          job.tick(50.0 * Math.min(count, TERMS_PER_TASK));
          return true;
        });
  }

  private static IExpr product(IRational coefficient, long[] term, IExpr[] bases, boolean plain) {
    IASTAppendable product = F.TimesAlloc(term.length / 2 + 1);
    if (!coefficient.isOne() || term.length == 0) {
      product.append(coefficient);
    }
    for (int i = 0; i < term.length; i += 2) {
      IExpr base = bases[(int) term[i]];
      product.append(term[i + 1] == 1 ? base : F.Power(base, F.ZZ(term[i + 1])));
    }
    return product.argSize() == 1 ? product.arg1() : plain ? Symja.finished(product) : product;
  }

  /** A power of an indeterminate can turn into a sum, as Sqrt[1+x]^2 does. */
  private IExpr expanded(IExpr product) {
    job.tick(0);
    IExpr value = Symja.evaluate(product);
    List<IExpr> factors = value.isTimes() ? Symja.arguments(value) : List.of(value);
    boolean holdsSum =
        factors.stream()
            .anyMatch(
                factor ->
                    factor.isPlus()
                        || (factor.isPower()
                            && factor.base().isPlus()
                            && factor.exponent().isPositive()
                            && factor.exponent().isInteger()));
    return holdsSum ? Symja.evaluate(F.Expand(value)) : value;
  }

  /** A user's symbol, or a user's head on integers, strings and such symbols. */
  private static boolean isPlain(IExpr variable) {
    if (variable instanceof IAST ast) {
      return ast.head().isSymbol()
          && isPlain(ast.head())
          && ast.forAll(
              argument ->
                  argument.isInteger()
                      || argument.isString()
                      || (argument.isList() && ((IAST) argument).forAll(IExpr::isInteger))
                      || (argument.isSymbol() && isPlain(argument)));
    }
    return variable instanceof ISymbol symbol
        && !symbol.isBuiltInSymbol()
        && symbol.getRulesData() == null;
  }

  private static long[] ranked(long[] term, int[] rank) {
    for (int i = 0; i < term.length; i += 2) {
      long variable = rank[(int) term[i]];
      long exponent = term[i + 1];
      int j = i;
      for (; j > 0 && term[j - 2] > variable; j -= 2) {
        term[j] = term[j - 2];
        term[j + 1] = term[j - 1];
      }
      term[j] = variable;
      term[j + 1] = exponent;
    }
    return term;
  }
}
