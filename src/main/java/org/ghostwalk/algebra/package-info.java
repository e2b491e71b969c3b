/** Internal, and free to change. Rings, polynomials, determinants and Pfaffians. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
