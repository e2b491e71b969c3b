package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notices for input that is probably not what was meant. */
@Tag(Lab.SLOW)
class LikelyTyposTest {
  @TempDir Path folder;

  @Test
  void likelyTyposGetANoticeAndStatusZero() throws IOException {
    Run typos =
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
    assertThat(typos.err().lines()).hasSize(3).allMatch(line -> line.startsWith("Notice: "));
    assertThat(typos.err())
        .contains("Write 1*^-3", "Did you mean ExtinctionWeight?", "Leave out the -e");
    assertThat(typos.out().lines().skip(3).limit(4))
        .containsExactly("1", "null", "SurvivorCorrelation", "SurvivorCountLaw");
    assertThat(typos.status()).isZero();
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
