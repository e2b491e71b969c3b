/** Expands closed forms at long times. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.closedform.asymptotics;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
