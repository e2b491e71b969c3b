/**
 * The linear system that shows a prescribed pair to have no formula. Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.paper.prescribed;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
