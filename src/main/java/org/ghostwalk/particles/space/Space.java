package org.ghostwalk.particles.space;

/** The kind of place at which a process's particles can be. */
public enum Space {
  /** Every real number. The weight at a point is a density. */
  REAL_LINE,
  /** Every integer. */
  INTEGERS,
  /** At one time the even integers, and at the next the odd ones. */
  ONE_PARITY,
  /** The vertices of a graph, which have names in place of coordinates. */
  GRAPH;

  /** Tells whether the weight at a point is a density. */
  public boolean isContinuous() {
    return this == REAL_LINE;
  }

  /** Tells whether positions are points of the line, and not the names of vertices. */
  public boolean isOnLine() {
    return this != GRAPH;
  }

  /** Returns the distance between integers that can be occupied at the same time. */
  public int spacing() {
    return this == ONE_PARITY ? 2 : 1;
  }
}
