/**
 * The Symja functions: each reads arguments, calls the Java API and writes the result. Internal,
 * and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.plugin;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
