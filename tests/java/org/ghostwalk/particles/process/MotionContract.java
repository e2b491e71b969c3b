package org.ghostwalk.particles.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every motion must do. A new motion gets a subclass in {@link MotionsTest}. */
abstract class MotionContract {
  private final Lab lab = new Lab();

  private final String model;
  private final String places;

  /**
   * Takes a motion's example.
   *
   * @param model three particles with probabilities as weights, up to the closing bracket
   * @param places its first start, and two positions that can hold survivors
   */
  MotionContract(String model, String places) {
    this.model = model;
    this.places = places;
  }

  @BeforeEach
  void define() {
    lab.eval(
        "m="
            + model
            + "]; mixed="
            + model
            + ",AnnihilationProbability->1/3,InitialDensity->{1,1/2,1}]; {x,y,z}="
            + places
            + "; o=WorkingPrecision->25");
  }

  @Test
  void countLawsAddUpToOne() {
    lab.close("Total[Values[SurvivorCountLaw[m,o]]]", "1", 22);
    lab.close("Total[Values[SurvivorCountLaw[mixed,o]]]", "1", 22);
  }

  @Test
  @Tag(Lab.SLOW)
  void aConstantProductIsTheCountLawsGeneratingFunction() {
    lab.close(
        "SurvivorProduct[mixed,3&,o]", "Total[Values[SurvivorCountLaw[mixed,o]]*3^Range[0,3]]", 22);
  }

  @Test
  void aLoneParticleFollowsItsPathWeight() {
    lab.close(
        "SurvivorCorrelation[Append[m,InitialDensity->{1,0,0}],{y},o]", "PathWeight[m,x,y,o]", 22);
  }

  /** Thinning a coalescing system by a half gives the annihilating one from half the starts. */
  @Test
  void annihilationIsThinnedCoalescence() {
    lab.close(
        "4*SurvivorCorrelation[Append[m,InitialDensity->1/2],{y,z},o]",
        "SurvivorCorrelation[Append[m,AnnihilationProbability->0],{y,z},o]",
        22);
  }

  @Test
  void anImpossibleOutcomeIsExactlyZero() {
    lab.same(
        "{SurvivorWeight[mixed,{y,y},o],SurvivorCountLaw[Append[m,InitialDensity->{1,0,1}],o][3]}",
        "{0,0}");
  }

  @Test
  @Tag(Lab.SLOW)
  void itCanBePlotted(@TempDir Path folder) {
    lab.eval("SurvivorPlot[m," + Lab.quoted(folder.resolve("plot.svg")) + "]");
    assertThat(folder.resolve("plot.svg")).content().contains("number of survivors");
  }
}
