/** The one place that picks a ring for a computation. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.solve;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
