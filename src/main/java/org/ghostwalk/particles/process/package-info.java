/**
 * What a motion answers for: its route to an answer, its reach and its plot range. Internal, and
 * free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
