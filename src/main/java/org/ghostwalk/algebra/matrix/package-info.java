/** Checks a user's matrix, and turns it into a computation. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.matrix;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
