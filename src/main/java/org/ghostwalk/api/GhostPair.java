package org.ghostwalk.api;

import org.matheclipse.core.interfaces.IExpr;

/** Where the two ghosts of a pair end. Their order gives the pair's sign. */
public record GhostPair(IExpr first, IExpr second) {}
