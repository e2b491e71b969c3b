/**
 * Linear forms in symbols that stand for natural numbers, and the Gamma functions of them.
 * Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.closedform.natural;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
