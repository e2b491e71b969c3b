package org.ghostwalk.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HugeInputTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pfaffian[m]",
        "PfaffianMinors[m,2]",
        "PolynomialDet[m]",
        "RationalSolve[m,m]",
        "SmallestInconsistentSubsystems[m,{1}]"
      })
  void aHugeSparseArrayIsRefusedBeforeItIsFilledIn(String call) {
    lab.eval("m=SparseArray[{{1,2}->1,{2,1}->-1},{10^5,10^5}];");
    lab.attempt(call + ";");
    assertThat(lab.messages()).contains("too large", "SizeLimit");
  }

  @Test
  void aSmallSparseArrayIsRead() {
    lab.same("Pfaffian[SparseArray[{{1,2}->x,{2,1}->-x},{2,2}]]", "x");
  }

  @Test
  void aLongWindowInClosedFormIsRefused() {
    lab.refuses("SurvivorCountLaw[ContinuousWalks[All,t],Interval[{0,200}]]", "too large");
  }

  @Test
  void aRingWithTooManyStartsNamesAFixedLimit() {
    lab.refuses("ExtinctionWeight[LatticeWalks[All,2,PeriodicBoundary->10^9]]", "10^6 starts");
    assertThat(lab.messages()).doesNotContain("SizeLimit");
  }

  @Test
  void aValuePastEveryAxisIsRefused(@TempDir Path folder) {
    lab.refuses(
        "FormulaPlot[Exp[Exp[x]],{x,0,100}," + Lab.quoted(folder.resolve("a.svg")) + "]",
        "cannot be plotted");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Pfaffian[{{0,1},{-1,0}},Modulus->-10^3000]",
        "ReadMatrix[StringJoin[Table[\"folder/\",400]]]",
        "CoalescenceProbability[LatticeWalks[{0,2},2,AnnihilationProbability->0],Table[1,1000]]"
      })
  void aRefusalShortensALongArgument(String call) {
    lab.refuses(call, "…");
    assertThat(lab.messages()).hasSizeLessThan(600);
  }
}
