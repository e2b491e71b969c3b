/** The theorems, and nothing about a particular motion. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.formula;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
