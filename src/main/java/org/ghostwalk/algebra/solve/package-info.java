/**
 * Picks the cheapest route to an answer, and runs computations exactly or in balls. Internal, and
 * free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.solve;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
