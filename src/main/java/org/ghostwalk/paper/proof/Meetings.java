package org.ghostwalk.paper.proof;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Scans a family of paths in time order for vertices that active paths share. */
final class Meetings {
  /** A vertex, and the active actors on it, ascending. */
  record Meeting(int vertex, List<Integer> actors) {}

  private final List<ImmutableIntArray> paths;
  private final int[] next;

  Meetings(List<ImmutableIntArray> paths) {
    this.paths = paths;
    this.next = new int[paths.size()];
  }

  /** Returns the next vertex with two or more active actors. */
  Optional<Meeting> next() {
    while (true) {
      int vertex = Integer.MAX_VALUE;
      for (int actor = 0; actor < next.length; actor++) {
        vertex = Math.min(vertex, place(actor));
      }
      if (vertex == Integer.MAX_VALUE) {
        return Optional.empty();
      }
      List<Integer> actors = new ArrayList<>(2);
      for (int actor = 0; actor < next.length; actor++) {
        if (place(actor) == vertex) {
          actors.add(actor);
          next[actor]++;
        }
      }
      if (actors.size() > 1) {
        return Optional.of(new Meeting(vertex, actors));
      }
    }
  }

  /** Makes an actor inactive. */
  void retire(int actor) {
    next[actor] = paths.get(actor).length();
  }

  private int place(int actor) {
    return next[actor] < paths.get(actor).length()
        ? paths.get(actor).get(next[actor])
        : Integer.MAX_VALUE;
  }
}
