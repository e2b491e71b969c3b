package org.ghostwalk.particles.sampling;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.matheclipse.core.interfaces.IExpr;

/** What happens in one run. A point of spacetime is {t,x}, or the name of a graph's vertex. */
public final class Trace {
  /** Stands for a run of which only the survivors are wanted. Nothing may be added to it. */
  static final Trace NONE = new Trace();

  private final Map<Integer, List<IExpr>> paths = new TreeMap<>();
  private final List<IExpr> meetings = new ArrayList<>();
  private final List<IExpr> absorbed = new ArrayList<>();

  /** Returns the points that each particle has visited, in the order of their starts. */
  public List<List<IExpr>> paths() {
    return paths.values().stream().map(List::copyOf).toList();
  }

  public List<IExpr> meetings() {
    return List.copyOf(meetings);
  }

  public List<IExpr> absorbed() {
    return List.copyOf(absorbed);
  }

  boolean isKept() {
    return !equals(NONE);
  }

  void visit(int particle, IExpr point) {
    paths.computeIfAbsent(particle, key -> new ArrayList<>()).add(point);
  }

  void meet(IExpr point) {
    meetings.add(point);
  }

  void absorb(IExpr point) {
    absorbed.add(point);
  }

  /** Puts the events at points {t,x} in the order of time. */
  void sortByTime() {
    Stream.of(meetings, absorbed)
        .filter(events -> events.size() > 1)
        .forEach(events -> events.sort(Comparator.comparingDouble(point -> point.first().evalf())));
  }
}
