package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The status with which the command line exits. */
@Tag(Lab.SLOW)
class ExitStatusTest {
  @TempDir Path folder;

  @Test
  void aRefusalGivesStatusOneAndTheScriptGoesOn() throws IOException {
    Run refused = Run.ghostwalk(folder, "Pfaffian[{{1}}]\nPrint[2]");
    assertThat(List.of(refused.status(), refused.out().strip())).containsExactly(1, "2");
  }

  @Test
  void aFailedVerificationGivesStatusOne() throws IOException {
    assertThat(
            Run.ghostwalk(folder, "VerifyPfaffian[LatticeWalks[{0,1},2],CheckPlanarity->False]")
                .status())
        .isEqualTo(1);
  }

  @Test
  void exitEndsTheScriptWithItsStatus() throws IOException {
    assertThat(Run.ghostwalk(folder, "Exit[7]\nPrint[1]")).isEqualTo(new Run(7, "", ""));
  }

  @Test
  void aSyntaxErrorGivesStatusTwoBeforeAnythingRuns() throws IOException {
    Run mistyped = Run.ghostwalk(folder, "Print[1]\n\nf[1,\n  2+*3]");
    assertThat(List.of(mistyped.status(), mistyped.out())).containsExactly(2, "");
    assertThat(mistyped.err()).contains("line 4, column");
  }

  @Test
  void anUnknownFlagGivesStatusTwo() throws IOException {
    assertThat(Run.ghostwalk(folder, "", "--frobnicate").status()).isEqualTo(2);
  }

  @Test
  void assigningToAProtectedSymbolGivesStatusOne() throws IOException {
    assertThat(Run.ghostwalk(folder, "N=4").status()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"f[]:=(N=4); f[]", "TimeConstrained[N=4,60]"})
  void aFailedAssignmentWithinACallGivesStatusOne(String script) throws IOException {
    assertThat(Run.ghostwalk(folder, script).status()).isEqualTo(1);
  }

  @Test
  void anEndlessRecursionGivesStatusOne() throws IOException {
    assertThat(Run.ghostwalk(folder, "f[n_]:=1+f[n+1]; f[1]").status()).isEqualTo(1);
  }

  @Test
  void exitWorksUnderATimeLimit() throws IOException {
    assertThat(Run.ghostwalk(folder, "TimeConstrained[Exit[7],60]").status()).isEqualTo(7);
  }

  @Test
  void harmlessMessagesAndQuietOnesLeaveStatusZero() throws IOException {
    Run run = Run.ghostwalk(folder, "Quiet[N=4]; a=Check[1,2]; Clear[N]; Print[1]");
    assertThat(run.err()).contains("Protected");
    assertThat(run.status()).isZero();
  }
}
