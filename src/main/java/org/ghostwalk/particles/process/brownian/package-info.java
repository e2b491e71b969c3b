/** Brownian motion. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.brownian;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
