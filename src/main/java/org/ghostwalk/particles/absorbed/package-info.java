/** The routes to the number of particles that the walls remove. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.absorbed;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
