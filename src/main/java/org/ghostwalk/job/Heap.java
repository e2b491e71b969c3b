package org.ghostwalk.job;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.stream.Stream;

/**
 * Tells whether the heap is running out, from the collections that the JVM makes of its own accord.
 */
final class Heap {
  /** The bytes that a job may count on. */
  static final double AVAILABLE = 0.8 * Runtime.getRuntime().maxMemory();

  /**
   * The bytes in use after the last garbage collection, as read when the heap first looked full.
   * That collection may be old, so only a later one shows that memory is short.
   */
  private long stale = -1;

  /** Tells whether so many more bytes are known not to fit. */
  synchronized boolean lacks(double bytes) {
    double used = Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    if (used + bytes <= 1.1 * AVAILABLE) {
      return false;
    }
    long live =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            // Of the heap's pools, only the old generation supports a usage threshold.
            .filter(pool -> pool.getType() == MemoryType.HEAP && pool.isUsageThresholdSupported())
            .flatMap(pool -> Stream.ofNullable(pool.getCollectionUsage()))
            .mapToLong(MemoryUsage::getUsed)
            .sum();
    stale = stale < 0 ? live : stale;
    return (live == stale ? 0 : live) + bytes > AVAILABLE;
  }
}
