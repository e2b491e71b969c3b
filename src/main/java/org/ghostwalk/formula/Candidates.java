package org.ghostwalk.formula;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.job.Job;
import org.ghostwalk.reaction.CheckedState;

/** The bijections from actors to roles whose τ product is not zero. */
public final class Candidates {
  private static final double STEPS_PER_ROLE = 1500;

  private Candidates() {}

  /** Lists them in lexicographic order, each as the role of every actor. */
  public static List<ImmutableIntArray> of(CheckedState outcome, Job job) {
    int order = outcome.positions().size();
    double count =
        IntStream.rangeClosed(1, order)
            .asDoubleStream()
            .reduce(Math.pow(0.5, outcome.pairs().size()), (a, b) -> a * b);
    job.require(count * order * STEPS_PER_ROLE, count * (2000 + 100 * order));
    List<ImmutableIntArray> found = new ArrayList<>();
    extend(outcome, new ArrayList<>(), found, job);
    return found;
  }

  /** Returns the value of a bijection's τ product. */
  public static int tauSign(CheckedState outcome, ImmutableIntArray roles) {
    int product = 1;
    for (int j = 0; j < outcome.pairs().size(); j++) {
      int first = outcome.survivors().size() + 2 * j;
      product *=
          TauRule.PAPER.value(
              outcome.pairs().get(j).sign(), roles.indexOf(first), roles.indexOf(first + 1));
    }
    return product;
  }

  /** Returns the sign of a permutation. */
  public static int permutationSign(ImmutableIntArray roles) {
    int sign = 1;
    for (int i = 0; i < roles.length(); i++) {
      for (int j = 0; j < i; j++) {
        sign = roles.get(j) > roles.get(i) ? -sign : sign;
      }
    }
    return sign;
  }

  private static void extend(
      CheckedState outcome, List<Integer> roles, List<ImmutableIntArray> found, Job job) {
    int survivors = outcome.survivors().size();
    int order = survivors + 2 * outcome.pairs().size();
    job.tick(order);
    if (roles.size() == order) {
      found.add(ImmutableIntArray.copyOf(roles));
    }
    for (int role = 0; role < order; role++) {
      int ghost = role - survivors;
      // Of a pair's two actors, the higher one takes the leftward ghost.
      boolean leftward =
          ghost >= 0 && (ghost % 2 == 0) == (outcome.pairs().get(ghost / 2).sign() > 0);
      if (!roles.contains(role) && (!leftward || roles.contains(survivors + (ghost ^ 1)))) {
        roles.add(role);
        extend(outcome, roles, found, job);
        roles.remove(roles.size() - 1);
      }
    }
  }
}
