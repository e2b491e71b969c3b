/** Diagrams and plots, as SVG and TikZ. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.exchange.picture;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
