/** Arithmetic modulo primes, interpolation and Chinese remainders. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.modular;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
