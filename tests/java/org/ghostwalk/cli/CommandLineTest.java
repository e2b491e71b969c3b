package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          verify; 3983 final states, 459 of non-zero weight; but c.b = 18
          prescribed; 15 subsystems of 6 equations are inconsistent; twice the annihilation formula's signs: True
          closed-forms; {0,1/16,35/256,403/2048}; 1.09286529364900804705755510500*10^-61
          domain-walls; walls after the sites {2,4,5,8,10,11}; 0->0.229752836974
          involution; Of 12711 candidate castings 4710 cancel in pairs; thm:involution: True
          """)
  void theWorkedScriptsRun(String name, String first, String second) throws IOException {
    Run run =
        Run.ghostwalk(folder, "", Path.of("symbolic", name + ".m").toAbsolutePath().toString());
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains(first, second).doesNotContain("False");
    assertThat(run.status()).isZero();
    if (name.equals("involution")) {
      assertThat(folder.resolve("involution-performance.svg"))
          .hasSameTextualContentAs(Path.of("docs", "annihilation.svg"));
    }
  }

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
  void exitStatuses() throws IOException {
    Run refused = Run.ghostwalk(folder, "Pfaffian[{{1}}]\nPrint[2]");
    assertThat(List.of(refused.status(), refused.out().strip())).containsExactly(1, "2");
    assertThat(
            Run.ghostwalk(folder, "VerifyPfaffian[LatticeWalks[{0,1},2],CheckPlanarity->False]")
                .status())
        .isEqualTo(1);
    assertThat(Run.ghostwalk(folder, "Exit[7]\nPrint[1]")).isEqualTo(new Run(7, "", ""));
    Run mistyped = Run.ghostwalk(folder, "Print[1]\n\nf[1,\n  2+*3]");
    assertThat(List.of(mistyped.status(), mistyped.out())).containsExactly(2, "");
    assertThat(mistyped.err()).contains("line 4, column");
    assertThat(Run.ghostwalk(folder, "", "--frobnicate").status()).isEqualTo(2);
    assertThat(Run.ghostwalk(folder, "", "missing.m").err()).contains("missing.m does not exist");
    assertThat(Run.ghostwalk(folder, "", "--version").out()).matches("Ghostwalk \\d\\S*\\R");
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
  void aLineEndFinishesOnlyACompleteStatement() {
    assertThat(new Script("a=<|1->\n2|>\nb=1.\ni++\nf=#&\nc/.\n d\n-1\n\"x\ny\"", "s").statements())
        .extracting(Statement::line)
        .containsExactly(1, 3, 4, 5, 6, 8, 9);
    assertThatThrownBy(() -> new Script("1\nf[{2},", "s").statements())
        .hasMessageContaining("line 2, column 2");
    assertThatThrownBy(() -> new Script("f[\u201Ca\u201D]", "s"))
        .hasMessageContaining("LEFT DOUBLE QUOTATION MARK");
    assertThat(Prompt.shorten("9".repeat(5000)))
        .hasSizeLessThan(1700)
        .contains("3400 characters not shown");
  }
}
