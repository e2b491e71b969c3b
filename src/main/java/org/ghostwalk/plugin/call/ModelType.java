package org.ghostwalk.plugin.call;

import java.util.List;
import java.util.function.Function;
import org.ghostwalk.api.Model;

/**
 * One kind of model, as Symja's users write it.
 *
 * @param time what the second argument means
 * @param reader makes the motion from a call; {@link Models#read} adds the boundary and the
 *     reaction
 */
public record ModelType(
    Signature signature, List<Option> options, Time time, Function<Call, Model> reader) {
  /** How a model measures time. */
  public enum Time {
    /** The second argument is a number of steps. */
    STEPS,
    /** The second argument is a real time. */
    CONTINUOUS,
    /** No argument is a time: the paths run from sources to targets. */
    NONE
  }

  public String name() {
    return signature.name();
  }
}
