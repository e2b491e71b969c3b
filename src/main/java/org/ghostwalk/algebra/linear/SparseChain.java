package org.ghostwalk.algebra.linear;

import com.google.common.primitives.ImmutableIntArray;
import java.util.List;
import java.util.stream.IntStream;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A Markov chain on numbered states. Its weights are probabilities or rates, of which few differ.
 */
public interface SparseChain {
  /** The states that one leads to, and the number of each move's weight. */
  record Row(ImmutableIntArray targets, ImmutableIntArray weights) {
    public int length() {
      return targets.length();
    }
  }

  int size();

  /** Tells whether the chain ends in a state. */
  boolean isFinal(int state);

  /** Returns the moves from a state that is not final. */
  Row row(int state);

  /** Returns the weights, by their numbers. None is zero or negative. */
  List<IExpr> weights();

  /** Returns a number that no move raises. */
  int level(int state);

  /** Returns the states that are not final, ascending. */
  default int[] open() {
    return IntStream.range(0, size()).filter(state -> !isFinal(state)).toArray();
  }
}
