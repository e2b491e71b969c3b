package org.ghostwalk.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;

class NoticeTest {
  private final Lab lab = new Lab();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          ExtinctionWeight[LatticeWalks[{0,2},1,2]]; outside [0,1]
          ExtinctionWeight[LatticeWalks[{},1]]; no particles
          ExtinctionWeight[LatticeWalks[{0,2},1,"p"]]; is a string
          PathWeight[SpacetimeGraph[{{x,y,"w"}},{x},{y}],x,y]; is a string
          SurvivorCountLaw[SpacetimeGraph[{y->x},{x},{y}]]; No path
          SurvivorCountLaw[NorthEastPaths[{{1,1}},{{0,5}}]]; No path
          ExtinctionWeight[BrownianMotions[{a,b},t]]; as listed
          SurvivorWeight[BrownianMotions[{0,1},t],{y,z}]; as listed
          SurvivorCountLaw[LatticeWalks[{0,2},3,EdgeWeight->(If[#3<0,0,1/2]&)]]; are lost too
          """)
  void aNoticeIsOneLineThatQuietHidesAndCheckIgnores(String call, String text) {
    IExpr value = lab.eval("Check[" + call + ",$Failed]");
    assertThat(lab.notices().lines()).singleElement().asString().contains(text);
    assertThat((Object) lab.eval("Quiet[" + call + "]")).isEqualTo(value).isNotEqualTo(S.$Failed);
    assertThat(lab.notices()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "SurvivorCountLaw[LatticeWalks[{0,2},3,{2,-1}]]",
        "SurvivorCountLaw[LatticeWalks[{0,2},3,{1,1}]]",
        "ExtinctionWeight[BrownianMotions[{a,a+1},t]]",
        "SurvivorCountLaw[LatticeWalks[{0,2},3,AbsorbingWall->-1]]",
        "PathWeight[LatticeWalks[{0},2,{1/3,1/3}],0,0]"
      })
  void soundInputGetsNone(String call) {
    lab.eval(call);
    assertThat(lab.notices()).isEmpty();
  }

  @Test
  void anAssumedOrderIsToldOnce() {
    List<Boolean> told =
        Stream.of("Quiet[%s]", "%s", "%s", "{%s,ExtinctionWeight[BrownianMotions[{b,c},t]]}")
            .map(
                input -> {
                  lab.eval(input.formatted("ExtinctionWeight[BrownianMotions[{a,b},t]]"));
                  return !lab.notices().isEmpty();
                })
            .toList();
    assertThat(told).containsExactly(false, true, false, true);
  }
}
