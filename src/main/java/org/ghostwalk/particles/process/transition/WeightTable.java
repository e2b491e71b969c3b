package org.ghostwalk.particles.process.transition;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.space.Sites;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Weights on finitely many ordered sites.
 *
 * @param rows for each actor, its weight at each site
 */
public record WeightTable<E>(Ring<E> ring, List<IExpr> sites, List<List<E>> rows) {
  /** Tabulates the weights at some sites. */
  public static <E> WeightTable<E> ofColumns(Transitions<E> transitions, List<IExpr> sites) {
    List<List<E>> columns = sites.stream().map(transitions::column).toList();
    return new WeightTable<>(
        transitions.ring(),
        sites,
        IntStream.range(0, transitions.totals().size())
            .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
            .toList());
  }

  /** Returns each actor's weight at the site with this index. */
  public List<E> column(int site) {
    return rows.stream().map(row -> row.get(site)).toList();
  }

  /** Returns the part of the table on some integer sites. */
  public WeightTable<E> over(Sites wanted) {
    List<Integer> kept =
        IntStream.range(0, sites.size())
            .filter(site -> wanted.contains(Symja.integer(sites.get(site), "A site")))
            .boxed()
            .toList();
    return new WeightTable<>(
        ring,
        kept.stream().map(sites::get).toList(),
        rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
  }

  /** Returns each actor's total. */
  public List<E> totals() {
    return rows.stream().map(ring::sum).toList();
  }

  /** Multiplies each site's weights by g of the site. */
  public WeightTable<E> times(SiteFunction g, ExpressionReader<E> reader) {
    List<E> factors = reader.read(Lists.transform(sites, g::at));
    return new WeightTable<>(
        ring,
        sites,
        rows.stream()
            .map(row -> ring.map(row.size(), y -> ring.multiply(row.get(y), factors.get(y))))
            .toList());
  }

  /**
   * Returns the totals and Q. Pairs of paths either meet or do not, so Q is the product of the
   * totals less A.
   */
  public Weighted<E> weighted() {
    List<E> totals = totals();
    SkewMatrix<E> meeting = pairwise();
    return new Weighted<>(
        totals,
        new SkewMatrix<>(
            totals.size(),
            (i, j) ->
                ring.sum()
                    .add(1, totals.get(i), totals.get(j))
                    .add(-1, meeting.upper(i, j), ring.one())
                    .total()));
  }

  /** Returns A by {@code eq:pairwise}: A_IJ = Σ_b W_I(b) · (2 Σ_{a≺b} W_J(a) + W_J(b)). */
  public SkewMatrix<E> pairwise() {
    int order = rows.size();
    ring.job().require(5.0 * order * order * sites.size(), 0);
    List<List<E>> brackets =
        ring.map(
            order,
            j -> {
              List<E> bracket = new ArrayList<>();
              E before = ring.zero();
              for (E weight : rows.get(j)) {
                E through = ring.add(before, weight);
                bracket.add(ring.add(before, through));
                before = through;
              }
              return bracket;
            });
    List<List<E>> upper =
        ring.map(
            order,
            i -> {
              List<E> row = rows.get(i);
              int[] reached =
                  IntStream.range(0, sites.size()).filter(b -> !ring.isZero(row.get(b))).toArray();
              return ring.map(
                  order - i - 1,
                  gap -> {
                    List<E> bracket = brackets.get(i + gap + 1);
                    Sum<E> sum = ring.sum();
                    for (int b : reached) {
                      sum.add(1, row.get(b), bracket.get(b));
                    }
                    return sum.total();
                  });
            });
    return new SkewMatrix<>(order, (i, j) -> upper.get(i).get(j - i - 1));
  }
}
