/** The command line and the prompt. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.cli;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
