package org.ghostwalk.job;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * Who is told how a job goes, on the job's own thread.
 *
 * @param progress gets the estimated fraction done, now and then
 * @param notices gets a line for each likely mistake in the input
 */
public record Listener(DoubleConsumer progress, Consumer<String> notices) {
  public static final Listener NONE = new Listener(fraction -> {}, notice -> {});
}
