package org.ghostwalk.plugin.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Lab.REPAIRS)
class FilesTest {
  @TempDir Path folder;
  private final Lab lab = Lab.withRepairs();

  @Test
  void getGivesANoticeOfAnExponentOutsideStringsAndComments() throws IOException {
    lab.eval("Get[" + Lab.quoted(Files.writeString(folder.resolve("a.m"), "{1,1.5e-05}")) + "]");
    assertThat(lab.notices()).contains("a.m", "1.5*^-05");
    lab.eval(
        "Get["
            + Lab.quoted(Files.writeString(folder.resolve("b.m"), "(* 1e-3 *) {\"1e-3\",1.5*^-5}"))
            + "]");
    assertThat(lab.notices()).isEmpty();
  }

  @Test
  void importPointsToReadMatrix() {
    lab.refuses("Import[\"m.csv\"]", "ReadMatrix");
  }

  @Test
  void exportSavesAPictureInItsTwoFormatsAndNoOther() {
    lab.eval("p=FormulaPlot[t,{t,0,1}]");
    for (String name : List.of("p.svg", "p.tex", "p.png")) {
      lab.attempt("Export[" + Lab.quoted(folder.resolve(name)) + ",p]");
    }
    assertThat(lab.messages()).contains("SVG or TeX");
    assertThat(folder.resolve("p.svg")).content().startsWith("<?xml").endsWith("</svg>\n");
    assertThat(folder.resolve("p.tex")).content().contains("\\begin{axis}");
    assertThat(folder.resolve("p.png")).doesNotExist();
  }
}
