/**
 * The entry point, {@link org.ghostwalk.Ghostwalk}. With {@code org.ghostwalk.api}, the whole
 * public surface.
 */
@NullMarked
package org.ghostwalk;

import org.jspecify.annotations.NullMarked;
