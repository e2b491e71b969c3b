/** Brownian motion. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.motion.brownian;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
