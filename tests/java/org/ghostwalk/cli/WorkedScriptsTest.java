package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The scripts in the folder symbolic. */
@Tag(Lab.SLOW)
class WorkedScriptsTest {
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
          identities; Stars of 2 to 6 walkers: {True,True,True,True,True}; heat equation: True
          boundaries; {1,1,3,14,84,594}; t^(-9/2)
          waiting; 4abc/n steps: True; {True,True,True,True,True,True,True}
          persistence; 0.5903344706; {0.185,0.187}
          diffusions; 0.02037970954; (1*2*3): True
          domain-walls; walls after the sites {2,4,5,8,10,11}; 0->0.229752836974
          involution; Of 12711 candidate castings 4710 cancel in pairs; thm:involution: True
          """)
  void theWorkedScriptsRun(String name, String first, String second) throws IOException {
    Run run =
        Run.ghostwalk(folder, "", Path.of("symbolic", name + ".m").toAbsolutePath().toString());
    assertThat(run.err().lines())
        .allMatch(line -> line.matches("Notice: The (starts|intervals) .* are taken .*"));
    assertThat(run.out()).contains(first, second).doesNotContain("False");
    assertThat(run.status()).isZero();
    if (name.equals("involution")) {
      assertThat(folder.resolve("involution-performance.svg"))
          .hasSameTextualContentAs(Path.of("docs", "annihilation.svg"));
    }
  }
}
