/**
 * What every motion tells about one particle: its transitions, closed forms, reach and plot range.
 * Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.motion;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
