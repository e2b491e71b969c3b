package org.ghostwalk.exchange.picture;

import java.util.List;
import org.ghostwalk.RefusalException;
import org.matheclipse.core.interfaces.IExpr;

/** A picture that is laid out anew for each width, so that its text keeps its size. */
public interface Drawing {
  /** The width of the text in LaTeX's article class, in points. */
  double COLUMN = 345;

  /** Returns an SVG document that is at most this many points wide. */
  String svg(double width);

  /** Returns a file that pdflatex can compile alone, or a paper can input. */
  String tex(double width);

  /** Returns the same without its ghosts, if it has any. */
  default Drawing withoutGhosts() {
    return this;
  }

  /** Returns the same with other names for the axes of its last charts, two for each. */
  default Drawing withAxisLabels(List<IExpr> labels) {
    throw new RefusalException("A diagram has no axes to name. Only a plot takes labels.");
  }
}
