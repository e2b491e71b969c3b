/**
 * The questions about a model at a time, and the routes that answer them. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.question;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
