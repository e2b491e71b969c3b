package org.ghostwalk.particles.formula;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.SkewMatrix;
import org.ghostwalk.particles.process.transition.Transitions;
import org.ghostwalk.particles.process.transition.Weighted;
import org.ghostwalk.particles.reaction.ParticleSystem;
import org.ghostwalk.particles.space.Line;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The one Pfaffian behind every law of a finite system: the mean of a product ∏ g over the
 * survivors' positions.
 *
 * <p>Particles that meet annihilate with probability θ, and start I is occupied with probability
 * ρ_I. That reduces to pure annihilation, if each start is kept with probability κρ_I, where κ =
 * (1+θ)/2, and g is shifted to k = g − 1 + κ. The sum over the subsets of kept starts is
 *
 * <pre>E ∏ g = Pf [ ρ_I ρ_J (κ²A + Q_k)[I,J] + (−1)^(I+J+1) y_I y_J ],   y_I = 1 − κρ_I.</pre>
 *
 * <p>A is the weight that two particles meet. Q_k and b_k are the weights, under k, that two
 * survive apart and that one survives; see {@link Weighted}. A Pfaffian needs an even order, so odd
 * subsets are completed by a phantom particle far to the right, whose column is b_k. An absorbing
 * wall is an outermost site with g = 1.
 *
 * <p>A sector sums over the even subsets, the odd ones, or both. The line needs one sector. A ring
 * needs two, because the sign of winding round it depends on the number of particles.
 *
 * @param <E> the ring's elements
 */
final class Sector<E> {
  /**
   * All that the Pfaffian needs to know about g, before walls and random starts are taken into
   * account.
   *
   * @param form the weight of each pair of particles (Ω = κ²A + Q_k)
   * @param column the weight of each particle alone (b_k)
   */
  record Integrand<E>(SkewMatrix<E> form, List<E> column) {}

  private final Transitions<E> transitions;
  private final Ring<E> ring;

  /** Whether every start is occupied and every meeting annihilates. */
  private final boolean plain;

  /** Whether the coefficients of a count law's pencils are its weights, and none is negative. */
  private final boolean isLaw;

  private final KeptStarts<E> kept;
  private final E theta;
  private final E kappa;

  /** The weight of all paths of each particle (b₁). */
  private final List<E> totals;

  private final Optional<Transitions.Absorbed<E>> absorbed;
  private final Supplier<SkewMatrix<E>> pairwise;

  /** The weight of all pairs of paths, whether they meet or not (A + Q₁). */
  private final Supplier<SkewMatrix<E>> free;

  private Sector(ParticleSystem system, Transitions<E> transitions, KeptStarts<E> kept) {
    this.transitions = transitions;
    this.ring = transitions.ring();
    this.plain = system.isPlain();
    this.isLaw = plain && system.motion().evidentlyNonNegative();
    this.kept = kept;
    ExpressionReader<E> reader = transitions.reader();
    this.theta = reader.read(system.reaction().annihilation());
    this.kappa = reader.read(system.reaction().share());
    this.totals = transitions.totals();
    this.absorbed = transitions.absorbed();
    this.pairwise = Suppliers.memoize(transitions::pairwise);
    this.free = Suppliers.memoize(transitions::free);
  }

  /** Returns the sectors whose Pfaffians add up to a system's laws. */
  static <E> List<Sector<E>> of(ParticleSystem system, Transitions<E> transitions) {
    Optional<Transitions<E>> other = transitions.odd();
    return KeptStarts.of(system, transitions.reader(), other.isPresent()).stream()
        .map(
            kept ->
                new Sector<>(
                    system, kept.sumsEvenSubsets() ? transitions : other.orElse(transitions), kept))
        .toList();
  }

  Transitions<E> transitions() {
    return transitions;
  }

  /** Returns the weight that two particles meet (A). */
  SkewMatrix<E> pairwise() {
    return pairwise.get();
  }

  /**
   * Returns the generating function of the number N of survivors, E z^N. If particles vanish only
   * in pairs, every second coefficient is zero and is left out: the function then takes z² and
   * gives E z^(N − n mod 2). It asks the transitions nothing more, so any thread may call it.
   */
  Function<E, E> countFunction(boolean keepsParity) {
    SkewMatrix<E> meeting = pairwise.get();
    SkewMatrix<E> all = free.get();
    return z ->
        pfaffian(
            keepsParity
                ? combination(ring.subtract(ring.one(), z), () -> meeting, z, () -> all, ring.one())
                : constant(z, () -> meeting, () -> all));
  }

  /** Returns the weights of 0, 1, …, n survivors. */
  List<E> countLaw() {
    SkewMatrix<E> apart =
        combination(ring.integer(-1), pairwise, ring.one(), free, ring.one()).form();
    return countLaw(
        constant(0),
        new Weighted<>(totals, apart),
        Collections.nCopies(totals.size(), ring.zero()),
        totals.size());
  }

  /**
   * Returns the weights of 0, 1, … survivors in an interval. Raising g there from 0 to z adds z(z +
   * θ − 1) times the interval's Q to the matrix, and z·w ∧ (its balance).
   *
   * @param empty the integrand with g = 0 in the interval, and 1 outside
   * @param balance the interval's {@link #balance} at g = 1
   * @param most as many as the interval can hold
   */
  List<E> countLaw(Integrand<E> empty, Weighted<E> inside, List<E> balance, int most) {
    return TwoPencils.of(
            ring,
            matrix(empty),
            kept.slope(inside.apart()),
            kept.column(inside.totals()),
            balanceColumn(balance),
            most,
            isLaw)
        .inPowersOfZ(
            List.of(ring.zero(), ring.add(level(0), level(0)), ring.one()),
            List.of(ring.zero(), ring.one()),
            most + 1);
  }

