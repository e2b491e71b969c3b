/** Annihilation and coalescence, run directly and with no formula. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.dynamics;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
