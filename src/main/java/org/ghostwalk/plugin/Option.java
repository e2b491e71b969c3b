package org.ghostwalk.plugin;

/** The options of Ghostwalk's functions. */
enum Option {
  WORKING_PRECISION("WorkingPrecision"),
  CHECK_PLANARITY("CheckPlanarity"),
  SIZE_LIMIT("SizeLimit"),
  METHOD("Method"),
  GHOST_SIGNS("GhostSigns"),
  RANDOM_SEEDING("RandomSeeding"),
  INCLUDE_ZERO_WEIGHTS("IncludeZeroWeights"),
  POOL_HORIZONS("PoolHorizons"),
  OVERWRITE_TARGET("OverwriteTarget"),
  CHARACTER_ENCODING("CharacterEncoding"),
  EDGE_WEIGHT("EdgeWeight");

  private final String symbol;

  Option(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String toString() {
    return symbol;
  }
}
