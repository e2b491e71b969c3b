/**
 * The weights of one particle as Symja expressions, and what the motions' closed forms share.
 * Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process.closed;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
