/** Internal, and free to change. Ball arithmetic, and answers with right digits. */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.numeric;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
