package org.ghostwalk.job;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;

/**
 * The running of one question: its size limit, its progress and its cancellation.
 *
 * <p>Work is counted in steps of roughly ten nanoseconds. A job belongs to the thread that made it,
 * and ends at the next {@link #tick} on any thread once that one is interrupted.
 */
public final class Job {
  /** About five minutes on one core. */
  public static final double DEFAULT_LIMIT = 3e10;

  private static final int REPORT_SHIFT = 22;
  private static final long LARGE_ALLOCATION = 1 << 22;

  private final OptionalDouble limit;
  private final int threads;
  private final Listener listener;
  private final Heap heap = new Heap();
  private final String advice;
  private final Thread owner = Thread.currentThread();
  private final AtomicLong done = new AtomicLong();
  private final AtomicBoolean helpersAtWork = new AtomicBoolean();
  private volatile double expected;

  /**
   * The stretch of work that was last reported. Only the owner reports, whoever began a stretch.
   */
  private long reported;

  /** How often the work that is being estimated will be done. */
  private volatile double repeats = 1;

  /**
   * Starts a job on this thread.
   *
   * @param advice a cheaper route, as a sentence, for refusals
   */
  public Job(Limits limits, Listener listener, String advice) {
    this.limit = limits.steps();
    this.threads = limits.threads();
    this.listener = listener;
    this.advice = advice;
  }

  /**
   * Returns a job with the default limit and no listener, for work that no call's options govern.
   */
  public static Job standard() {
    return new Job(Limits.standard(), Listener.NONE, "Use a smaller input.");
  }

  /** Returns a silent job for dry runs, whose limit is at most so many steps. */
  public Job cappedAt(double steps) {
    return new Job(
        new Limits(
            OptionalDouble.of(Math.min(steps, limit.orElse(DEFAULT_LIMIT) / repeats)), threads),
        Listener.NONE,
        advice);
  }

  /**
   * Does the first of so many like pieces of work, which is refused if all of them together would
   * be.
   */
  public <T> T firstOf(double count, Supplier<T> piece) {
    double before = repeats;
    repeats = before * Math.max(1, count);
    try {
      return piece.get();
    } finally {
      repeats = before;
    }
  }

  /** Tells whether work of this estimated size may start. */
  public boolean allows(double steps, double bytes) {
    return withinLimit(steps) && (limit.isPresent() || bytes <= Heap.AVAILABLE);
  }

  /** Refuses work whose estimate is past the limit or the heap. */
  public void require(double steps, double bytes) {
    if (!allows(steps, bytes)) {
      throw tooLarge(steps, bytes);
    }
    expected = Math.max(expected, repeats * steps);
  }

  /** Returns the refusal of work that {@link #allows} does not allow. */
  public RefusalException tooLarge(double steps, double bytes) {
    if (withinLimit(steps)) {
      return new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "This is too large: it needs an estimated "
              + figure(bytes / 1e6)
              + " MB, and the heap allows "
              + figure(Heap.AVAILABLE / 1e6)
              + " MB. "
              + advice
              + " Or give Java more memory (-Xmx in JAVA_OPTS), or try anyway with"
              + " SizeLimit->Infinity.");
    }
    return new RefusalException(
        RefusalException.Kind.TOO_LARGE,
        "This is too large: the estimate reaches "
            + figure(repeats * steps)
            + " steps, and the limit is "
            + figure(limit.orElse(DEFAULT_LIMIT))
            + ". "
            + advice
            + " Or raise the limit with the option SizeLimit.");
  }

  /** Returns the refusal of work that turned out not to fit the heap. */
  public RefusalException outOfMemory() {
    return new RefusalException(
        RefusalException.Kind.TOO_LARGE,
        "This is too large for the "
            + figure(Heap.AVAILABLE / 1e6)
            + " MB that the heap allows. "
            + advice
            + " Or give Java more memory (-Xmx in JAVA_OPTS).");
  }

  /**
   * Records finished work.
   *
   * @throws CancellationException if the job's thread has been interrupted
   */
  public void tick(double steps) {
    if (owner.isInterrupted()) {
      throw new CancellationException("The computation was interrupted.");
    }
    long count = (long) steps;
    if (count == 0) {
      // Threads that write to one counter wait for each other.
      return;
    }
    long now = done.addAndGet(count);
    if (now >> REPORT_SHIFT != (now - count) >> REPORT_SHIFT) {
      requireFreeHeap(0);
    }
    if (Thread.currentThread().equals(owner) && now >> REPORT_SHIFT != reported) {
      reported = now >> REPORT_SHIFT;
      listener.progress().accept(Math.min(0.99, now / Math.max(1, expected)));
    }
  }

  /** Returns the steps recorded so far. They depend on the work alone, and not on the machine. */
  public long stepsDone() {
    return done.get();
  }

  /** Refuses an allocation that would exhaust the heap, which the host's threads share. */
  public void reserve(double bytes) {
    if (bytes >= LARGE_ALLOCATION) {
      requireFreeHeap(bytes);
    }
  }

  /** Tells the user of a likely mistake, which changes no answer. */
  public void notice(String text) {
    listener.notices().accept(text);
  }

  /** Applies a function to 0 … count−1, on every core allowed once that proves worthwhile. */
  public <T> List<T> map(int count, IntFunction<T> function) {
    return Parallel.map(count, function, threads, helpersAtWork);
  }

  private void requireFreeHeap(double bytes) {
    if (heap.lacks(bytes)) {
      throw outOfMemory();
    }
  }

  private boolean withinLimit(double steps) {
    return Math.min(repeats * steps, Double.MAX_VALUE) <= limit.orElse(DEFAULT_LIMIT);
  }

  /** Writes an estimate to two digits, as Symja would read it. */
  public static String figure(double value) {
    if (value < 1e5) {
      return Long.toString(Math.round(value));
    }
    return value < 1e300
        ? String.format(Locale.ROOT, "%.1e", value).replaceFirst("e\\+0?", "*10^")
        : "more than 10^300";
  }
}
