/**
 * Internal, and free to change. Text in and out: decoding, edge lists, TeX, JSON and input form.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.text;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
