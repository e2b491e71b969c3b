/** Proven digits, by arithmetic on balls. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.ball;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
