package org.ghostwalk.particles.process.lattice;

import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.process.transition.SiteFunction;
import org.ghostwalk.particles.process.transition.WeightTable;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Walks whose weights vary, on the line that covers their ring. The weights repeat with the ring's
 * length, so the table from the true starts serves all their images.
 */
record CoverLaw<E>(
    ExpressionReader<E> reader,
    Map<Long, NavigableMap<Long, E>> rows,
    long length,
    long steps,
    E total)
    implements FreeLaw<E> {
  static <E> CoverLaw<E> of(LatticeWalks walks, ExpressionReader<E> reader, WeightTable<E> cover) {
    Map<Long, NavigableMap<Long, E>> rows = new HashMap<>();
    for (int actor = 0; actor < walks.actors(); actor++) {
      NavigableMap<Long, E> row = new TreeMap<>();
      for (int y = 0; y < cover.sites().size(); y++) {
        row.put(cover.sites().get(y).toLongDefault(), cover.rows().get(actor).get(y));
      }
      rows.put(walks.sources().get(actor).toLongDefault(), row);
    }
    return new CoverLaw<>(
        reader,
        rows,
        walks.boundary().sites().high() + 1,
        walks.steps(),
        reader.ring().power(reader.read(walks.weights().either()), walks.steps()));
  }

  /** Starts of both parities may be among the rows. */
  @Override
  public Space space() {
    return Space.ONE_PARITY;
  }

  @Override
  public E weight(IExpr x, IExpr place) {
    return over(x, Sites.of(place));
  }

  @Override
  public E below(IExpr x, IExpr point) {
    return over(x, Sites.below(point));
  }

  private E over(IExpr image, Sites sites) {
    long start = Math.floorMod(image.toLongDefault(), length);
    long shift = image.toLongDefault() - start;
    NavigableMap<Long, E> row = Objects.requireNonNull(rows.get(start));
    return reader
        .ring()
        .sum(
            sites.ranges().stream()
                .flatMap(
                    range ->
                        row
                            .subMap(range.low() - shift, true, range.high() - shift, true)
                            .values()
                            .stream())
                .toList());
  }

  @Override
  public Optional<Span<E>> span(Optional<SiteFunction> g, long least) {
    E zero = reader.ring().zero();
    return Optional.of(new Span<>(this, F.C0, F.ZZ(steps), x -> zero, zero));
  }
}
