package org.ghostwalk.paper.proof;

/** Two actors, {@code lower < higher}, at a vertex that both their paths visit. */
public record Crossing(int vertex, int lower, int higher) {}
