/** A process of the user's own, given by its transition law. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.given;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
