/**
 * The normal form of closed forms, and the proof that one is zero. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.closedform.normal;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
