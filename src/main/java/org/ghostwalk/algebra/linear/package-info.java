/** Exact rational systems and their certificates. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.linear;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
