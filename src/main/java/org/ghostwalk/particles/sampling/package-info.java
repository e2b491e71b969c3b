/**
 * Random runs of the particles. They share no code with the formulas. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.sampling;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
