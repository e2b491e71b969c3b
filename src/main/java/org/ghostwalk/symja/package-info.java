/**
 * Conversions to and from Symja, and every call into it that is not stable API. Internal, and free
 * to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.symja;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
