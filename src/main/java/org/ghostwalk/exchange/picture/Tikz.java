package org.ghostwalk.exchange.picture;

import com.google.common.collect.Lists;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a scene as TikZ, in a file that can be compiled alone or input into a paper. */
final class Tikz {
  /** LaTeX sets {@code \@nodocument} to {@code \relax} at the start of the document. */
  private static final String FRAME =
      """
      %% Compile this file with pdflatex, or \\input it in a document that loads %1$s.
      \\expandafter\\ifx\\csname @nodocument\\endcsname\\relax
        \\def\\ghostwalkopen{}\\def\\ghostwalkclose{}%%
      \\else
        \\def\\ghostwalkopen{\\documentclass{article}\\usepackage{%2$s}%%
          \\usepackage[paperwidth=%3$spt,paperheight=%4$spt,margin=0pt]{geometry}\\begin{document}\\noindent}%%
        \\def\\ghostwalkclose{\\end{document}}%%
      \\fi
      \\ghostwalkopen
      \\begin{tikzpicture}[x=1pt,y=1pt,line join=round,font=\\small%5$s]
      \\useasboundingbox %6$s rectangle %7$s;
      %8$s\\end{tikzpicture}%%
      \\ghostwalkclose
      """;

  private Tikz() {}

  /** Returns the file's text, scaled down to a width if its labels have made it wider. */
  static String write(Scene scene, double width) {
    return file("tikz", scene.bounds(), width, commands(scene));
  }

  static String commands(Scene scene) {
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
      } else if (shape instanceof Scene.Block block) {
        Scene.Bounds box = block.bounds();
        body.append(
            "\\fill[fill=%s] %s rectangle %s;\n"
                .formatted(
                    colour(block.colour()),
                    point(new Scene.Point(box.left(), box.bottom())),
                    point(new Scene.Point(box.right(), box.top()))));
      } else if (shape instanceof Scene.Label label) {
        String anchor =
            switch (label.anchor()) {
              case START -> "mid west";
              case MIDDLE -> "mid";
              case END -> "mid east";
              case UPRIGHT -> "mid,rotate=90";
            };
        body.append(
            "\\node[inner sep=0pt,anchor=%s] at %s {%s};\n"
                .formatted(anchor, point(label.at()), label.text().tex()));
      }
    }
    return body.toString();
  }

  /** Returns a file of one picture, whose commands need a package. */
  static String file(String library, Scene.Bounds box, double width, String body) {
    double scale = Math.min(1, width / box.width());
    boolean ams =
        Stream.of("\\text{", "\\binom", "\\operatorname", "\\begin{pmatrix}", "\\begin{aligned}")
            .anyMatch(body::contains);
    return FRAME.formatted(
        library + (ams ? " and amsmath" : ""),
        library + (ams ? ",amsmath" : ""),
        Scene.number(scale * box.width() + 1),
        Scene.number(Math.max(2 * Text.FONT, scale * box.height() + 1)),
        scale < 1
            ? ",scale="
                + BigDecimal.valueOf(scale).setScale(3, RoundingMode.DOWN)
                + ",transform shape"
            : "",
        point(new Scene.Point(box.left(), box.bottom())),
        point(new Scene.Point(box.right(), box.top())),
        body);
  }

  private static String point(Scene.Point point) {
    return "(" + Scene.number(point.x()) + "," + Scene.number(point.y()) + ")";
  }

  static String colour(int rgb) {
    return "{rgb,255:red,"
        + (rgb >> 16)
        + ";green,"
        + ((rgb >> 8) & 255)
        + ";blue,"
        + (rgb & 255)
        + "}";
  }

  static String dashes(List<Double> lengths) {
    return lengths.isEmpty()
        ? ""
        : IntStream.range(0, lengths.size())
            .mapToObj(i -> (i % 2 == 0 ? "on " : "off ") + Scene.number(lengths.get(i)) + "pt")
            .collect(Collectors.joining(" ", ",dash pattern=", ""));
  }
}
