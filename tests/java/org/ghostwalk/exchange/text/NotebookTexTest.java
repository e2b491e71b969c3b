package org.ghostwalk.exchange.text;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Wide values in a notebook, and the notations that it shares with a paper. */
class NotebookTexTest {
  private final Lab lab = new Lab();

  private String tex(String input) {
    return NotebookTex.of(lab.eval(input)).orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Expand[(1+x)^30]",
        "Expand[(1/2+x)^30]*y/(1+z)",
        "1/Expand[(1+x)^30]",
        "Range[100]",
        "Sqrt[Expand[(1+x)^30]]",
        "Piecewise[{{Expand[(1+x)^30],x>0}}]",
        "{{Expand[(1+x)^30],1},{2,3}}"
      })
  void aLongFormulaBreaksOverLinesThatFit(String input) {
    List<String> lines =
        Splitter.on(" \\\\ ")
            .splitToList(
                StringUtils.substringBetween(tex(input), "\\begin{aligned}", "\\end{aligned}"));
    assertThat(lines)
        .hasSizeGreaterThan(2)
        .allSatisfy(
            line -> {
              assertThat(TexLines.isWide(line.replaceFirst(" *& (\\\\quad \\{})?", "")))
                  .as(line)
                  .isFalse();
              assertThat(StringUtils.countMatches(line, "\\left"))
                  .isEqualTo(StringUtils.countMatches(line, "\\right"));
            });
  }

  @Test
  void breakingLosesNothing() {
    assertThat(
            tex("Expand[(1+x)^30]")
                .replaceAll("\\\\(begin|end)\\{aligned}| \\\\\\\\ & \\\\quad \\{}|& ", "")
                .strip())
        .isEqualTo(Tex.write(lab.eval("Expand[(1+x)^30]")));
  }

  @Test
  void aMatrixOfElevenColumnsIsAnArray() {
    assertThat(tex("{Range[11]}")).startsWith("\\left(\\begin{array}{ccccccccccc}");
  }

  @Test
  void aLawOfLongFractionsShowsItsDecimalsFirst() {
    assertThat(tex("<|0->1/3+1/7^25|>")).contains("\\displaystyle 0.333333 \\approx \\frac");
    assertThat(Pretty.table(lab.eval("<|0->1/3+1/7^250|>"))).startsWith("0  ~ 0.333333  ");
    assertThat(NotebookTex.of(lab.eval("<|0->1/3+1/7^250|>"))).isEmpty();
  }

  @Test
  void eachLawOfAListIsATable() {
    assertThat(StringUtils.countMatches(tex("{<|0->1/2|>,<|1->1/4|>}"), "\\begin{array}{l|l}"))
        .isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
          a==b+1 @ a = b + 1
          CatalanNumber[n+1]^2 @ C_{n + 1}^{2}
          Hypergeometric2F1[a,b,c,z] @ {}_{2}F_{1}(a, b; c; z)
          HypergeometricPFQ[{a,b,d},{c,g},z] @ {}_{3}F_{2}(a, b, d; c, g; z)
          Piecewise[{{x,x>0}},1] @ \\begin{cases} x & x > 0 \\\\ 1 & \\text{otherwise} \\end{cases}
          Column[{a,b}] @ \\begin{array}{l} a \\\\ b \\end{array}
          Grid[{{a,b},{c,d}}] @ \\begin{array}{cc} a & b \\\\ c & d \\end{array}
          """)
  void aPaperAndANotebookUseTheUsualNotation(String input, String expected) {
    assertThat(List.of(Tex.write(lab.eval(input)), tex(input))).containsOnly(expected);
  }
}
