package org.ghostwalk.closedform.summation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ghostwalk.RefusalException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The sum of an expression over all natural numbers: its first terms, and some hypergeometric
 * tails.
 */
public final class InfiniteSum {
  private final List<IExpr> firstTerms = new ArrayList<>();
  private final List<Tail> tails = new ArrayList<>();

  /**
   * Takes the expression's branches, and its values. Throws {@link OutOfReach} if a term holds a
   * sum.
   */
  public InfiniteSum(Branches branches, IntFunction<IExpr> value) {
    List<Branches.Branch> all = branches.all();
    all.forEach(branch -> tails.addAll(branch.sequence().tails()));
    int end = branches.first();
    IntStream.range(0, end)
        .filter(i -> all.stream().noneMatch(branch -> branch.covers(i)))
        .mapToObj(value)
        .forEach(firstTerms::add);
    if (!firstTerms.stream().allMatch(Sequence::hasValue)) {
      throw new RefusalException(
          "A term of this infinite sum has no value. Start the sum after it.");
    }
  }

  /** Tells whether some tail diverges. Several such may still cancel. */
  public boolean mayDiverge() {
    return tails.stream().anyMatch(tail -> tail.converges().equals(Optional.of(false)));
  }

  /** Returns the sum in radicals and logarithms, unevaluated, if every tail has such a form. */
  public Optional<IExpr> elementary() {
    return total(Tail::elementary);
  }

  /** Returns the sum with {@code HypergeometricPFQ} for each tail that has no such form. */
  public Optional<IExpr> hypergeometric() {
    return total(tail -> tail.elementary().or(tail::hypergeometric));
  }

  /** Returns the sum as a constant that has proven digits, if it has no symbol and converges. */
  public Optional<IExpr> constant() {
    return total(
        tail ->
            tail.converges()
                .filter(holds -> holds)
                .map(any -> tail.elementary().orElseGet(tail::constant)));
  }

  private Optional<IExpr> total(Function<Tail, Optional<IExpr>> ofTail) {
    List<IExpr> parts = new ArrayList<>(firstTerms);
    tails.forEach(tail -> ofTail.apply(tail).ifPresent(parts::add));
    return mayDiverge() || parts.size() < firstTerms.size() + tails.size()
        ? Optional.empty()
        : Optional.of(F.ast(parts.toArray(IExpr[]::new), S.Plus).oneIdentity0());
  }
}
