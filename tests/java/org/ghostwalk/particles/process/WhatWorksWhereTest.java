package org.ghostwalk.particles.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Writes the manual's table from the planner's answers, checks each value by a second route, and
 * follows the advice of each refusal.
 */
@Tag(Lab.SLOW)
class WhatWorksWhereTest {
  private static final int FAR = 999;

  /** Brownian motion is checked against walks on a lattice that is so many times finer. */
  private static final int FINER = 20;

  /**
   * A row of the table.
   *
   * @param model with t for the time, and its bracket left open
   * @param chain the same particles, run directly; none for Brownian motion
   * @param finer for Brownian motion, the walks that approach it. If there are none, the forms are
   *     checked against the digits
   */
  private record Row(
      String name, String model, String time, Optional<DirectChain> chain, String finer) {
    static Row steps(String name, String model, DirectChain chain) {
      return new Row(name, "LatticeWalks[" + model, "2", Optional.of(chain), "");
    }

    static Row jumps(String name, String model, DirectChain chain) {
      return new Row(name, "ContinuousWalks[" + model, "1/4", Optional.of(chain), "");
    }

    static Row brownian(String name, String model, String finer) {
      return of(name, "BrownianMotions[" + model, "ContinuousWalks[" + finer);
    }

    static Row of(String name, String model, String finer) {
      return new Row(name, model, "2", Optional.empty(), finer);
    }
  }

  /**
   * A column of the table.
   *
   * @param call whose first blank takes the model, and whose second any option. Lengths are
   *     multiples of s
   * @param dimension the power of a length that the value is
   */
  private record Column(
      String name, String call, int dimension, BiFunction<DirectChain, Double, Double> direct) {}

  private static final DirectChain FAIR = DirectChain.steps(0.5);
  private static final DirectChain BIASED = DirectChain.steps(1.0 / 3);
  private static final DirectChain EQUAL = DirectChain.jumps(0.5, 0.5);
  private static final DirectChain UNEQUAL = DirectChain.jumps(1, 2);

