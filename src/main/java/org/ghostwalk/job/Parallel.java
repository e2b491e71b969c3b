package org.ghostwalk.job;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/** A parallel map whose threads have all ended when it returns, however it returns. */
final class Parallel<T> {
  /** The least work worth sharing between threads. Starting one costs about a tenth of this. */
  private static final long WORTH_A_THREAD_NANOS = 1_000_000;

  /** From this much work on, the rest is expected to go at the same pace. */
  private static final long SAMPLE_NANOS = WORTH_A_THREAD_NANOS / 10;

  private final IntFunction<T> function;
  private final AtomicReferenceArray<T> results;
  private final AtomicInteger next = new AtomicInteger();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  private Parallel(int count, IntFunction<T> function) {
    this.function = function;
    this.results = new AtomicReferenceArray<>(count);
  }

  /** Maps in order. Nested calls share {@code busy}, so that only one of them has helpers. */
  static <T> List<T> map(int count, IntFunction<T> function, int threads, AtomicBoolean busy) {
    List<T> list = new ArrayList<>(count);
    long start = System.nanoTime();
    while (list.size() < count) {
      int done = list.size();
      if (threads > 1
          && count - done > 1
          && isWorthSharing(System.nanoTime() - start, done, count)
          && busy.compareAndSet(false, true)) {
        try {
          new Parallel<>(count - done, i -> function.apply(done + i))
              .runInto(
                  list,
                  Math.min(
                      Math.min(threads, Runtime.getRuntime().availableProcessors()), count - done));
        } finally {
          busy.set(false);
        }
      } else {
        list.add(function.apply(done));
      }
    }
    return list;
  }

  private static boolean isWorthSharing(long nanos, int done, int count) {
    return done > 0 && nanos > SAMPLE_NANOS && (double) nanos / done * count > WORTH_A_THREAD_NANOS;
  }

  private void runInto(List<T> list, int threads) {
    List<Thread> helpers = new ArrayList<>();
    try {
      for (int i = 1; i < threads; i++) {
        Thread helper = new Thread(this::work, "ghostwalk-worker");
        helper.setDaemon(true);
        helper.start();
        helpers.add(helper);
      }
      work();
    } finally {
      next.set(results.length());
      helpers.forEach(Uninterruptibles::joinUninterruptibly);
    }
    Throwable thrown = failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
    }
    for (int i = 0; i < results.length(); i++) {
      list.add(results.get(i));
    }
  }

  private void work() {
    try {
      for (int i = next.getAndIncrement(); i < results.length(); i = next.getAndIncrement()) {
        results.set(i, function.apply(i));
      }
    } catch (RuntimeException | Error e) {
      failure.compareAndSet(null, e);
      next.set(results.length());
    }
  }
}
