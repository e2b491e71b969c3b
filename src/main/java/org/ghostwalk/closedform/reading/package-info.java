/**
 * Evaluates what a user typed, on the way to a proof or a digit, without letting Symja rewrite its
 * mathematics. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.closedform.reading;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
