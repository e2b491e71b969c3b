package org.ghostwalk.paper.proof;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.ghostwalk.job.Job;

/**
 * Counts and numbers the ways through a sequence of choices, so that any one can be had without
 * listing the others. States that coincide are explored once.
 *
 * @param <T> the states, which must never repeat along a way
 * @param <L> what an option records
 */
final class Choices<T, L> {
  /** Under a second's work and 200 MB, for each 3·10^10 steps that the limit allows. */
  private static final double STATES_PER_LIMIT = 3e5;

  /** An option that can be taken in so many ways. */
  record Option<T, L>(L label, BigInteger ways, T next) {}

  /** An option taken, and in which of its ways. */
  record Pick<L>(L label, BigInteger way) {}

  private record Node<T, L>(List<Option<T, L>> options, BigInteger count) {}

  private final T start;
  private final Map<T, Node<T, L>> nodes = new HashMap<>();

  /** Explores all states. A state that is {@code complete} must have no options. */
  Choices(T start, Function<T, List<Option<T, L>>> options, Predicate<T> complete, Job job) {
    this.start = start;
    Deque<T> stack = new ArrayDeque<>(List.of(start));
    Map<T, List<Option<T, L>>> open = new HashMap<>();
    while (!stack.isEmpty()) {
      T state = stack.element();
      job.tick(100);
      if (nodes.containsKey(state)) {
        stack.pop();
      } else if (open.containsKey(state)) {
        List<Option<T, L>> live =
            open.remove(state).stream().filter(option -> count(option).signum() != 0).toList();
        nodes.put(
            stack.pop(),
            new Node<>(
                live,
                complete.test(state)
                    ? BigInteger.ONE
                    : live.stream().map(this::count).reduce(BigInteger.ZERO, BigInteger::add)));
      } else {
        List<Option<T, L>> found = options.apply(state);
        open.put(state, found);
        found.forEach(option -> stack.push(option.next()));
        double steps = (nodes.size() + open.size()) / STATES_PER_LIMIT * Job.DEFAULT_LIMIT;
        if (!job.allows(steps, 0)) {
          throw job.tooLarge(steps, 0);
        }
      }
    }
  }

  BigInteger count() {
    return node(start).count();
  }

  /** Returns the way with this number, from 0 to below {@link #count}. */
  List<Pick<L>> get(BigInteger number) {
    List<Pick<L>> picks = new ArrayList<>();
    BigInteger rest = number;
    T state = start;
    while (!node(state).options().isEmpty()) {
      for (Option<T, L> option : node(state).options()) {
        BigInteger count = count(option);
        if (rest.compareTo(count) < 0) {
          BigInteger[] split = rest.divideAndRemainder(node(option.next()).count());
          picks.add(new Pick<>(option.label(), split[0]));
          rest = split[1];
          state = option.next();
          break;
        }
        rest = rest.subtract(count);
      }
    }
    return picks;
  }

  private BigInteger count(Option<T, L> option) {
    return option.ways().multiply(node(option.next()).count());
  }

  private Node<T, L> node(T state) {
    return Objects.requireNonNull(nodes.get(state));
  }
}
