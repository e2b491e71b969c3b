/**
 * Internal, and free to change. Spacetime graphs, lattices, continuous processes, final states and
 * planarity.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.model;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
