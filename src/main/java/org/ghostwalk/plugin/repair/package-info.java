/**
 * Replacements for those built-ins of Symja's that lose files or digits. A host has them only if it
 * asks. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.plugin.repair;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
