/** Algorithms for the special functions, in a ring of balls. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.ball.function;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
