/** Values as text: TeX, JSON and input form. Internal, and free to change. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.exchange.text;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
