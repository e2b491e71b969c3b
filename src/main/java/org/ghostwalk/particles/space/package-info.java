/**
 * Where particles move: the line, spacetime graphs and their planarity. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.space;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
