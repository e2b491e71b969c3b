package org.ghostwalk.algebra.ring.ball;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;

/** The one loop that raises the working precision. */
public final class Refinement {
  /** No attempt after the first has more bits: about 39,000 digits. */
  public static final int MOST_BITS = 1 << 17;

  /** What an attempt gave: the value, or how many more bits the next one should have. */
  public record Outcome<T>(Optional<T> value, long moreBits) {}

  private Refinement() {}

  public static <T> Outcome<T> settled(T value) {
    return new Outcome<>(Optional.of(value), 0);
  }

  public static <T> Outcome<T> needs(long moreBits) {
    return new Outcome<>(Optional.empty(), moreBits);
  }

  /**
   * Makes attempts until one settles. After one that is too coarse to be finished, the bits are
   * doubled.
   *
   * @param isWorthwhile tells whether to make a further attempt, with so many bits
   */
  public static <T> Optional<T> search(
      int firstBits, IntPredicate isWorthwhile, IntFunction<Outcome<T>> attempt) {
    long bits = firstBits;
    do {
      try {
        Outcome<T> outcome = attempt.apply((int) bits);
        if (outcome.value().isPresent()) {
          return outcome.value();
        }
        bits += outcome.moreBits();
      } catch (BallRing.TooCoarse e) {
        bits *= 2;
      }
    } while (bits <= MOST_BITS && isWorthwhile.test((int) bits));
    return Optional.empty();
  }
}
