package org.ghostwalk.api;

import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * One run of a model. A point of spacetime is {t,x}, or the name of a graph's vertex.
 *
 * @param survivors their positions, from left to right
 * @param absorbed the points at which a wall has removed a particle
 * @param meetings the points at which two particles have met
 * @param paths the points that each particle has visited, in the order of their starts
 */
public record RandomRun(
    List<IExpr> survivors, List<IExpr> absorbed, List<IExpr> meetings, List<List<IExpr>> paths) {}
