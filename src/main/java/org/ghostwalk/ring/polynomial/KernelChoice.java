package org.ghostwalk.ring.polynomial;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.ghostwalk.ring.Ring;
import org.ghostwalk.ring.SkewMatrix;

/**
 * The one rule for which kernel takes an exact Pfaffian. The real run and the dry run both follow
 * it, so an estimate is that of the work that will be done.
 */
final class KernelChoice {
  /** The modular kernel for one matrix, with its estimate. */
  record Modular<E>(double steps, Supplier<E> value) {}

  /** Planning another method would take longer than a modular job of this size. */
  private static final double NOT_WORTH_COMPARING = 3e7;

  private KernelChoice() {}

  /**
   * Returns the Pfaffian by the cheapest kernel.
   *
   * @param plan plans the modular kernel, if it applies
   * @param divisionFreeWithin gives the value by a division-free method, if that takes at most so
   *     many steps
   */
  static <E> E pfaffian(
      Ring<E> ring,
      SkewMatrix<E> matrix,
      Supplier<Optional<Modular<E>>> plan,
      DoubleFunction<Optional<E>> divisionFreeWithin) {
    int order = matrix.order();
    if (order % 2 != 0) {
      return ring.zero();
    }
    Optional<Modular<E>> modular = order <= 4 ? Optional.empty() : plan.get();
    if (modular.isEmpty()) {
      return ring.pfaffianWithoutDivision(matrix);
    }
    double steps = modular.get().steps();
    boolean worthComparing = order <= 8 || steps > NOT_WORTH_COMPARING * (order <= 30 ? 1 : 100);
    return (worthComparing ? divisionFreeWithin.apply(steps) : Optional.<E>empty())
        .orElseGet(modular.get().value());
  }
}
