package org.ghostwalk.particles.process.boundary;

import java.util.List;
import java.util.Optional;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.TabledTransitions;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Boundary;
import org.ghostwalk.particles.space.Sites;

/**
 * Transitions between walls from a table in which an absorbing wall is a site that keeps what
 * reaches it. It serves motions that have no images: those with a drift or with weights that vary.
 */
public final class WallTable<E> extends TabledTransitions<E> {
  private final WeightTable<E> whole;
  private final Boundary boundary;

  public WallTable(ExpressionReader<E> reader, WeightTable<E> whole, Boundary boundary) {
    super(reader);
    this.whole = whole;
    this.boundary = boundary;
  }

  @Override
  protected WeightTable<E> tabulate() {
    return whole.over(new Sites(List.of(boundary.sites())));
  }

  @Override
  public Optional<Absorbed<E>> absorbed() {
    return boundary.absorbs()
        ? Optional.of(
            new Absorbed<>(
                whole.over(Sites.between(-Sites.FAR, boundary.sites().low() - 1)).totals(),
                whole.over(Sites.between(boundary.sites().high() + 1, Sites.FAR)).totals()))
        : Optional.empty();
  }

  @Override
  public SkewMatrix<E> pairwise() {
    return whole.pairwise();
  }
}
