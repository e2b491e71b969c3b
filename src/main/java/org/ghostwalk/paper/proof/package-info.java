/** Castings, attribution, rehearsal and the involution. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.paper.proof;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
