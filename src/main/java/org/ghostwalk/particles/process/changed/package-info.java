/**
 * Diffusions that are Brownian motion after an increasing change of space and time. Internal, and
 * free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.changed;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
