package org.ghostwalk.particles.process;

import org.junit.jupiter.api.Nested;

class MotionsTest {
  @Nested
  class Lattice extends MotionContract {
    Lattice() {
      super("LatticeWalks[{0,2,6},4,1/3", "{0,0,4}");
    }
  }

  @Nested
  class PeriodicLattice extends MotionContract {
    PeriodicLattice() {
      super("LatticeWalks[{0,2,6},5,1/3,PeriodicBoundary->8", "{0,1,5}");
    }
  }

  @Nested
  class Graph extends MotionContract {
    Graph() {
      super(
          "SpacetimeGraph[{{a,u,1/3},{a,v,2/3},b->v,{c,v,1/2},{c,w,1/2}},{a,b,c},{u,v,w}",
          "{a,u,w}");
    }
  }

  @Nested
  class Jumps extends MotionContract {
    Jumps() {
      super("ContinuousWalks[{0,1,3},2,{2/3,1/3}", "{0,1,2}");
    }
  }

  @Nested
  class JumpsAtAWall extends MotionContract {
    JumpsAtAWall() {
      super("ContinuousWalks[{0,1,3},2,{2/3,1/3},AbsorbingWall->-1", "{0,1,2}");
    }
  }

  @Nested
  class Chains extends MotionContract {
    Chains() {
      super("BirthDeathChains[{0,1,3},1,{1,2,1,0},{0,1,1,2}", "{0,1,2}");
    }
  }

  @Nested
  class Brownian extends MotionContract {
    Brownian() {
      super("BrownianMotions[{1,2,4},1,{1/2,2},AbsorbingWall->0", "{1,1/2,2}");
    }
  }

  @Nested
  class OrnsteinUhlenbeck extends MotionContract {
    OrnsteinUhlenbeck() {
      super("OrnsteinUhlenbeckMotions[{1,2,4},1,{0,2,1/2},ReflectingWall->0", "{1,1/2,2}");
    }
  }

  @Nested
  class Geometric extends MotionContract {
    Geometric() {
      super("GeometricBrownianMotions[{1,2,4},1,{1/2,2}", "{1,1/2,2}");
    }
  }

  @Nested
  class Bridges extends MotionContract {
    Bridges() {
      super("BrownianBridges[{1,2,4},1,{0,3}", "{1,1/2,2}");
    }
  }

  @Nested
  class EndlessChains extends MotionContract {
    EndlessChains() {
      super("BirthDeathChains[{0,1,3},1/4,1&,#&", "{0,1,2}");
    }
  }

  @Nested
  class SiteWalks extends MotionContract {
    SiteWalks() {
      super("ContinuousWalks[{0,1,3},1/4,{If[#<1,1,2]&,1/2},AbsorbingWall->-1", "{0,1,2}");
    }
  }

  @Nested
  class PeriodicBrownian extends MotionContract {
    PeriodicBrownian() {
      super("BrownianMotions[{0,1,3},1/4,{7,1},PeriodicBoundary->4", "{0,1/2,2}");
    }
  }
}
