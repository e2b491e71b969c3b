package org.ghostwalk.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PictureTest {
  private static final String AWKWARD =
      "SpacetimeGraph[{\"<a&b>\"->\"x_1%\",\"\\\\input{f}$#\"->\"x_1%\"},{\"<a&b>\",\"\\\\input{f}$#\"},{\"x_1%\"}]";

  private final Lab lab = new Lab();

  @TempDir Path folder;

  @Test
  void namesStayText() throws Exception {
    assertThat(parse(draw(AWKWARD, "a.svg")).getDocumentElement().getTextContent())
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
    for (String model :
        List.of(
            "LatticeWalks[{0,2,4},5]",
            "BrownianMotions[{0,1},2]",
            "ContinuousWalks[{0,1},2]",
            "BirthDeathChains[{0,1},1,{1,1,0},{0,1,1}]",
            Lab.FUNNEL + "/.{a->1/2,b->1/2}")) {
      lab.eval(
          "SurvivorPlot["
              + model
              + ","
              + Lab.quoted(folder.resolve("plot.svg"))
              + ",OverwriteTarget->True]");
      assertThat(parse(folder.resolve("plot.svg")).getDocumentElement().getTagName())
          .isEqualTo("svg");
    }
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

  private static Document parse(Path file) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    return factory.newDocumentBuilder().parse(file.toFile());
  }
}
