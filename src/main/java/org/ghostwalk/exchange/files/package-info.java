/**
 * Reads edge lists and matrices, and writes a file whole or not at all. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.exchange.files;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
