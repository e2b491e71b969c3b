package org.ghostwalk.closedform.summation;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.fraction.Dependency;
import org.ghostwalk.algebra.ring.fraction.IntegerPolynomial;
import org.ghostwalk.algebra.ring.fraction.RationalFunction;
import org.ghostwalk.closedform.natural.Cases;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * An expression as a sequence in one natural symbol. It is a polynomial in sums with hypergeometric
 * coefficients, and so are its shifts, in finitely many monomials. So some shifts are linearly
 * dependent, which is a recurrence.
 */
public final class Sequence {
  private static final int GREATEST_ORDER = 24;

  /**
   * Spells out conventions, parities and products, in a way that keeps the value at natural points.
   */
  public interface Rules {
    /** Returns an equal expression, or throws {@link Cases} if none is the same at all points. */
    IExpr rewritten(IExpr e, Set<IExpr> naturals);
  }

  private final Field field;
  private final Region region;
  private final SumBasis sums;
  private final Map<Combination.Atom, Combination> nextAtoms = new HashMap<>();
  private final List<Combination> shifts = new ArrayList<>();

  /**
   * Reads an expression.
   *
   * @throws OutOfReach if it is not of that kind
   * @throws Cases if it is so only case by case
   */
  public Sequence(IExpr e, IExpr symbol, Set<IExpr> naturals, Rules rules, Job job) {
    this.field = new Field(e, naturals, job);
    this.region = new Region(field, symbol);
    this.sums = new SumBasis(field);
    shifts.add(new TermReader(field, region, sums, rules).read(e));
  }

  /** Tells whether an evaluated expression shows no infinite or indeterminate part. */
  public static boolean hasValue(IExpr e) {
    return (e.isAST(S.Sum) || e.isAST(S.Product))
        ? hasValue(e.first())
        : !e.isIndeterminate()
            && !e.isDirectedInfinity()
            && Symja.arguments(e).stream().allMatch(Sequence::hasValue);
  }

  /**
   * Returns the value of the symbol from which the sequence is finite, and all that was found
   * holds.
   */
  public long first() {
    return region.first();
  }

  /** Returns the sequence as hypergeometric terms, unevaluated, if its sums telescope. */
  public Optional<IExpr> withoutSums() {
    return Optional.of(shifts.get(0))
        .filter(value -> !value.hasAtoms())
        .map(Combination::expression);
  }

  /** The recurrence a(n+1) = ratio·a(n) + rest, for a rational ratio and hypergeometric terms. */
  public record Step(IExpr ratio, IExpr rest) {}

  /** Returns such a recurrence, if there is one whose ratio is not zero. */
  public Optional<Step> step() {
    Combination now = shift(0);
    return now.parts().keySet().stream()
        .filter(monomial -> !monomial.atoms().isEmpty())
        .findFirst()
        .map(monomial -> shift(1).term(monomial).factor().dividedBy(now.term(monomial).factor()))
        .filter(ratio -> !ratio.isZero() && !shift(1).plus(now.times(ratio.negate())).hasAtoms())
        .map(
            ratio ->
                new Step(
                    field.write(ratio.factored()),
                    shift(1).plus(now.times(ratio.negate())).expression()));
  }

  /**
   * Returns the order of a recurrence by which each value from {@link #first} on follows from so
   * many before it.
   */
  public int order() {
    List<IntegerPolynomial> coefficients =
        dependency(
            field,
            order -> IntStream.rangeClosed(0, order).mapToObj(i -> shift(i).parts()).toList());
    region.requireFinite(
        Term.of(field, RationalFunction.of(Iterables.getLast(coefficients)).power(-1)));
    return coefficients.size() - 1;
  }

  /**
   * Returns the polynomial weights of the first dependency among columns, which come one by one.
   */
  static <K> List<IntegerPolynomial> dependency(
      Field field, IntFunction<List<Map<K, RationalFunction>>> upTo) {
    RationalFunction zero = field.constant(F.C0);
    for (int order = 0; order <= GREATEST_ORDER; order++) {
      List<Map<K, RationalFunction>> columns = upTo.apply(order);
      List<List<IntegerPolynomial>> rows =
          new ArrayList<>(List.of(Collections.nCopies(order + 1, zero.numerator())));
      for (K key :
          columns.stream().flatMap(column -> column.keySet().stream()).distinct().toList()) {
        List<RationalFunction> row =
            columns.stream().map(column -> column.getOrDefault(key, zero)).toList();
        RationalFunction common = RationalFunction.commonFactor(row);
        rows.add(row.stream().map(entry -> entry.dividedBy(common).numerator()).toList());
      }
      Optional<List<IntegerPolynomial>> found = Dependency.of(rows);
      if (found.isPresent()) {
        return Dependency.withoutCommonFactor(found.get());
      }
    }
    throw new OutOfReach("has no recurrence of an order up to " + GREATEST_ORDER);
  }

  /** Returns the sums of the hypergeometric terms, from a first value after which none is zero. */
  List<Tail> tails() {
    if (shift(0).hasAtoms()) {
      throw new OutOfReach("has a sum in its term");
    }
    List<Term> terms = shift(0).terms();
    for (Term term : terms) {
      region.requireFinite(term);
      region.requireFinite(
          new Term(field, term.factor(), term.shape().within(region.symbol())).power(-1));
    }
    return terms.stream().map(term -> new Tail(term, region.symbol(), region.first())).toList();
  }

  Field field() {
    return field;
  }

  Combination shift(int steps) {
    while (shifts.size() <= steps) {
      shifts.add(Iterables.getLast(shifts).next(region.symbol(), this::next));
    }
    return shifts.get(steps);
  }

  private Combination next(Combination.Atom atom) {
    return nextAtoms.computeIfAbsent(
        atom,
        key ->
            atom instanceof TermReader.Product product ? product.next() : sums.next(atom, region));
  }
}
