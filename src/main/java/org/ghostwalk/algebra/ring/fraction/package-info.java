/**
 * Polynomials over the integers with their factors, from Rings, and quotients of them. Internal,
 * and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.fraction;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