  private static final List<Row> ROWS =
      List.of(
          Row.steps("`LatticeWalks`", "{2,4},t,1/3", BIASED),
          Row.steps(
              "… fair, at one reflecting wall",
              "{2,4},t,ReflectingWall->1",
              FAIR.reflectedAt(1, FAR)),
          Row.steps(
              "… fair, at one absorbing wall", "{2,4},t,AbsorbingWall->0", FAIR.absorbedAt(0, FAR)),
          Row.steps(
              "… with other walls, which reflect",
              "{2,4},t,1/3,ReflectingWall->{1,5}",
              BIASED.reflectedAt(1, 5)),
          Row.steps(
              "… with other walls, which absorb",
              "{2,4},t,1/3,AbsorbingWall->{0,6}",
              BIASED.absorbedAt(0, 6)),
          Row.steps("… on a ring", "{2,4},t,PeriodicBoundary->6", FAIR.ring(6)),
          Row.steps("… counting, with weights `{1,1}`", "{2,4},t,{1,1}", FAIR),
          Row.steps("… counting, on a ring", "{2,4},t,{1,1},PeriodicBoundary->6", FAIR.ring(6)),
          Row.steps("… with `EdgeWeight`", "{2,4},t,EdgeWeight->(1/2&)", FAIR),
          Row.steps("… from `All`", "All,t", FAIR.from(IntStream.of(-2, 0, 2, 4, 6))),
          Row.steps(
              "… from a half-line, or `All` at a wall",
              "All,t,AbsorbingWall->0",
              FAIR.absorbedAt(0, FAR).from(IntStream.of(2, 4, 6))),
          Row.jumps("`ContinuousWalks`", "{2,4},t", EQUAL),
          Row.jumps("… with unequal rates", "{2,4},t,{1,2}", UNEQUAL),
          Row.jumps(
              "… with equal rates, at one reflecting wall",
              "{2,4},t,ReflectingWall->1",
              EQUAL.reflectedAt(1, FAR)),
          Row.jumps(
              "… with equal rates, at one absorbing wall",
              "{2,4},t,AbsorbingWall->0",
              EQUAL.absorbedAt(0, FAR)),
          Row.jumps(
              "… between reflecting walls",
              "{2,4},t,{1,2},ReflectingWall->{1,5}",
              UNEQUAL.reflectedAt(1, 5)),
          Row.jumps(
              "… between absorbing walls", "{2,4},t,AbsorbingWall->{0,6}", EQUAL.absorbedAt(0, 6)),
          Row.jumps("… on a ring", "{2,4},t,PeriodicBoundary->6", EQUAL.ring(6)),
          Row.jumps("… from `All`", "All,t", EQUAL.ring(10).from(IntStream.range(0, 10))),
          Row.jumps(
              "… from a half-line, or `All` at a wall",
              "All,t,AbsorbingWall->0",
              EQUAL.absorbedAt(0, 9).from(IntStream.range(1, 9))),
          Row.brownian("`BrownianMotions`", "{2,4},t", "{2,4}*s,t"),
          Row.brownian("… with a drift", "{2,4},t,{-1/4,1}", "{2,4}*s,t,1/2+{-1,1}/(8*s)"),
          Row.brownian(
              "… at one reflecting wall",
              "{2,4},t,ReflectingWall->0",
              "{2,4}*s,t,ReflectingWall->0"),
          Row.brownian(
              "… at one absorbing wall", "{2,4},t,AbsorbingWall->0", "{2,4}*s,t,AbsorbingWall->0"),
          Row.brownian(
              "… between reflecting walls",
              "{2,4},t,ReflectingWall->{0,6}",
              "{2,4}*s,t,ReflectingWall->{0,6*s}"),
          Row.brownian(
              "… between absorbing walls",
              "{2,4},t,AbsorbingWall->{0,6}",
              "{2,4}*s,t,AbsorbingWall->{0,6*s}"),
          Row.brownian(
              "… on a ring", "{2,4},t,PeriodicBoundary->6", "{2,4}*s,t,PeriodicBoundary->6*s"),
          Row.brownian(
              "… from `All` or an interval, at one wall at most",
              "All,t,AbsorbingWall->0",
              "All,t,AbsorbingWall->0"),
          new Row(
              "`BirthDeathChains`",
              "BirthDeathChains[{2,4},t,{1,1,1,1,1,0},{0,2,2,2,2,2}",
              "1/4",
              Optional.of(UNEQUAL.reflectedAt(0, 5)),
              ""),
          Row.jumps("rates that depend on the site", "{2,4},t,{1&,2}", UNEQUAL),
          Row.of("`OrnsteinUhlenbeckMotions`", "OrnsteinUhlenbeckMotions[{2,4},t,{3,1,1/4}", ""),
          Row.of("`GeometricBrownianMotions`", "GeometricBrownianMotions[{2,4},t,{0,1/2}", ""),
          Row.of("`BrownianBridges`", "BrownianBridges[{2,4},t,{3,5}", ""),
          Row.of(
              "`MarkovParticles`",
              "MarkovParticles[{2,4},E^(-(#2-#1)^2/Times[2,t])/Sqrt[Times[2*Pi,t]]&,Erfc[(#2-#1)/Sqrt[Times[4,t]]]&",
              "ContinuousWalks[{2,4}*s,t"));

  private static final String WAIT = "MeanWaitingTime[%s],1%s]";

  private static final List<Column> COLUMNS =
      List.of(
          new Column(
              "ghosts",
              "GhostDeterminant[%s],{},{{2,4}*s}%s]",
              -2,
              (chain, t) -> alone(chain, t, 2, 4) * alone(chain, t, 4, 2)),
          new Column(
              "count law",
              "SurvivorCountLaw[%s]%s][2]",
              0,
              (chain, t) -> chain.run(t, false).chance(sites -> sites.size() == 2)),
          new Column(
              "survivor weight",
              "SurvivorWeight[%s],{2,4}*s%s]",
              -2,
              (chain, t) -> chain.run(t, false).chance(Set.of(2, 4)::equals)),
          new Column(
              "correlation",
              "SurvivorCorrelation[%s],{2*s}%s]",
              -1,
              (chain, t) -> chain.run(t, false).chance(sites -> sites.contains(2))),
          new Column(
              "window",
              "SurvivorCountLaw[%s],Interval[{s,3*s}]%s][0]",
              0,
              (chain, t) -> chain.run(t, false).chance(sites -> inWindow(sites) == 0)),
          new Column(
              "product",
              "SurvivorProduct[%s],If[s<=#<=3*s,2,1]&%s]",
              0,
              (chain, t) -> chain.run(t, false).mean(sites -> Math.pow(2, inWindow(sites)))),
          new Column(
              "heirs",
              "CoalescenceProbability[%s,AnnihilationProbability->0],{2},{2*s}%s]",
              -1,
              (chain, t) -> chain.run(t, true).chance(Set.of(2)::equals)),
          new Column("wait to a time", WAIT, 2, (chain, t) -> chain.run(t, false).waited()));

