/** Internal, and free to change. The command line and the prompt. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.cli;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
