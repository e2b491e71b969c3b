/** The theorems, and nothing about a particular motion. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.formula;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
