/** Truncated series in ε = t^(−1/2), with polynomial coefficients. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.series;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
