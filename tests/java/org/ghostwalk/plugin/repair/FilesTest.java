package org.ghostwalk.plugin.repair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ghostwalk.Lab;
import org.ghostwalk.exchange.text.InputForm;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @ParameterizedTest
  @ValueSource(strings = {"N[Pi+I*E,30]*{1,x}", "SparseArray[{{1,2}->3,{2,1}->-3}]"})
  void putKeepsComplexBigFloatsAndSparseArrays(String value) {
    String file = Lab.quoted(folder.resolve("value.m"));
    lab.eval("Put[" + value + "," + file + "]");
    assertThat(InputForm.write(lab.eval("Get[" + file + "]")))
        .isEqualTo(InputForm.write(lab.eval(value)))
        .doesNotContain("elements", "Complex");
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
