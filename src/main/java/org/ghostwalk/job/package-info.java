/** Size limits, threads, progress and notices. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.job;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
