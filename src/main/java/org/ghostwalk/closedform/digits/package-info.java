/** Gives proven digits of closed forms. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.closedform.digits;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
