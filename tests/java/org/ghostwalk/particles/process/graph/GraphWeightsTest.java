package org.ghostwalk.particles.process.graph;

import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** Weights of paths in a graph that is given edge by edge. */
class GraphWeightsTest {
  private final Lab lab = new Lab();

  @Test
  void parallelEdgesAddTheirWeights() {
    lab.same("PathWeight[SpacetimeGraph[{{s,t,a},{s,t,b},{t,u,c}},{s},{t,u}],s,u]", "a*c+b*c");
  }
}
