package org.ghostwalk.motion.transition;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.SkewMatrix;

/**
 * Transitions at a wall, from a table of probabilities. What is missing from a row has been
 * absorbed.
 */
public final class WallTransitions<E> extends TabledTransitions<E> {
  private final boolean absorbs;
  private final Function<Optional<SiteFunction>, WeightTable<E>> tables;

  /**
   * Takes the table on the survivors' sites; if a function is given, with each site's weights
   * multiplied by it.
   */
  public WallTransitions(
      ExpressionReader<E> reader,
      boolean absorbs,
      Function<Optional<SiteFunction>, WeightTable<E>> tables) {
    super(reader);
    this.absorbs = absorbs;
    this.tables = tables;
  }

  @Override
  protected WeightTable<E> tabulate() {
    return tables.apply(Optional.empty());
  }

  @Override
  public Weighted<E> weighted(SiteFunction g) {
    return tables.apply(Optional.of(g)).weighted();
  }

  @Override
  public Optional<List<E>> absorbed() {
    return absorbs
        ? Optional.of(totals().stream().map(total -> ring().subtract(ring().one(), total)).toList())
        : Optional.empty();
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return absorbs ? freeLessApart() : super.pairwise();
  }
}
