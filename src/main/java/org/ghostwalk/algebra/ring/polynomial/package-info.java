/**
 * The Symja-backed ring, the packed ring, and estimates of their work. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.polynomial;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
