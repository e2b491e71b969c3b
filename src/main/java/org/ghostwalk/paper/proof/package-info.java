/** Internal, and free to change. Castings, attribution, rehearsal and the involution. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.paper.proof;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
