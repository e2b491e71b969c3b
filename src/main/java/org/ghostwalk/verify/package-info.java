/**
 * Internal, and free to change. Checks of the identities, and the prescribed-annihilation system.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.verify;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