  private final Lab lab = new Lab();

  @Test
  void theManualsTableIsWhatThePlannerDoesAndEveryValueIsRight() throws IOException {
    StringBuilder table =
        new StringBuilder(line("model", COLUMNS.stream().map(Column::name), "wait for ever"));
    table.append("|---".repeat(COLUMNS.size() + 2)).append("|\n");
    ROWS.forEach(
        row ->
            table.append(
                line(row.name(), COLUMNS.stream().map(column -> cell(row, column)), forEver(row))));
    Path generated = Files.writeString(Path.of("target", "what-works-where.md"), table);
    assertThat(Files.readString(Path.of("docs", "reference.md")).contains(table))
        .as("Copy the table from " + generated)
        .isTrue();
  }

  @Test
  void theSamplerAgreesWithTheFormulasInEveryRow() {
    int runs = 20_000;
    List<String> refused = new ArrayList<>();
    for (Row row : ROWS) {
      String model = row.model().replace(",t", "," + row.time()) + ",AnnihilationProbability->1/3]";
      IExpr samples =
          lab.attempt(
              "samples=RandomSurvivors["
                  + model
                  + ","
                  + runs
                  + ",Interval[{1,4}],RandomSeeding->1];Count[samples,{_}]");
      if (!lab.messages().isEmpty()) {
        refused.add(row.model());
        continue;
      }
      double chance =
          lab.eval("SurvivorCountLaw[" + model + ",Interval[{1,4}],WorkingPrecision->5][1]")
              .evalf();
      assertThat(samples.evalf())
          .as(model)
          .isCloseTo(runs * chance, Offset.offset(4 * Math.sqrt(runs * chance * (1 - chance))));
    }
    assertThat(refused)
        .allMatch(
            model ->
                model.matches(".*\\{1,1\\}.*|(ContinuousWalks|BrownianMotions)\\[All.*|Markov.*"));
  }

  private String cell(Row row, Column column) {
    String timed = row.model().replace(",t", "," + row.time());
    Map<String, String> calls =
        ImmutableMap.of(
            "C",
            call(column.call(), row.model(), "", 1) + "/.t->" + row.time(),
            "E",
            call(column.call(), timed, "", 1),
            "D",
            call(column.call(), timed, ",WorkingPrecision->6", 1));
    List<String> answered =
        calls.keySet().stream()
            .filter(way -> isAnswered(calls.get(way).replaceFirst("/\\.t->.*", "")))
            .toList();
    if (!answered.isEmpty()) {
      double time = lab.eval(row.time()).evalf();
      // With the weights {1,1} each of two particles has four paths of two steps.
      double paths = row.model().contains("{1,1}") ? 16 : 1;
      double expected =
          row.chain()
              .map(chain -> paths * column.direct().apply(chain, time))
              .orElseGet(
                  () ->
                      column.call().equals(WAIT)
                          ? bySimpsonsRule(row)
                          : row.finer().isEmpty()
                              ? lab.eval(calls.get("D")).evalf()
                              : ofFinerWalks(
                                  column, row.finer().replace(",t", "," + row.time() + "*s^2")));
      answered.forEach(
          way ->
              assertThat(
                      lab.eval(
                              way.equals("D")
                                  ? calls.get(way)
                                  : "CertifiedN[" + calls.get(way) + ",8]")
                          .evalf())
                  .as(calls.get(way))
                  .isCloseTo(
                      expected, Percentage.withPercentage(row.chain().isPresent() ? 0.01 : 4)));
    }
    return answered.stream().findFirst().orElse("–");
  }

