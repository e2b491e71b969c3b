package org.ghostwalk.particles.formula;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.ghostwalk.algebra.ring.Integers;
import org.ghostwalk.algebra.ring.Ring;
import org.ghostwalk.algebra.ring.Sum;
import org.ghostwalk.job.Job;
import org.ghostwalk.particles.reaction.CheckedState;

/**
 * The terms of a determinant, one for each bijection from actors to roles: n! of them, of n factors
 * each.
 */
public final class Leibniz {
  private static final double STEPS_PER_ROLE = 1500;

  private Leibniz() {}

  /** Lists all the bijections in lexicographic order, each as the role of every actor. */
  public static List<ImmutableIntArray> bijections(int order, Job job) {
    return list(order, 1, (taken, role) -> true, job);
  }

  /** Lists those whose τ product is not zero, in the same order. */
  public static List<ImmutableIntArray> candidates(CheckedState state, Job job) {
    int survivors = state.survivors().size();
    return list(
        state.positions().size(),
        Math.pow(0.5, state.pairs().size()),
        (taken, role) -> {
          int ghost = role - survivors;
          // A ghost whose twin is still free has the lower actor of the two.
          return ghost < 0
              || taken.contains(survivors + (ghost ^ 1))
              || TauRule.PAPER.value(state.pairs().get(ghost / 2).sign(), ghost % 2, 1 - ghost % 2)
                  != 0;
        },
        job);
  }

  /** Returns the product of each actor's entry in its role's column. */
  public static <E> E product(Ring<E> ring, List<List<E>> columns, ImmutableIntArray roles) {
    List<E> factors = new ArrayList<>(roles.length());
    for (int actor = 0; actor < roles.length(); actor++) {
      factors.add(columns.get(roles.get(actor)).get(actor));
      if (ring.isZero(factors.get(actor))) {
        return ring.zero();
      }
    }
    return ring.product(factors);
  }

  /** Returns the determinant as the signed sum of the products of the given bijections. */
  public static <E> E sum(Ring<E> ring, List<List<E>> columns, List<ImmutableIntArray> bijections) {
    Sum<E> sum = ring.sum();
    for (ImmutableIntArray roles : bijections) {
      E product = product(ring, columns, roles);
      if (!ring.isZero(product)) {
        sum.add(Integers.sign(roles), product, ring.one());
      }
    }
    return sum.total();
  }

  /** Returns the value of a bijection's τ product. */
  public static int tauSign(CheckedState state, ImmutableIntArray roles) {
    int product = 1;
    for (int j = 0; j < state.pairs().size(); j++) {
      int first = state.survivors().size() + 2 * j;
      product *=
          TauRule.PAPER.value(
              state.pairs().get(j).sign(), roles.indexOf(first), roles.indexOf(first + 1));
    }
    return product;
  }

  private static List<ImmutableIntArray> list(
      int order, double share, BiPredicate<List<Integer>, Integer> mayTake, Job job) {
    double count = IntStream.rangeClosed(1, order).asDoubleStream().reduce(share, (a, b) -> a * b);
    job.require(count * order * STEPS_PER_ROLE, count * (2000 + 100 * order));
    List<ImmutableIntArray> found = new ArrayList<>();
    extend(order, new ArrayList<>(), mayTake, found, job);
    return found;
  }

  private static void extend(
      int order,
      List<Integer> roles,
      BiPredicate<List<Integer>, Integer> mayTake,
      List<ImmutableIntArray> found,
      Job job) {
    job.tick(order);
    if (roles.size() == order) {
      found.add(ImmutableIntArray.copyOf(roles));
    }
    for (int role = 0; role < order; role++) {
      if (!roles.contains(role) && mayTake.test(roles, role)) {
        roles.add(role);
        extend(order, roles, mayTake, found, job);
        roles.remove(roles.size() - 1);
      }
    }
  }
}
