/** Walks on the integers with steps ±1. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.lattice;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
