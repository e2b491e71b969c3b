package org.ghostwalk.ring.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import org.ghostwalk.job.Job;
import org.ghostwalk.ring.Indeterminates;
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
    long[][] terms = new long[count][];
    BitSet used = new BitSet();
    for (int term = 0; term < count; term++) {
      long[] powers = polynomial.monomials.powers(term, 1);
      for (int i = 0; i + 1 < powers.length; i += 2) {
        used.set((int) powers[i]);
      }
      // The last element remembers the term through the sort.
      powers[powers.length - 1] = term;
      terms[term] = powers;
      job.tick(20);
    }
    List<Integer> variables = new ArrayList<>(used.stream().boxed().toList());
    boolean plain = variables.stream().map(indeterminates::get).allMatch(PolynomialWriter::isPlain);
    if (plain) {
      variables.sort(Comparator.comparing(indeterminates::get));
    }
    int[] rank = new int[used.length()];
    for (int i = 0; i < variables.size(); i++) {
      rank[variables.get(i)] = i;
    }
    for (long[] term : terms) {
      rankFactors(term, rank);
    }
    Arrays.sort(terms, PolynomialWriter::compare);
    IExpr[] bases = variables.stream().map(indeterminates::get).toArray(IExpr[]::new);
    IExpr[] sum = new IExpr[count];
    for (int i = 0; i < count; i++) {
      long[] term = terms[i];
      IExpr product =
          product(polynomial.coefficient((int) term[term.length - 1]), term, bases, plain);
      sum[i] = plain ? product : expanded(product);
      job.tick(80);
    }
    if (count == 1) {
      return sum[0];
    }
    return plain ? Symja.finished(F.ast(sum, S.Plus)) : Symja.evaluate(F.ast(sum, S.Plus));
  }

  private static IExpr product(IRational coefficient, long[] term, IExpr[] bases, boolean plain) {
    IASTAppendable product = F.TimesAlloc(term.length / 2 + 1);
    if (!coefficient.isOne() || term.length == 1) {
      product.append(coefficient);
    }
    for (int i = 0; i + 1 < term.length; i += 2) {
      IExpr base = bases[(int) term[i]];
      product.append(term[i + 1] == 1 ? base : F.Power(base, F.ZZ(term[i + 1])));
    }
    return product.argSize() == 1 ? product.arg1() : plain ? Symja.finished(product) : product;
  }

  /** A power of an indeterminate can turn into a sum, as Sqrt[1+x]^2 does. */
  private static IExpr expanded(IExpr product) {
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

  private static void rankFactors(long[] term, int[] rank) {
    for (int i = 0; i + 1 < term.length; i += 2) {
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
  }

  private static int compare(long[] a, long[] b) {
    int i = a.length - 3;
    int j = b.length - 3;
    for (; i >= 0 && j >= 0; i -= 2, j -= 2) {
      if (a[i] != b[j]) {
        return Long.compare(a[i], b[j]);
      }
      if (a[i + 1] != b[j + 1]) {
        return Long.compare(a[i + 1], b[j + 1]);
      }
    }
    return Integer.compare(i, j);
  }
}
