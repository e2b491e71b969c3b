package org.ghostwalk.particles.process;

import com.google.common.collect.Sets;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Particles on a few sites, run directly in doubles. It shares no code with the product.
 *
 * @param inSteps whether all particles move at each step; else they jump at rates
 * @param lands gives the site at which a move from a site by ±1 ends, or {@link #GONE}
 */
record DirectChain(
    boolean inSteps, double right, double left, IntBinaryOperator lands, List<Integer> starts) {
  static final int GONE = Integer.MIN_VALUE;

  /**
   * The law of the occupied sites at a time, and the mean time until then with more than one
   * particle.
   */
  record End(Map<Set<Integer>, Double> law, double waited) {
    double mean(ToDoubleFunction<Set<Integer>> value) {
      return law.entrySet().stream()
          .mapToDouble(e -> e.getValue() * value.applyAsDouble(e.getKey()))
          .sum();
    }

    double chance(Predicate<Set<Integer>> event) {
      return mean(sites -> event.test(sites) ? 1 : 0);
    }
  }

  static DirectChain steps(double right) {
    return new DirectChain(true, right, 1 - right, Integer::sum, List.of(2, 4));
  }

  static DirectChain jumps(double right, double left) {
    return new DirectChain(false, right, left, Integer::sum, List.of(2, 4));
  }

  DirectChain from(IntStream sites) {
    return new DirectChain(inSteps, right, left, lands, sites.boxed().toList());
  }

  DirectChain ring(int length) {
    return landing((x, step) -> Math.floorMod(x + step, length));
  }

  DirectChain absorbedAt(int low, int high) {
    return landing((x, step) -> x + step == low || x + step == high ? GONE : x + step);
  }

  DirectChain reflectedAt(int low, int high) {
    return landing(
        (x, step) -> x + step >= low && x + step <= high ? x + step : inSteps ? x - step : x);
  }

  /**
   * Rates are run as steps at the times of a Poisson process that is faster than all of them
   * together.
   */
  End run(double time, boolean merging) {
    double rate = starts.size() * (right + left);
    Map<Set<Integer>, Double> law = Map.of(Set.copyOf(starts), 1.0);
    Map<Set<Integer>, Double> end = new HashMap<>();
    double waited = 0;
    double later = 1;
    double poisson = Math.exp(-rate * time);
    for (int k = 0; later > 1e-9; k++) {
      double share = inSteps ? k == time ? 1 : 0 : poisson;
      law.forEach((sites, chance) -> end.merge(sites, share * chance, Double::sum));
      later -= share;
      waited += later * new End(law, 0).chance(sites -> sites.size() > 1) / (inSteps ? 1 : rate);
      poisson *= rate * time / (k + 1);
      Map<Set<Integer>, Double> next = new HashMap<>();
      law.forEach(
          (sites, chance) -> {
            if (chance > 1e-12) {
              (inSteps ? afterStep(sites, merging) : afterJump(sites, rate, merging))
                  .forEach((to, p) -> next.merge(to, chance * p, Double::sum));
            }
          });
      law = next;
    }
    return new End(end, waited);
  }

  private DirectChain landing(IntBinaryOperator other) {
    return new DirectChain(inSteps, right, left, other, starts);
  }

  private Map<Set<Integer>, Double> afterStep(Set<Integer> sites, boolean merging) {
    Map<Set<Integer>, Double> law = Map.of(Set.of(), 1.0);
    for (int x : sites) {
      Map<Set<Integer>, Double> next = new HashMap<>();
      law.forEach((others, p) -> move(next, others, x, p, merging));
      law = next;
    }
    return law;
  }

  private Map<Set<Integer>, Double> afterJump(Set<Integer> sites, double rate, boolean merging) {
    Map<Set<Integer>, Double> law =
        new HashMap<>(Map.of(sites, 1 - sites.size() * (right + left) / rate));
    sites.forEach(x -> move(law, Sets.difference(sites, Set.of(x)), x, 1 / rate, merging));
    return law;
  }

  private void move(
      Map<Set<Integer>, Double> law, Set<Integer> others, int x, double weight, boolean merging) {
    for (int step : List.of(1, -1)) {
      Set<Integer> after = new HashSet<>(others);
      int y = lands.applyAsInt(x, step);
      if (y != GONE && !after.add(y) && !merging) {
        after.remove(y);
      }
      law.merge(after, weight * (step > 0 ? right : left), Double::sum);
    }
  }
}
