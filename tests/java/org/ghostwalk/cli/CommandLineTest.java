package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag(Lab.SLOW)
class CommandLineTest {
  @TempDir Path folder;

  @Test
  void valuesArePrintedWholeWithRightDigits() throws IOException {
    Run run =
        Run.ghostwalk(
            folder,
            "",
            "-e",
            "y=ExtinctionWeight(BrownianMotions({0,3},2,{5,3/2}),WorkingPrecision->30);",
            "Round(y*10^25)",
            "-e",
            "-x",
            "{1.5*^-200,1-0.25*x^0.5}",
            "TeXForm(BesselI(12,x))",
            "Range(100)");
    assertThat(run.out().lines().limit(4))
        .containsExactly(
            "3173105078629141028295349", "-x", "{1.5*10^-200,1-0.25*Sqrt(x)}", "I_{12}(x)");
    assertThat(run.out().lines()).hasSize(5);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aMissingScriptIsNamed() throws IOException {
    assertThat(Run.ghostwalk(folder, "", "missing.m").err()).contains("missing.m does not exist");
  }

  @Test
  void theVersionIsPrinted() throws IOException {
    assertThat(Run.ghostwalk(folder, "", "--version").out()).matches("Ghostwalk \\d\\S*\\R");
  }

  @Test
  void aScriptThatPrintsNothingGetsANotice() throws IOException {
    assertThat(Run.ghostwalk(folder, "1+1").err()).contains("only what it Prints");
  }

  @Test
  void longValuesNeitherOverflowNorFloodTheOutput() throws IOException {
    Run stored =
        Run.ghostwalk(
            folder,
            "",
            "-e",
            "x=ExtinctionWeight[LatticeWalks[2*Range[20],60]];",
            "x*1.0",
            "Pfaffian[Table[i*j,{i,300},{j,300}]]");
    assertThat(stored.out()).startsWith("0.158931054962506").hasSizeLessThan(200);
  }

  @Test
  void installAloneReplacesNothing() throws IOException {
    Path host =
        Files.writeString(
            folder.resolve("Host.java"),
            """
            public class Host {
              public static void main(String[] arguments) {
                org.ghostwalk.Ghostwalk.install();
                var symja = new org.matheclipse.core.eval.ExprEvaluator();
                System.out.println(symja.eval("TeXForm(BesselI(12,x))"));
                org.ghostwalk.Ghostwalk.installWithRepairs();
                System.out.println(symja.eval("TeXForm(BesselI(12,x))"));
              }
            }
            """);
    assertThat(Run.java(folder, "", List.of(host.toString())).out())
        .containsSubsequence("I_12", "I_{12}");
  }

  @Test
  void scriptsAsPeopleSaveThem() throws IOException {
    Files.writeString(
        folder.resolve("a.wls"),
        "#!/usr/bin/env ghostwalk\r\n"
            + "sin = 5 \u2212\u00A02 (* \"[ *)\r\n"
            + "Print[sin +\r\n"
            + " 1, \"é\u2212\"]\r\n"
            + "If[False, Get[\"a.wls\"]]",
        StandardCharsets.UTF_16);
    assertThat(Run.ghostwalk(folder, "", "a.wls"))
        .isEqualTo(new Run(0, "4é\u2212" + System.lineSeparator(), ""));
  }

  @Test
  void thePromptShortensALongValue() {
    assertThat(Session.shorten("9".repeat(5000)))
        .hasSizeLessThan(1700)
        .contains("3400 characters not shown");
  }
}
