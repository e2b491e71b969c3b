/** Checks of the identities against the dynamics. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.paper.verify;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
