/** The law on a finite space, as a sum of modes. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.modes;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
