package org.ghostwalk.plugin.call;

import java.util.List;

/**
 * An option of a function or a model. One that only a single group of functions takes is declared
 * in that group's class.
 */
public record Option(String symbol) {
  public static final Option WORKING_PRECISION = new Option("WorkingPrecision");
  public static final Option CHECK_PLANARITY = new Option("CheckPlanarity");
  public static final Option SIZE_LIMIT = new Option("SizeLimit");
  public static final Option METHOD = new Option("Method");
  public static final Option RESULT_FORM = new Option("ResultForm");
  public static final Option GHOST_SIGNS = new Option("GhostSigns");
  public static final Option RANDOM_SEEDING = new Option("RandomSeeding");
  public static final Option INCLUDE_ZERO_WEIGHTS = new Option("IncludeZeroWeights");
  public static final Option POOL_HORIZONS = new Option("PoolHorizons");
  public static final Option OVERWRITE_TARGET = new Option("OverwriteTarget");
  public static final Option CHARACTER_ENCODING = new Option("CharacterEncoding");
  public static final Option ANNIHILATION_PROBABILITY = new Option("AnnihilationProbability");
  public static final Option INITIAL_DENSITY = new Option("InitialDensity");
  public static final Option PERIODIC_BOUNDARY = new Option("PeriodicBoundary");
  public static final Option ABSORBING_WALL = new Option("AbsorbingWall");
  public static final Option REFLECTING_WALL = new Option("ReflectingWall");
  public static final Option EDGE_WEIGHT = new Option("EdgeWeight");

  /** The options of questions, which a user might put on a model by mistake. */
  static final List<Option> OF_QUESTIONS =
      List.of(
          WORKING_PRECISION,
          CHECK_PLANARITY,
          SIZE_LIMIT,
          METHOD,
          RESULT_FORM,
          GHOST_SIGNS,
          RANDOM_SEEDING,
          OVERWRITE_TARGET);

  @Override
  public String toString() {
    return symbol;
  }
}
