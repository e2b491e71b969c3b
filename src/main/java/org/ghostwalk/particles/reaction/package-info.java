/** Starts, reaction rules and final states. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.reaction;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
