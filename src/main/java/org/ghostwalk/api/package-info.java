/**
 * The typed Java API. Start from {@link org.ghostwalk.api.Model} and {@link
 * org.ghostwalk.api.Formulas}.
 *
 * <p>Every object is immutable and thread-safe. Weights, positions and results are Symja
 * expressions. A method throws {@link org.ghostwalk.RefusalException} for bad or oversized input,
 * and {@link java.util.concurrent.CancellationException} if its thread is interrupted.
 */
@NullMarked
package org.ghostwalk.api;

import org.jspecify.annotations.NullMarked;
