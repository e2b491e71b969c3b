/**
 * The functions that the ball ring can enclose. They compute in that ring, so the two packages are
 * one layer. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.ring.ball.function;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
