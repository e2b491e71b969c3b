package org.ghostwalk.algebra.linear;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Orders the vertices of a graph so that elimination fills in little: two halves first, each
 * ordered in the same way, and then the layer between them. EJML has no such ordering of its own.
 */
final class Dissection {
  private static final int SMALLEST_PART = 12;

  /** The products that a layer of s vertices costs, over s³. Its neighbours make up most. */
  private static final double PRODUCTS_A_CUBE = 8;

  private final int[][] neighbours;
  private final int[] order;
  private final int[] queue;

  /** A vertex's distance from the start of the latest search, or −1 if that may still visit it. */
  private final int[] distance;

  private double products;

  Dissection(int[][] neighbours) {
    this.neighbours = neighbours;
    this.order = IntStream.range(0, neighbours.length).toArray();
    this.queue = new int[order.length];
    this.distance = new int[order.length];
    Deque<int[]> parts = new ArrayDeque<>(List.of(new int[] {0, order.length}));
    while (!parts.isEmpty()) {
      int[] part = parts.pop();
      if (part[1] - part[0] > SMALLEST_PART) {
        split(part[0], part[1], parts);
      }
    }
  }

  int[] order() {
    return order;
  }

  /** Estimates the products of an elimination in this order. */
  double products() {
    return products;
  }

  private void split(int from, int to, Deque<int[]> parts) {
    reopen(from, to);
    int end = search(order[from], from);
    if (end < to) {
      splitIntoComponents(from, end, to, parts);
      return;
    }
    // From the farthest vertex the layers are many, and so thin.
    reopen(from, to);
    search(queue[to - 1], from);
    int middle = distance[queue[(from + to) / 2]];
    int low = from;
    while (distance[queue[low]] < middle) {
      low++;
    }
    int high = low;
    while (high < to && distance[queue[high]] == middle) {
      high++;
    }
    System.arraycopy(queue, from, order, from, low - from);
    System.arraycopy(queue, high, order, low, to - high);
    System.arraycopy(queue, low, order, low + to - high, high - low);
    parts.push(new int[] {from, low});
    parts.push(new int[] {low, low + to - high});
    products += PRODUCTS_A_CUBE * Math.pow(high - low, 3);
  }

  private void splitIntoComponents(int from, int firstEnd, int to, Deque<int[]> parts) {
    parts.push(new int[] {from, firstEnd});
    int end = firstEnd;
    for (int i = from; i < to; i++) {
      if (distance[order[i]] < 0) {
        int start = end;
        end = search(order[i], start);
        parts.push(new int[] {start, end});
      }
    }
    System.arraycopy(queue, from, order, from, to - from);
  }

  private void reopen(int from, int to) {
    for (int i = from; i < to; i++) {
      distance[order[i]] = -1;
    }
  }

  /** Searches breadth first, and returns where the vertices that it has queued end. */
  private int search(int start, int from) {
    int end = from;
    queue[end++] = start;
    distance[start] = 0;
    for (int i = from; i < end; i++) {
      for (int next : neighbours[queue[i]]) {
        if (distance[next] < 0) {
          distance[next] = distance[queue[i]] + 1;
          queue[end++] = next;
        }
      }
    }
    return end;
  }
}
