/**
 * What is known between indeterminates: reciprocals, roots and exponentials. Internal, and free to
 * change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.algebra.ring.relation;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
