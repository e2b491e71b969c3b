package org.ghostwalk.exchange.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.Lab;
import org.ghostwalk.exchange.text.Figure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PictureValueTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rho*Sqrt[t]|ρ√t",
        "Sqrt[1+x]|√(x + 1)",
        "Erfc[x1]/Pi|erfc(x1)/π",
        "x<=2*y|x ≤ 2y",
        "OwenT[h,a]|T(h, a)",
        "2^x^y|2x^(y)"
      })
  void labelsSetMathematics(String label, String shown) {
    assertThat(words(picture("FormulaPlot[t,{t,0,1},AxesLabel->{" + label + ",None}]")))
        .contains(shown);
  }

  @Test
  void texLabelsKeepTheirSigns() {
    assertThat(picture("FormulaPlot[t,{t,0,1},AxesLabel->{\"≤≥→±≈\",OwenT[h,a]}]").tikz())
        .contains("$\\leq$$\\geq$$\\to$$\\pm$$\\approx$", "$T(h, a)$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1/(t-1)|2",
        "1/(t-Sqrt[2])|2",
        "1/(t-Pi)^2|2",
        "Sin[t]/Cos[t]|3",
        "1/(t-1/100)|2",
        "1/((t-Pi)^2+10^-4)|1",
        "Sign[t-Pi]*(6-t)|1",
        "Sin[9*t]|1",
        "1/t|1"
      })
  void aCurveBreaksAtEachPoleAndNowhereElse(String formula, int pieces) {
    assertThat(
            StringUtils.countMatches(
                picture("FormulaPlot[" + formula + ",{t,0,5}]").tikz(), "\\addplot"))
        .isEqualTo(pieces);
  }

  @Test
  void aSurvivorPlotSaysProbabilityOnlyOfProbabilities() {
    assertThat(words(picture("SurvivorPlot[LatticeWalks[{0,2},2]]")))
        .contains("probability")
        .doesNotContain("weight");
    assertThat(words(picture("SurvivorPlot[LatticeWalks[{0,2},2,{1,1}]]")))
        .contains("weight")
        .doesNotContain("probability");
    assertThat(words(picture("SurvivorPlot[LatticeWalks[{0,2},2],AxesLabel->{\"site\",rho}]")))
        .contains("site", "ρ", "number of survivors")
        .doesNotContain("position");
    assertThat(
            words(
                picture("SurvivorPlot[LatticeWalks[{0,2},2],AxesLabel->{{\"count\",P},{x,rho}}]")))
        .contains("count")
        .doesNotContain("number of survivors");
  }

  @Test
  void ghostsCanBeHidden() {
    for (String subject :
        List.of(
            "First[Performances[m,{},{{1,1}}]]",
            "First[Castings[m,{},{{1,1}}]]",
            "First[Select[CoalescencePerformances[m],#[\"Paths\"][[1,2]]==#[\"Paths\"][[2,2]]&]]")) {
      lab.eval("m=LatticeWalks[{0,2},3]");
      assertThat(picture("SpacetimeDiagram[" + subject + "]").svg())
          .as(subject)
          .contains("dasharray");
      assertThat(picture("SpacetimeDiagram[" + subject + ",ShowGhosts->False]").svg())
          .doesNotContain("dasharray", "ghost");
    }
  }

  @Test
  void aValueHoldsWhatTheFilesDoAndNeedsNoFileAccess(@TempDir Path folder) throws IOException {
    String plot = "FormulaPlot[t,{t,0,1}%s,AxesLabel->{\"</template><b>é&amp;\",None}]";
    for (String name : List.of("a.svg", "a.tex")) {
      lab.eval(plot.formatted("," + Lab.quoted(folder.resolve(name))));
    }
    lab.engine().setFileSystemEnabled(false);
    assertThat(picture(plot.formatted("")))
        .isEqualTo(
            new Figure(
                Files.readString(folder.resolve("a.svg")),
                Files.readString(folder.resolve("a.tex"))));
    assertThat(lab.eval(plot.formatted("")).toString()).doesNotContain("<b>");
  }

  private Figure picture(String call) {
    return Figure.of(lab.eval(call)).orElseThrow();
  }

  private static List<String> words(Figure picture) {
    return picture
        .svg()
        .lines()
        .filter(line -> line.startsWith("<text"))
        .map(line -> line.replaceAll("<[^>]*>", ""))
        .toList();
  }
}
