package org.ghostwalk.picture;

/** A picture that is laid out anew for each width, so that its text keeps its size. */
public interface Drawing {
  /** The width of the text in LaTeX's article class, in points. */
  double COLUMN = 345;

  /** Returns an SVG document that is at most this many points wide. */
  String svg(double width);

  /** Returns a file that pdflatex can compile alone, or a paper can input. */
  String tex(double width);
}
