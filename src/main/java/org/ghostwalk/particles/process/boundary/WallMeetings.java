package org.ghostwalk.particles.process.boundary;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.particles.process.transition.FreeLaw;
import org.ghostwalk.particles.space.Space;
import org.matheclipse.core.expression.F;

/**
 * The weights that symmetric walks meet beside a wall, with no sum over all sites. Sites are
 * renumbered so that the wall's is 0, or 1 if the mirror stands half a site outside it. With p the
 * free law, W_x(b) = p(b−x) ± p(b−x′) for b ≥ 1, where x′ is the mirror image.
 *
 * <p>By {@code eq:pairwise}, A − 1 = Σ_b W_x(b) (G_y − G_x)(b), where G is twice the weight below b
 * plus that at b. The difference telescopes, which leaves the sum of S(x,v) ± S(x′,v) over v from x
 * to y, with the inner terms taken twice. Here S(u,v) is the sum of p(b−u) p(b−v) over the sites b
 * inside the mirror, less that over the others. The summand is symmetric about (u+v)/2, so all but
 * finitely many terms cancel.
 *
 * <p>Both sums grow by a term or two as v moves away from the wall, so one sweep serves all pairs.
 */
final class WallMeetings<E> {
  /** The cost of one term, which Symja may have to evaluate. */
  private static final double STEPS_PER_TERM = 1e4;

  /** The last S(u,v) that was found for some gap v − u, and the u + v that it belongs to. */
  private record Overlap<E>(long place, E value) {}

  private final FreeLaw<E> law;
  private final Ring<E> ring;
  private final int sign;

  /** 0 if the mirror stands on the wall's site, and 1 if it stands half a site outside. */
  private final int shift;

  /** S is 0 where v is the mirror image of u. */
  private final Overlap<E> none;

  private final List<E> weights = new ArrayList<>();
  private final Map<Long, Overlap<E>> overlaps = new HashMap<>();

  WallMeetings(FreeLaw<E> law, boolean absorbs) {
    this.law = law;
    this.ring = law.reader().ring();
    this.sign = absorbs ? -1 : 1;
    this.shift = !absorbs && law.space() == Space.INTEGERS ? 1 : 0;
    this.none = new Overlap<>(shift, ring.zero());
  }

  /** Takes the starts' distances from the wall, ascending, and their weights of ending on it. */
  SkewMatrix<E> of(List<Long> depths, List<E> atWall) {
    List<Long> starts = depths.stream().map(depth -> depth + shift).toList();
    if (!law.isFinite() && starts.size() > 1) {
      double last = Iterables.getLast(starts);
      ring.job().require(STEPS_PER_TERM * (last - starts.get(0) + 101) * last, 0);
    }
    List<List<E>> columns = new ArrayList<>(List.of(List.of()));
    List<Sweep> sweeps = new ArrayList<>();
    for (int j = 1; j < starts.size(); j++) {
      sweeps.add(new Sweep(starts.get(j - 1), shift == 0 ? atWall.get(j - 1) : ring.zero()));
      for (long v = starts.get(j - 1); v < starts.get(j); ) {
        v += law.space().spacing();
        for (Sweep sweep : sweeps) {
          sweep.moveTo(v);
        }
      }
      E change = ring.subtract(atWall.get(j), atWall.get(j - 1));
      columns.add(sweeps.stream().map(sweep -> sweep.meeting(change)).toList());
    }
    return new SkewMatrix<>(starts.size(), (i, j) -> columns.get(j).get(i));
  }

  /** The weight that a start x meets one at v, as v moves away from it. */
  private final class Sweep {
    private final long start;
    private final E atWall;
    private Sum<E> sum = ring.sum().add(1, law.total(), law.total());
    private E direct;
    private E mirrored = ring.zero();

    Sweep(long start, E atWall) {
      this.start = start;
      this.atWall = atWall;
      this.direct = overlap(start, start);
    }

    /** Goes on to the next site. */
    void moveTo(long v) {
      sum.add(-1, direct, ring.one()).add(-sign, mirrored, ring.one());
      direct = overlap(start, v);
      mirrored = overlap(shift - start, v);
      sum.add(-1, direct, ring.one()).add(-sign, mirrored, ring.one());
    }

    /** Takes by how much v's weight of ending on the wall has changed since the last call. */
    E meeting(E change) {
      E meeting = sum.add(1, atWall, change).total();
      sum = ring.sum().add(meeting);
      return meeting;
    }
  }

  /** Returns S(u,v), where v is no less than at any earlier call. */
  private E overlap(long u, long v) {
    long gap = v - u;
    Overlap<E> known = overlaps.getOrDefault(gap, none);
    if (known.place == u + v) {
      return known.value;
    }
    // A term is counted by twice its site's distance from the middle; only the ends count once.
    long from = known.place - shift;
    long to = u + v - shift;
    Sum<E> sum = ring.sum();
    for (long twice = from + (from + gap) % 2; twice <= to; twice += 2) {
      for (int count = twice == from || twice == to ? 1 : 2; count > 0; count--) {
        sum.add(1, weight((twice + gap) / 2), weight((twice - gap) / 2));
      }
    }
    E value = sum.terms().isEmpty() ? known.value : sum.add(known.value).total();
    overlaps.put(gap, new Overlap<>(u + v, value));
    return value;
  }

  private E weight(long displacement) {
    while (weights.size() <= Math.abs(displacement)) {
      weights.add(law.weight(F.C0, F.ZZ(weights.size())));
    }
    return weights.get((int) Math.abs(displacement));
  }
}
