/**
 * The weights of one particle, in a ring: all that the formulas know about a motion. Internal, and
 * free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.transition;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
