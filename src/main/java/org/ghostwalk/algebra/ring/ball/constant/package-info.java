/**
 * Proven digits and signs of constants that are given as expressions. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.ball.constant;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
