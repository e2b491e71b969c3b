/**
 * The Markov chain of the particles themselves. It needs no planarity, and knows no Pfaffian.
 * Internal, and free to change.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.particles.chain;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
