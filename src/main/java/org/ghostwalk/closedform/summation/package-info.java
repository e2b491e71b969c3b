/**
 * Hypergeometric terms, their sums, and the recurrences that certificates prove for them. Internal,
 * and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.closedform.summation;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
