package org.ghostwalk.api;

import java.util.List;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A linear recurrence with polynomial coefficients, proven for every n ≥ 0.
 *
 * @param coefficients the polynomials in n that multiply a[n], a[n+1], … in a sum that is zero
 * @param equation that sum, set equal to 0
 * @param initialValues a[0], a[1], …, up to the last that the recurrence does not determine
 */
public record FormRecurrence(List<IExpr> coefficients, IExpr equation, List<IExpr> initialValues) {}
