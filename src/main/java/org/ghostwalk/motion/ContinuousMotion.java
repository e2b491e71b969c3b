package org.ghostwalk.motion;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.space.Line;
import org.matheclipse.core.interfaces.IExpr;

/** Motion in continuous time. All parameters are held in exact form. */
public interface ContinuousMotion extends Motion {
  /** Returns the starting positions, ascending. */
  List<IExpr> sources();

  /** Returns the time and every other parameter but the sources. */
  List<IExpr> parameters();

  @Override
  default int actors() {
    return sources().size();
  }

  /** Tells whether no parameter is symbolic. */
  default boolean isNumeric() {
    return Stream.concat(sources().stream(), parameters().stream()).allMatch(Line::isConstant);
  }
}
