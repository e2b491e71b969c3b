/** The moments of the time until few enough particles are left. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.waiting;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
