package org.ghostwalk.job;

import java.util.OptionalDouble;

/**
 * What a job may use.
 *
 * @param steps the user's limit on the work; giving one also waives the estimate of memory
 * @param threads the most threads at work at once, the caller's included
 */
public record Limits(OptionalDouble steps, int threads) {
  /** Returns the default limit, and as many threads as the property ghostwalk.threads allows. */
  public static Limits standard() {
    return new Limits(
        OptionalDouble.empty(),
        Math.max(1, Integer.getInteger("ghostwalk.threads", Integer.MAX_VALUE)));
  }
}
