/** A question put to a model. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.question;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
