/** How a Symja call is read, run and refused. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.plugin.call;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
