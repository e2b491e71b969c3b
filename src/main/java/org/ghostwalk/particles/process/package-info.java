/**
 * What a process declares: its space, its moves, and the forms of its law at a time. Internal, and
 * free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.process;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
