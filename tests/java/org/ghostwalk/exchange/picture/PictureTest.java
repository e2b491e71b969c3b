package org.ghostwalk.exchange.picture;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PictureTest {
  private static final String AWKWARD =
      "SpacetimeGraph[{\"<a&b>\"->\"x_1%\",\"\\\\input{f}$#\"->\"x_1%\"},{\"<a&b>\",\"\\\\input{f}$#\"},{\"x_1%\"}]";

  private final Lab lab = new Lab();

  @TempDir Path folder;

  @Test
  void namesStayText() throws Exception {
    assertThat(Drawn.read(draw(AWKWARD, "a.svg")).texts())
        .contains("<a&b>", "x_1%", "\\input{f}$#");
    assertThat(Files.readString(draw(AWKWARD, "a.tex")))
        .contains(
            "{\\textless{}a\\&b\\textgreater{}}",
            "{x\\_1\\%}",
            "{\\textbackslash{}input\\{f\\}\\$\\#}");
  }

  @Test
  void everyKindIsDrawnWithItsMarks() throws Exception {
    lab.eval("c=Castings[LatticeWalks[{0,2,4,6},3],{1,5},{{3,3}}]");
    assertThat(Files.readString(draw("First[Select[c,Involution[#]=!=#&]]", "f.svg")))
        .contains("Failed casting", "Its partner", "stroke=\"#cc0000\"");
    assertThat(Files.readString(draw("First[Select[c,Involution[#]===#&]]", "s.svg")))
        .contains("Successful casting")
        .doesNotContain("#cc0000");
    assertThat(
            Files.readString(
                draw("RandomPerformance[" + Lab.FUNNEL + ",RandomSeeding->1]", "p.svg")))
        .contains("ghost pair 2", "stroke-dasharray");
    assertThat(Files.readString(draw("PlanarityCheck[LatticeWalks[{0,1},2]]", "w.svg")))
        .contains("Not planar");
    assertThat(
            Files.readString(draw("First[CoalescencePerformances[" + Lab.FUNNEL + "]]", "c.svg")))
        .contains("stroke-dasharray");
  }

  @Test
  void weightsAreMathematicsAndLettersAreKept() throws IOException {
    assertThat(
            Files.readString(draw("SpacetimeGraph[{{\"Ł\",x1,(1-p)^2/3}},{\"Ł\"},{x1}]", "m.tex")))
        .contains("{$\\frac{(1 - p)^{2}}{3}$}", "{\\L{}}", "{x1}");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void ghostsStartAndEndOnVerticesAndCrossNoLabel(int seed) throws Exception {
    Drawn funnel =
        Drawn.read(
            draw("RandomPerformance[" + Lab.FUNNEL + ",RandomSeeding->" + seed + "]", "f.svg"));
    List<Point2D> vertices =
        funnel.all("circle").stream().map(dot -> Drawn.point(dot, "cx", "cy")).toList();
    // The legend's samples are the level lines.
    List<List<Point2D>> ghosts =
        funnel.all("polyline").stream()
            .filter(line -> line.hasAttribute("stroke-dasharray"))
            .map(Drawn::points)
            .filter(line -> line.get(0).getY() != line.get(1).getY())
            .toList();
    assertThat(ghosts)
        .hasSize(4)
        .allSatisfy(line -> assertThat(vertices).contains(line.get(0), Iterables.getLast(line)));
    assertThat(funnel.texts()).contains("v", "lo", "hi", "a1", "b2");
    for (Element text : funnel.all("text")) {
      Point2D at = Drawn.point(text, "x", "y");
      Rectangle2D box = new Rectangle2D.Double(at.getX() - 2.5, at.getY() - 7, 5, 7);
      for (Element line : funnel.all("polyline")) {
        List<Point2D> p = Drawn.points(line);
        assertThat(IntStream.range(1, p.size()))
            .as(text.getTextContent())
            .noneMatch(
                i ->
                    box.intersectsLine(
                        p.get(i - 1).getX(),
                        p.get(i - 1).getY(),
                        p.get(i).getX(),
                        p.get(i).getY()));
      }
    }
  }

  @Test
  void aDiagramIsCroppedAndFitsItsColumn() throws Exception {
    lab.eval("run=RandomPerformance[LatticeWalks[2*Range[12],20],RandomSeeding->3]");
    Drawn run = Drawn.read(draw("run", "run.svg"));
    assertThat(run.width()).isBetween(300.0, 345.0);
    assertThat(run.isUnscaled()).isTrue();
    // The graph reaches −18, and no path comes near.
    assertThat(run.texts()).contains("x12", "20").doesNotContain("−10", "−15");
    lab.eval("SpacetimeDiagram[run," + Lab.quoted(folder.resolve("wide.svg")) + ",ImageSize->500]");
    assertThat(Drawn.read(folder.resolve("wide.svg")).width()).isBetween(450.0, 500.0);
    lab.refuses(
        "SpacetimeDiagram[run," + Lab.quoted(folder.resolve("no.svg")) + ",ImageSize->5]",
        "from 150");
  }

  @Test
  void noTwoGhostPairsShareAPen() {
    assertThat(IntStream.range(0, 200).mapToObj(pair -> Pen.ghost(pair, false)))
        .doesNotHaveDuplicates();
    assertThat(IntStream.range(0, 7).mapToObj(pair -> Pen.ghost(pair, false).dashes()))
        .doesNotHaveDuplicates();
  }

  @Test
  void filesAreNeverLost() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.svg"), "precious");
    String call = "SpacetimeDiagram[LatticeWalks[{0},1]," + Lab.quoted(file);
    lab.refuses(call + "]", "exists", "OverwriteTarget");
    lab.refuses(
        "SpacetimeDiagram[1," + Lab.quoted(file) + ",OverwriteTarget->True]", "not a model");
    lab.refuses(
        "SpacetimeDiagram[LatticeWalks[{0},1]," + Lab.quoted(folder.resolve("no/a.svg")) + "]",
        "folder");
    lab.engine().setFileSystemEnabled(false);
    lab.refuses(call + ",OverwriteTarget->True]", "does not allow file access");
    assertThat(file).hasContent("precious");
    lab.engine().setFileSystemEnabled(true);
    lab.eval(call + ",OverwriteTarget->True]");
    assertThat(Files.readString(file)).contains("<svg");
    assertThat(folder.toFile().list()).containsExactly("kept.svg");
  }

  private Path draw(String what, String name) {
    lab.eval("SpacetimeDiagram[" + what + "," + Lab.quoted(folder.resolve(name)) + "]");
    return folder.resolve(name);
  }
}
