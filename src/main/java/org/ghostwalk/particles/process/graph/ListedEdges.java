package org.ghostwalk.particles.process.graph;

import org.ghostwalk.particles.process.ParticleProcess;
import org.ghostwalk.particles.process.Setting;
import org.ghostwalk.particles.space.GraphBuilder;
import org.ghostwalk.particles.space.Space;
import org.ghostwalk.symja.Symja;

/**
 * The process of a walk along edges that the user has listed. The builder must not be changed
 * afterwards.
 */
record ListedEdges(GraphBuilder edges, boolean isNumeric) implements ParticleProcess {
  @Override
  public Space space() {
    return Space.GRAPH;
  }

  @Override
  public GraphWalks in(Setting setting) {
    return new GraphWalks(edges, setting.sources(), Symja.arguments(setting.time()));
  }
}
