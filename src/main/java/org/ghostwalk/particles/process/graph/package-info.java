/**
 * Motion on a graph that is given edge by edge, or by North and East steps. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.graph;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
