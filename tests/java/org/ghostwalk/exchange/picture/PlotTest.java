package org.ghostwalk.exchange.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlotTest {
  private final Lab lab = new Lab();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "LatticeWalks[{0,2,4},5]",
        "BrownianMotions[{0,1},2]",
        "ContinuousWalks[{0,1},2]",
        "BirthDeathChains[{0,1},1,{1,1,0},{0,1,1}]"
      })
  void survivorPlotsHaveRealTextAndFitAColumn(String model) throws Exception {
    Drawn plot = Drawn.read(write("SurvivorPlot[" + model, "a.svg", ""));
    assertThat(plot.texts()).contains("number of survivors", "position");
    assertThat(plot.width()).isBetween(300.0, 345.0);
    assertThat(plot.isUnscaled()).isTrue();
  }

  @Test
  void targetsKeepTheirNamesAndPgfplotsGetsTheValues() throws IOException {
    assertThat(
            Files.readString(
                write(
                    "SurvivorPlot[SpacetimeGraph[{{x,\"l_o\",1/4},{x,hi,3/4}},{x},{\"l_o\",hi}]",
                    "a.tex",
                    "")))
        .contains("xticklabels={{l\\_o},{hi}}", "(1,0.25) (2,0.75)");
  }

  @Test
  void aLawInAWindowSaysSo() {
    List<Plot.Sample> one = List.of(new Plot.Sample(BigDecimal.ONE, BigDecimal.ONE));
    assertThat(
            SurvivorPlot.of(
                    new SurvivorPlot.Values(one, List.of()),
                    List.of(BigDecimal.valueOf(-2), BigDecimal.valueOf(5)),
                    new SurvivorPlot.Values(one, List.of()),
                    SurvivorPlot.Sites.INTEGERS,
                    List.of(),
                    List.of(),
                    true)
                .tex(Drawing.COLUMN))
        .contains("number of survivors at positions $-2$ to $5$");
  }

  @Property(tries = 500, seed = "17")
  void ticksAreTrueAndNeverRunTogether(
      @ForAll("values") BigDecimal first,
      @ForAll("values") BigDecimal second,
      @ForAll boolean log,
      @ForAll Axis.Kind kind) {
    Axis axis = Axis.of(Text.plain(""), kind, log, List.of(first, second), 280, true);
    assertThat(List.of(first, second))
        .allSatisfy(value -> assertThat(axis.share(axis.coordinate(value))).isBetween(0.0, 1.0));
    double free = Double.NEGATIVE_INFINITY;
    for (Axis.Tick tick : axis.ticks()) {
      String written =
          tick.text()
              .tex()
              .replace("$\\texttimes{}$10^", "e")
              .replace("$10^", "1e")
              .replaceAll("[${}]", "");
      assertThat(axis.coordinate(new BigDecimal(written).scaleByPowerOfTen(axis.shift())))
          .isCloseTo(tick.at(), within(1e-9 * (1 + Math.abs(tick.at()))));
      double centre = 280 * axis.share(tick.at());
      assertThat(centre - tick.text().width() / 2).isGreaterThan(free);
      free = centre + tick.text().width() / 2;
    }
    if (kind != Axis.Kind.INTEGERS) {
      assertThat(axis.ticks()).hasSizeGreaterThan(1);
    }
  }

  @Provide
  Arbitrary<BigDecimal> values() {
    return Combinators.combine(
            Arbitraries.integers().between(1, 9999),
            Arbitraries.oneOf(
                Arbitraries.integers().between(-3, 8), Arbitraries.integers().between(398, 402)))
        .as((digits, scale) -> BigDecimal.valueOf(digits, scale));
  }

  private Path write(String call, String name, String options) {
    lab.eval(call + "," + Lab.quoted(folder.resolve(name)) + options + "]");
    return folder.resolve(name);
  }
}
