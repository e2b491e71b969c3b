/**
 * A free law on the line, on a ring, at a wall or between two, by the method of images. Internal,
 * and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.boundary;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
