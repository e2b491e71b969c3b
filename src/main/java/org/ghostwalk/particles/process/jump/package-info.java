/** Jumps between neighbouring integers, in continuous time. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.jump;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
