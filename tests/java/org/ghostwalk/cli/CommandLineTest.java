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
          densities; {1/2,1/4}; forms agree: True
          boundaries; {1,1,3,14,84,594}; t^(-9/2)
          domain-walls; walls after the sites {2,4,5,8,10,11}; 0->0.229752836974
          involution; Of 12711 candidate castings 4710 cancel in pairs; thm:involution: True
          """)
  void theWorkedScriptsRun(String name, String first, String second) throws IOException {
    Run run =
        Run.ghostwalk(folder, "", Path.of("symbolic", name + ".m").toAbsolutePath().toString());
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("Notice: The starts {a,b,c,d}"));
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
  void slipsGetANoticeAndSymjasFailuresAStatus() throws IOException {
    Run slips =
        Run.ghostwalk(
            folder,
            "",
            "--format",
            "json",
            "-e",
            "1e-3;",
            "ExtinctionWieght[1];",
            "Quiet[Pfafian[1e-3]];Module[{pfaffian=Sin},pfaffian[1]];g[pfafian_]:=pfafian[1];",
            "Print[1]",
            "job.m;",
            "?SurvivorC*",
            "job.wl");
    assertThat(slips.err().lines()).hasSize(3).allMatch(line -> line.startsWith("Notice: "));
    assertThat(slips.err())
        .contains("Write 1*^-3", "Did you mean ExtinctionWeight?", "Leave out the -e");
    assertThat(slips.out().lines().skip(3).limit(4))
        .containsExactly("1", "null", "SurvivorCorrelation", "SurvivorCountLaw");
    assertThat(slips.status()).isZero();
    assertThat(Run.ghostwalk(folder, "1+1").err()).contains("only what it Prints");
    assertThat(Run.ghostwalk(folder, "N=4").status()).isEqualTo(1);
    assertThat(Run.ghostwalk(folder, "f[n_]:=1+f[n+1]; f[1]").status()).isEqualTo(1);
    assertThat(Run.ghostwalk(folder, "TimeConstrained[Exit[7],60]").status()).isEqualTo(7);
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

  @Test
  void aRealThatReachesAFormInDoublesGetsANotice() throws IOException {
    String define = "f=ExtinctionWeight[BrownianMotions[{0,1,2,3},t]];k[t_]=f;";
    assertThat(
            Run.ghostwalk(
                    folder,
                    "",
                    "-e",
                    define,
                    "k[2.]",
                    "Table[f,{t,1.,2.}]",
                    "1.*(f/.t->2)",
                    "x=f/.t->2;x+1.",
                    "Function[t,Evaluate[f]][2.]",
                    "t=2.;f")
                .err()
                .lines())
        .hasSize(6)
        .allMatch(line -> line.contains("computed in doubles"));
    assertThat(
            Run.ghostwalk(
                    folder,
                    "",
                    "-e",
                    define,
                    "N[k[2.]]",
                    "k[2]",
                    "2.*f",
                    "f/.t->2.",
                    "Table[N[f],{t,1.,2.}]")
                .err())
        .isEmpty();
  }
}
