package org.ghostwalk.algebra.ring.polynomial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
    // Unpacking a term twice is cheaper than holding them all while the collector runs.
    IntFunction<long[]> factors = term -> ranked(polynomial.powers(term), rank);
    int[] order = order(polynomial, factors, bases.length);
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
          IntStream.range(task * TERMS_PER_TASK, Math.min(count, (task + 1) * TERMS_PER_TASK))
              .forEach(action);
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

  /**
   * Sorts by as much of each monomial as fits in a long beside its index, and then breaks the ties.
   */
  private int[] order(Polynomial polynomial, IntFunction<long[]> factors, int variables) {
    long[] union = polynomial.monomials.union();
    long exponents = 0;
    for (int i = 1; i < union.length; i += 2) {
      exponents |= union[i] - 1;
    }
    int indexBits = bitLength(polynomial.terms());
    int exponentBits = bitLength(exponents);
    int factorBits = bitLength(variables) + exponentBits;
    long[] keys = new long[polynomial.terms()];
    forEach(
        keys.length,
        t -> {
          long[] term = factors.apply(t);
          keys[t] = t;
          for (int i = term.length - 2, shift = Long.SIZE - 1 - factorBits;
              i >= 0 && shift >= indexBits;
              i -= 2, shift -= factorBits) {
            keys[t] |= (((term[i] + 1) << exponentBits) | (term[i + 1] - 1)) << shift;
          }
        });
    Arrays.sort(keys);
    int[] order =
        Arrays.stream(keys).mapToInt(key -> (int) (key & ((1L << indexBits) - 1))).toArray();
    for (int from = 0, to = 1; from < keys.length; to++) {
      if (to == keys.length || keys[to] >> indexBits != keys[from] >> indexBits) {
        if (to - from > 1) {
          int[] sorted =
              Arrays.stream(order, from, to)
                  .mapToObj(term -> Map.entry(term, factors.apply(term)))
                  .sorted(Map.Entry.comparingByValue(PolynomialWriter::compare))
                  .mapToInt(Map.Entry::getKey)
                  .toArray();
          System.arraycopy(sorted, 0, order, from, sorted.length);
        }
        from = to;
      }
    }
    return order;
  }

  private static int bitLength(long value) {
    return Long.SIZE - Long.numberOfLeadingZeros(value);
  }

  private static int compare(long[] a, long[] b) {
    int i = a.length - 2;
    int j = b.length - 2;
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
