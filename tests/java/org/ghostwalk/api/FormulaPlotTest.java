package org.ghostwalk.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.ghostwalk.Lab;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.ISymbol;

class FormulaPlotTest {
  private final Lab lab = new Lab();

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          ExtinctionWeight[LatticeWalks[{0,2},T]],{T,0,3} @ (0,0) (1,0.25) (2,0.375) (3,0.453125)
          stored,{T,1/2,3} @ (1,0.25) (2,0.375) (3,0.453125)
          ExtinctionWeight[model],{T,1,3} @ (1,0.25) (2,0.375) (3,0.453125)
          asked[T],{T,1,3} @ (1,0.25) (2,0.375) (3,0.453125)
          hidden[],{T,1,3} @ (1,0.25) (2,0.375) (3,0.453125)
          PathWeight[LatticeWalks[{0},T],0,0],{T,0,5,2} @ (0,1) (2,0.5) (4,0.375)
          ExtinctionWeight[LatticeWalks[2*Range[n],1]],{n,2,4} @ (2,0.25) (3,0) (4,0.0625)
          PathWeight[BirthDeathChains[{0},t,{1,0},{0,0}],0,0],{t,1,2} @ (1,0.367879441) (1.008,0.364948146)
          ExtinctionWeight[LatticeWalks[{0,2},1,p]],{p,0,1} @ (0.001,0.000999) (0.008,0.007936)
          """)
  void samplesAreRight(String arguments, String coordinates) throws IOException {
    lab.eval(
        "model=LatticeWalks[{0,2},T]; stored=ExtinctionWeight[model]; "
            + " asked[k_]:=ExtinctionWeight[LatticeWalks[{0,2},k]]; hidden[]:=stored");
    assertThat(tex(arguments, "")).contains("{\n  " + coordinates);
  }

  @Test
  @Tag(Lab.SLOW)
  void tinyValuesComeOutRight() throws IOException {
    // erfc(10) as a difference from 1, and (2T+1) C(2T,T)/(4^T (T+1)) at T = 10^6.
    assertThat(
            tex(
                "1-SurvivorCountLaw[BrownianMotions[{0,20},t]][2],{t,1,2}",
                ",ScalingFunctions->\"Log\""))
        .contains("ymode=log", "(1,2.08848758e-45)");
    assertThat(
            tex(
                "1-ExtinctionWeight[LatticeWalks[{0,2},T]],{T,1,10^6}",
                ",ScalingFunctions->{\"Log\",\"Log\"}"))
        .contains("xmode=log", "(1,0.75) (2,0.625)", "(1000000,0.00112837846)");
    assertThat(tex("Exp[-1000]*t,{t,0,1}", ""))
        .contains("in units of $10^{-435}$", "(1,5.0759589)");
  }

  @Test
  void legendsAreTextOrMathematics() throws IOException {
    assertThat(tex("{p,p^2},{p,0,1}", ",PlotLegends->{\"100% \\\\x\",p^2}"))
        .contains("{100\\% \\textbackslash{}x}", "{$p^{2}$}");
    assertThat(tex("<|alpha->p,\"b_\"->p^2|>,{p,0,1}", "")).contains("{$\\alpha$}", "{b\\_}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          t*q,{t,0,1} @ @ At t=
          t,{t,1,0} @ @ is empty
          t,{1,0,1} @ @ with a symbol
          t,{t,0,1} @ ,ScalingFunctions->{"Log",None} @ above 0
          -t,{t,0,1} @ ,ScalingFunctions->"Log" @ No value is positive
          t,{t,0,1} @ ,ScalingFunctions->"Reverse" @ ScalingFunctions cannot be
          t,{t,0,1} @ ,PlotLegends->{1,2} @ legend names 2
          Binomial[2*t,t],{t,1/3,1/2} @ @ holds none
          """)
  void aBadPlotIsRefusedAndNothingIsWritten(
      String arguments, @Nullable String options, String cause) {
    lab.attempt(
        "FormulaPlot["
            + arguments
            + ","
            + Lab.quoted(folder.resolve("a.svg"))
            + Objects.toString(options, "")
            + "]");
    assertThat(lab.messages())
        .contains("FormulaPlot: ", cause)
        .doesNotContain("fault in Ghostwalk");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void javaPlotsToo() {
    ISymbol t = (ISymbol) lab.eval("t");
    FormulaPlot plot =
        FormulaPlot.of(lab.eval("{t,t^2}"), t, F.C1, F.C100)
            .withLogAxes(true, true)
            .withLegends(List.of(F.stringx("one"), F.stringx("two")));
    assertThat(Picture.formulaPlot(plot, Options.DEFAULT).withWidth(200).svg())
        .contains(">one</text>", ">two</text>");
  }

  @Test
  @Tag(Lab.SLOW)
  void theManualsPlotIsWhatItsExampleDraws() throws IOException {
    Path file = folder.resolve("survival.svg");
    Files.readAllLines(Path.of("docs", "output.md")).stream()
        .filter(line -> line.startsWith(">> ") && line.contains("alive["))
        .forEach(line -> lab.eval(line.substring(3).replace("\"survival.svg\"", Lab.quoted(file))));
    assertThat(file).hasSameTextualContentAs(Path.of("docs", "survival.svg"));
  }

  private String tex(String arguments, String options) throws IOException {
    Path file = folder.resolve("plot.tex");
    lab.eval(
        "FormulaPlot[" + arguments + "," + Lab.quoted(file) + options + ",OverwriteTarget->True]");
    return Files.readString(file).replaceAll("\\)\n  \\(", ") (");
  }
}
