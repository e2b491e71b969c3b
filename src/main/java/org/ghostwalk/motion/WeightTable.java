package org.ghostwalk.motion;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ghostwalk.ring.ExpressionReader;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;
import org.ghostwalk.ring.Sum;
import org.ghostwalk.space.Line;
import org.ghostwalk.space.Sites;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Weights on finitely many ordered sites.
 *
 * @param rows for each actor, its weight at each site
 */
public record WeightTable<E>(Ring<E> ring, List<IExpr> sites, List<List<E>> rows) {
  /** Returns each actor's weight at the site with this index. */
  public List<E> column(int site) {
    return rows.stream().map(row -> row.get(site)).toList();
  }

  /** Returns each actor's total over the sites whose index is accepted. */
  List<E> total(IntPredicate accepted) {
    List<Integer> indices = IntStream.range(0, sites.size()).filter(accepted).boxed().toList();
    return rows.stream().map(row -> ring.sum(Lists.transform(indices, row::get))).toList();
  }

  /** Returns each actor's total over some integer sites. */
  public List<E> totalOver(Sites wanted) {
    return total(site -> wanted.contains(Line.integer(sites.get(site), "A site")));
  }

  public List<E> totals() {
    return total(site -> true);
  }

  /** Multiplies each site's weights by a factor. */
  WeightTable<E> times(List<E> factors) {
    return new WeightTable<>(
        ring,
        sites,
        rows.stream()
            .map(row -> ring.map(row.size(), y -> ring.multiply(row.get(y), factors.get(y))))
            .toList());
  }

  public WeightTable<E> times(SiteFunction g, ExpressionReader<E> reader) {
    return times(reader.read(Lists.transform(sites, g::at)));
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
            i ->
                ring.map(
                    order - i - 1,
                    gap -> {
                      Sum<E> sum = ring.sum();
                      for (int b = 0; b < sites.size(); b++) {
                        sum.add(1, rows.get(i).get(b), brackets.get(i + gap + 1).get(b));
                      }
                      return sum.total();
                    }));
    return new SkewMatrix<>(order, (i, j) -> upper.get(i).get(j - i - 1));
  }
}
