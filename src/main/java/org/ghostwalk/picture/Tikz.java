package org.ghostwalk.picture;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.format.TexText;

/** Writes a scene as TikZ, in a file that can be compiled alone or input into a paper. */
public final class Tikz {
  /** LaTeX sets {@code \@nodocument} to {@code \relax} at the start of the document. */
  private static final String FRAME =
      """
      %% Compile this file with pdflatex, or \\input it in a document that loads tikz.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\ghostwalkopen{}\\def\\ghostwalkclose{}%%
      \\else
        \\def\\ghostwalkopen{\\documentclass{article}\\usepackage{tikz}%%
          \\usepackage[paperwidth=%spt,paperheight=%spt,margin=0pt]{geometry}\\begin{document}\\noindent}%%
        \\def\\ghostwalkclose{\\end{document}}%%
      \\fi
      \\ghostwalkopen
      \\begin{tikzpicture}[x=1pt,y=1pt,line join=round,every node/.style={font=\\small,inner sep=0pt}]
      \\useasboundingbox %s rectangle %s;
      %s\\end{tikzpicture}%%
      \\ghostwalkclose
      """;

  private Tikz() {}

  /** Returns the file's text. */
  public static String write(Scene scene) {
    StringBuilder body = new StringBuilder();
    for (Scene.Shape shape : scene.shapes()) {
      if (shape instanceof Scene.Stroke stroke) {
        body.append(
            "\\draw[draw=%s,line width=%spt%s] %s;\n"
                .formatted(
                    colour(stroke.colour()),
                    Scene.number(stroke.width()),
                    dashes(stroke.dashes()),
                    Lists.partition(stroke.points(), 8).stream()
                        .map(
                            line ->
                                line.stream().map(Tikz::point).collect(Collectors.joining(" -- ")))
                        .collect(Collectors.joining("\n  -- "))));
      } else if (shape instanceof Scene.Disc disc) {
        body.append(
            "\\draw[draw=%s,line width=%spt%s] %s circle[radius=%s];\n"
                .formatted(
                    colour(disc.outline()),
                    Scene.number(disc.width()),
                    disc.fill().isPresent() ? ",fill=" + colour(disc.fill().getAsInt()) : "",
                    point(disc.centre()),
                    Scene.number(disc.radius())));
      } else if (shape instanceof Scene.Label label) {
        body.append(
            "\\node[anchor=%s] at %s {%s};\n"
                .formatted(
                    label.centred() ? "mid" : "mid west",
                    point(label.at()),
                    label.subscript().isEmpty()
                        ? TexText.escape(label.text())
                        : "$" + label.text() + "_{" + label.subscript() + "}$"));
      }
    }
    Scene.Bounds box = scene.bounds();
    return FRAME.formatted(
        Scene.number(box.right() - box.left() + 1),
        Scene.number(box.top() - box.bottom() + 1),
        point(new Scene.Point(box.left(), box.bottom())),
        point(new Scene.Point(box.right(), box.top())),
        body);
  }

  private static String point(Scene.Point point) {
    return "(" + Scene.number(point.x()) + "," + Scene.number(point.y()) + ")";
  }

  private static String colour(int rgb) {
    return "{rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + ((rgb >> 8) & 255)
        + ";blue,"
        + (rgb & 255)
        + "}";
  }

  private static String dashes(List<Double> lengths) {
    return lengths.isEmpty()
        ? ""
        : IntStream.range(0, lengths.size())
            .mapToObj(i -> (i % 2 == 0 ? "on " : "off ") + Scene.number(lengths.get(i)) + "pt")
            .collect(Collectors.joining(" ", ",dash pattern=", ""));
  }
}
