package org.ghostwalk.particles.process.transition;

import java.util.List;
import org.ghostwalk.algebra.ring.ExpressionReader;
import org.matheclipse.core.interfaces.IExpr;

/**
 * All that the laws of infinitely many particles on the real line need to know: R(x,y) = 1 − E
 * (−θ)^N, for the number N of particles between x and y, and its derivatives.
 */
public interface SmoothKernel {
  /**
   * Returns the derivatives of the orders below a count, in x by row and in y by column.
   *
   * @param y at least x. For R itself either may be infinite, if the starts end on that side
   */
  <E> List<List<E>> derivatives(ExpressionReader<E> reader, IExpr x, IExpr y, int count);

  /**
   * Returns a length s such that no derivative of the orders p and q exceeds 16·√(p!q!)/s^(p+q),
   * and no k-point density 1/s^k. It is 0 if nothing moves at random.
   */
  IExpr scale();

  /**
   * Returns a point on one side (−1 or 1) beyond which there is a particle with a chance below
   * 2^−bits. The starts must end on that side.
   */
  IExpr farthest(int side, int bits);
}
