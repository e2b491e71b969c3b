package org.ghostwalk.algebra.ring;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;

/**
 * Chooses the kernel for a Pfaffian, exact or in balls. The real run and the dry run both follow
 * it, so an estimate is that of the work that will be done. The thresholds are about speed: every
 * kernel gives a correct result.
 */
public final class KernelChoice {
  /** The modular kernel for one matrix, with its estimate. */
  public record Modular<E>(double steps, Supplier<E> value) {}

  /**
   * Above this order only a sparse matrix can be expanded by rows, and even an estimate is costly.
   */
  public static final int LARGE_ORDER = 30;

  /** Up to this order the expansion has at most three products, which nothing beats. */
  private static final int TINY_ORDER = 4;

  /** Up to this order the expansion has at most 105 terms, so its cost is always estimated. */
  private static final int SMALL_ORDER = 8;

  /** A modular job of fewer steps ends before a division-free method could be planned. */
  private static final double CHEAP_STEPS = 3e7;

  /** The same above {@link #LARGE_ORDER}, where planning takes longer and seldom pays. */
  private static final double CHEAP_STEPS_IF_LARGE = 100 * CHEAP_STEPS;

  /** Below this order, cutting numbers into limbs costs more than it saves. */
  private static final int LEAST_FIXED_POINT_ORDER = 40;

  /** Fixed point spends some bits on headroom, so with fewer limbs too few are left. */
  private static final int LEAST_LIMBS = 4;

  /**
   * Fixed point multiplies limb by limb, in time quadratic in their number. With more limbs than
   * this for each row, the faster multiplication of long integers wins.
   */
  private static final int MOST_LIMBS_PER_ROW = 2;

  /** A pencil's kernel costs about as much as this many eliminations. */
  private static final int ELIMINATIONS_PER_PENCIL = 4;

  /**
   * In balls that kernel also carries some bits for each row, so it pays only if the degree is at
   * least this share of the order.
   */
  private static final double LEAST_DEGREE_PER_ROW = 1.0 / 16;

  private KernelChoice() {}

  /** Tells whether the Pfaffian of a pencil should be interpolated from a few of its values. */
  public static boolean prefersInterpolation(int degree, int order) {
    return degree < Math.max(ELIMINATIONS_PER_PENCIL, LEAST_DEGREE_PER_ROW * order);
  }

  /**
   * Tells whether elimination in fixed point should be tried before elimination on balls.
   *
   * @param limbs the number of machine-sized pieces that each entry would be cut into
   */
  public static boolean prefersFixedPoint(int order, int limbs) {
    return order >= LEAST_FIXED_POINT_ORDER
        && limbs >= LEAST_LIMBS
        && limbs <= MOST_LIMBS_PER_ROW * order;
  }

  /**
   * Returns an exact Pfaffian by the cheapest kernel.
   *
   * @param plan plans the modular kernel, if it applies
   * @param divisionFreeWithin gives the value by a division-free method, if that takes at most so
   *     many steps
   */
  public static <E> E pfaffian(
      Ring<E> ring,
      SkewMatrix<E> matrix,
      Supplier<Optional<Modular<E>>> plan,
      DoubleFunction<Optional<E>> divisionFreeWithin) {
    int order = matrix.order();
    if (order % 2 != 0) {
      return ring.zero();
    }
    Optional<Modular<E>> modular = order <= TINY_ORDER ? Optional.empty() : plan.get();
    if (modular.isEmpty()) {
      return ring.pfaffianWithoutDivision(matrix);
    }
    double steps = modular.get().steps();
    boolean worthComparing =
        order <= SMALL_ORDER || steps > (order <= LARGE_ORDER ? CHEAP_STEPS : CHEAP_STEPS_IF_LARGE);
    return (worthComparing ? divisionFreeWithin.apply(steps) : Optional.<E>empty())
        .orElseGet(modular.get().value());
  }
}
