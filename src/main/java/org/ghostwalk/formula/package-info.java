/**
 * Internal, and free to change. The ghost determinant, the Pfaffian formulas, survivor laws and
 * closed forms.
 */
@ApiStatus.Internal
@NullMarked
package org.ghostwalk.formula;

import org.jetbrains.annotations.ApiStatus;
import org.jspecify.annotations.NullMarked;
