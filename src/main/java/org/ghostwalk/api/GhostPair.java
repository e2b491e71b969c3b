package org.ghostwalk.api;

import org.matheclipse.core.interfaces.IExpr;

/**
 * Where the two ghosts of a pair end. Their order gives the pair's sign.
 *
 * @param first the position of the first ghost
 * @param second that of its twin
 */
public record GhostPair(IExpr first, IExpr second) {}