  /** Returns the shifted value that a survivor weighs where g is z (k = z − 1 + κ). */
  E level(int z) {
    return level(ring.integer(z));
  }

  private E level(E z) {
    return plain ? z : ring.add(ring.subtract(z, ring.one()), kappa);
  }

  /** Returns the integrand where g is z everywhere: Ω = (1−z)(θ+z)·A + k²·(A + Q₁). */
  Integrand<E> constant(int z) {
    return constant(ring.integer(z), pairwise, free);
  }

  private Integrand<E> constant(E z, Supplier<SkewMatrix<E>> meeting, Supplier<SkewMatrix<E>> all) {
    E level = level(z);
    return combination(
        ring.multiply(ring.subtract(ring.one(), z), ring.add(theta, z)),
        meeting,
        ring.multiply(level, level),
        all,
        level);
  }

  /**
   * Combines the weights of the pairs that meet and of all pairs: Ω = a·A + b·(A + Q₁), with the
   * column c·b₁. A part whose factor is zero is not computed.
   */
  private Integrand<E> combination(
      E a, Supplier<SkewMatrix<E>> meeting, E b, Supplier<SkewMatrix<E>> all, E c) {
    SkewMatrix<E> form =
        ring.isZero(b) && a.equals(ring.one()) && totals.size() > 1
            ? meeting.get()
            : SkewMatrix.byKeys(
                totals.size(),
                (i, j) ->
                    List.of(
                        ring.isZero(a) ? a : meeting.get().upper(i, j),
                        ring.isZero(b) ? b : all.get().upper(i, j)),
                key -> ring.sum().add(1, a, key.get(0)).add(1, b, key.get(1)).total());
    Map<E, E> scaled = new HashMap<>();
    return new Integrand<>(
        form,
        totals.stream()
            .map(total -> scaled.computeIfAbsent(total, key -> ring.multiply(c, key)))
            .toList());
  }

  /** Returns the integrand of a g that varies, given the weights under its shifted form k. */
  Integrand<E> of(Weighted<E> k) {
    E square = ring.multiply(kappa, kappa);
    return new Integrand<>(
        new SkewMatrix<>(
            totals.size(),
            (i, j) ->
                ring.sum()
                    .add(1, square, pairwise().upper(i, j))
                    .add(k.apart().upper(i, j))
                    .total()),
        k.totals());
  }

  /**
   * Returns the balance of a place: each particle's weight to the right of it less its weight to
   * the left, times the {@link #level(int)} of z. The result may be off by a multiple of the
   * place's own column, which drops out when the two are wedged.
   */
  List<E> balance(IExpr place, int z) {
    E level = level(z);
    if (ring.isZero(level)) {
      return Collections.nCopies(totals.size(), level);
    }
    List<E> left =
        place.isInterval()
            ? transitions.column(Line.interval(F.CNInfinity, place.last().second()))
            : transitions.below(place);
    return ring.map(
        totals.size(),
        i ->
            ring.multiply(
                level,
                ring.sum().add(totals.get(i)).add(-1, left.get(i), ring.integer(2)).total()));
  }

  /**
   * Returns the weight that each of some ascending points holds a survivor, where every other
   * survivor weighs z. So z = 0 allows no others, and z = 1 gives the correlation. It is the
   * coefficient of ∏ zᵢ for g = z + Σ zᵢ[y = yᵢ].
   */
  E marked(List<IExpr> points, int z) {
    List<List<E>> border = new ArrayList<>();
    for (IExpr point : points) {
      border.add(kept.column(transitions.column(point)));
      border.add(balanceColumn(balance(point, z)));
    }
    return ring.pfaffian(
        matrix(constant(z))
            .bordered(border, (x, y) -> x % 2 == 1 && y % 2 == 1 ? ring.integer(-1) : ring.zero()));
  }

  /** Returns this sector's part of the mean of the product over the survivors (E ∏ g). */
  E pfaffian(Integrand<E> integrand) {
    return ring.pfaffian(matrix(integrand));
  }

  /** Builds the matrix of the Pfaffian: adds the walls, the phantoms and the random starts. */
  private SkewMatrix<E> matrix(Integrand<E> inside) {
    if (absorbed.isEmpty()) {
      return kept.matrix(inside.form(), inside.column());
    }
    List<E> left = ring.map(totals.size(), i -> ring.multiply(kappa, absorbed.get().left().get(i)));
    List<E> right =
        ring.map(totals.size(), i -> ring.multiply(kappa, absorbed.get().right().get(i)));
    Weighted<E> all = new Weighted<>(inside.column(), inside.form()).between(ring, left, right);
    return kept.matrix(all.apart(), all.totals());
  }

  /** Makes a border column of a balance, in which the walls and the phantom count too. */
  private List<E> balanceColumn(List<E> balance) {
    return kept.balance(
        ring.map(
            totals.size(),
            i -> ring.sum().add(balance.get(i)).add(1, kappa, wallBalance(i)).total()));
  }

  /** Returns what the right wall removes of a particle, less what the left one does. */
  private E wallBalance(int actor) {
    return absorbed
        .map(wall -> ring.subtract(wall.right().get(actor), wall.left().get(actor)))
        .orElseGet(ring::zero);
  }
}
