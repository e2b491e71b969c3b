package org.ghostwalk.particles.process.transition;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Transitions read off a table of W on integer sites. A subclass overrides what it can do without
 * the table.
 *
 * @param <E> the ring's elements
 */
public abstract class TabledTransitions<E> implements Transitions<E> {
  private final ExpressionReader<E> reader;
  private final Supplier<WeightTable<E>> table = Suppliers.memoize(this::tabulate);

  protected TabledTransitions(ExpressionReader<E> reader) {
    this.reader = reader;
  }

  /** Computes the table; it is asked for once at most. */
  protected abstract WeightTable<E> tabulate();

  @Override
  public final WeightTable<E> table() {
    return table.get();
  }

  @Override
  public final ExpressionReader<E> reader() {
    return reader;
  }

  @Override
  public List<E> column(IExpr position) {
    return table().over(Sites.of(position)).totals();
  }

  @Override
  public List<E> below(IExpr position) {
    return table().over(Sites.below(position)).totals();
  }

  @Override
  public List<E> totals() {
    return table().totals();
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return table().pairwise();
  }

  @Override
  public Weighted<E> weighted(SiteFunction g) {
    return table().times(g, reader).weighted();
  }

  @Override
  public Weighted<E> within(IExpr interval) {
    return table().over(Sites.of(interval)).weighted();
  }

  /** Returns the weights of one survivor and of two, wherever they are. */
  protected Weighted<E> everywhere() {
    return table().weighted();
  }

  /** Returns A from A + Q₁, where two particles can meet in ways that the table does not show. */
  protected final SkewMatrix<E> freeLessApart() {
    SkewMatrix<E> free = free();
    SkewMatrix<E> apart = everywhere().apart();
    return new SkewMatrix<>(
        free.order(), (i, j) -> ring().subtract(free.upper(i, j), apart.upper(i, j)));
  }
}
