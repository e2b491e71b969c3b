/**
 * The ring interface, matrices, and the algorithms written once against it. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