  private String forEver(Row row) {
    String endless = row.model().replace(",t", ",Infinity");
    String exact = call(WAIT, endless, "", 1);
    if (!isAnswered(exact)) {
      String digits = call(WAIT, endless, ",WorkingPrecision->5", 1);
      if (!isAnswered(digits)) {
        return "–";
      }
      assertThat(lab.eval(digits).evalf())
          .as(digits)
          .isCloseTo(
              ofFinerWalks(Iterables.getLast(COLUMNS), row.finer().replace(",t", ",Infinity")),
              Percentage.withPercentage(4));
      return "D";
    }
    IExpr value = lab.eval(exact);
    if (row.chain().isEmpty()) {
      assertThat(value)
          .isEqualTo(
              lab.eval(call(WAIT + "/s^2", row.finer().replace(",t", ",Infinity"), "", FINER)));
    } else if (value.isInfinity()) {
      assertThat(row.chain().get().run(12, false).waited())
          .isGreaterThan(1.5 * row.chain().get().run(3, false).waited());
    } else {
      assertThat(value.evalf())
          .as(exact)
          .isCloseTo(row.chain().get().run(100, false).waited(), Percentage.withPercentage(0.01));
    }
    return "E";
  }

  /** Integrates the chance that both particles are left, up to the time 2. */
  private double bySimpsonsRule(Row row) {
    return lab.eval(
            "{1,4,2,4,2,4,2,4,1}.Table[SurvivorCountLaw["
                + row.model()
                + "],WorkingPrecision->5][2],{t,0,2,1/4}]/12")
        .evalf();
  }

  private double ofFinerWalks(Column column, String walks) {
    return lab.eval(call(column.call(), walks, ",WorkingPrecision->5", FINER)).evalf()
        / Math.pow(FINER, column.dimension());
  }

  private boolean isAnswered(String call) {
    lab.attempt(call);
    String message = lab.messages();
    for (String advice : Splitter.on(". ").split(message.toLowerCase(Locale.ROOT))) {
      String changed = following(advice, call);
      if (!changed.equals(call)) {
        lab.attempt(changed);
        assertThat(lab.messages()).as("%s, after: %s", changed, message).isEmpty();
      }
    }
    return message.isEmpty();
  }

  /** Makes the changes that one sentence of the planner's asks for. */
  private static String following(String advice, String call) {
    String changed = call;
    if (advice.contains("give the time infinity")) {
      changed = changed.replaceFirst("(\\{2,4\\}),(t|2|1/4)", "$1,Infinity");
    }
    if (advice.contains("give a number of steps as") || advice.contains("give a finite time")) {
      changed = changed.replaceFirst(",(t|Infinity)\\b", ",2");
    }
    if (advice.contains("give a number for every symbol")) {
      changed = changed.replaceFirst(",t\\b", ",2");
    }
    if (advice.contains("put the particles on a ring")) {
      changed = changed.replaceFirst("(,\\w+Wall->[^\\]]*)?\\],1", ",PeriodicBoundary->6],1");
    }
    if (advice.contains("put the particles between two walls")) {
      changed = changed.replaceFirst("(,\\w+Wall->[^\\]]*)?\\],1", ",ReflectingWall->{0,6}],1");
    }
    return advice.contains("ask for digits")
        ? changed.replaceFirst("\\]((\\[\\d\\])?)$", ",WorkingPrecision->5]$1")
        : changed;
  }

  private static String call(String question, String model, String option, int scale) {
    return question.formatted(model, option).replaceAll("\\bs\\b", String.valueOf(scale));
  }

  private static double alone(DirectChain chain, double time, int from, int to) {
    return chain.from(IntStream.of(from)).run(time, false).chance(sites -> sites.contains(to));
  }

  private static long inWindow(Set<Integer> sites) {
    return sites.stream().filter(site -> 1 <= site && site <= 3).count();
  }

  private static String line(String name, Stream<String> cells, String last) {
    return cells.collect(Collectors.joining(" | ", "| " + name + " | ", " | " + last + " |\n"));
  }
}
