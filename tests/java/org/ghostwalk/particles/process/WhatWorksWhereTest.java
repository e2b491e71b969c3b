package org.ghostwalk.particles.process;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Test;

/** Writes the manual's table by asking every question of every kind of model. */
class WhatWorksWhereTest {
  private static final String NONE = "–";

  /** The rows. In a model, t stands for the time and the final comma is left open. */
  private static final Map<String, String> MODELS =
      ImmutableMap.<String, String>builder()
          .put("`LatticeWalks`", "LatticeWalks[{2,4},t,1/3")
          .put("… fair, at one reflecting wall", "LatticeWalks[{2,4},t,ReflectingWall->0")
          .put("… fair, at one absorbing wall", "LatticeWalks[{2,4},t,AbsorbingWall->0")
          .put(
              "… with reflecting walls otherwise", "LatticeWalks[{2,4},t,1/3,ReflectingWall->{0,6}")
          .put("… with absorbing walls otherwise", "LatticeWalks[{2,4},t,1/3,AbsorbingWall->{0,6}")
          .put("… on a ring", "LatticeWalks[{2,4},t,PeriodicBoundary->6")
          .put("… with `EdgeWeight`", "LatticeWalks[{2,4},t,EdgeWeight->(1/2&)")
          .put("… from `All`", "LatticeWalks[All,t")
          .put(
              "… from a half-line, or from `All` at one wall",
              "LatticeWalks[All,t,AbsorbingWall->0")
          .put("`ContinuousWalks`", "ContinuousWalks[{2,4},t")
          .put("… with unequal rates", "ContinuousWalks[{2,4},t,{1,2}")
          .put(
              "… with equal rates, at one reflecting wall",
              "ContinuousWalks[{2,4},t,ReflectingWall->0")
          .put(
              "… with equal rates, at one absorbing wall",
              "ContinuousWalks[{2,4},t,AbsorbingWall->0")
          .put(
              "… with any other reflecting walls",
              "ContinuousWalks[{2,4},t,{1,2},ReflectingWall->{0,6}")
          .put(
              "… on a ring, or with absorbing walls otherwise",
              "ContinuousWalks[{2,4},t,PeriodicBoundary->6")
          .put("… from every site", "ContinuousWalks[All,t")
          .put(
              "… from a half-line, or from every site at one wall",
              "ContinuousWalks[Interval[{0,Infinity}],t")
          .put("`BrownianMotions`", "BrownianMotions[{2,4},t")
          .put("… with a drift", "BrownianMotions[{2,4},t,{1,1}")
          .put("… reflected at one wall", "BrownianMotions[{2,4},t,ReflectingWall->0")
          .put("… absorbed at one wall", "BrownianMotions[{2,4},t,AbsorbingWall->0")
          .put("… reflected at two walls", "BrownianMotions[{2,4},t,ReflectingWall->{0,6}")
          .put(
              "… on a ring, or absorbed at one or both of two walls",
              "BrownianMotions[{2,4},t,AbsorbingWall->{0,6}")
          .put("… from every point of the line or of an interval", "BrownianMotions[All,t")
          .put(
              "… the same, at one wall",
              "BrownianMotions[Interval[{1,Infinity}],t,AbsorbingWall->0")
          .put("`BirthDeathChains`", "BirthDeathChains[{2,4},t,{1,1,1,1,1,0},{0,1,1,1,1,1}")
          .buildOrThrow();

  /** The columns. The first blank takes the model, and the second any option. */
  private static final Map<String, String> QUESTIONS =
      ImmutableMap.<String, String>builder()
          .put("ghosts", "GhostDeterminant[%s],{},{{2,4}}%s]")
          .put("count law", "SurvivorCountLaw[%s]%s]")
          .put("survivor weight", "SurvivorWeight[%s],{2,4}%s]")
          .put("correlation", "SurvivorCorrelation[%s],{2}%s]")
          .put("window", "SurvivorCountLaw[%s],Interval[{1,3}]%s]")
          .put("product", "SurvivorProduct[%s],If[1<=#<=3,2,1]&%s]")
          .put("heirs", "CoalescenceProbability[%s,AnnihilationProbability->0],{2},{2}%s]")
          .buildOrThrow();

  private final Lab lab = new Lab();

  @Test
  void theManualsTableIsWhatTheCodeDoes() throws IOException {
    StringBuilder table = new StringBuilder(row("model", QUESTIONS.keySet().stream()));
    table.append("|---".repeat(QUESTIONS.size() + 1)).append("|\n");
    MODELS.forEach(
        (name, model) ->
            table.append(
                row(name, QUESTIONS.values().stream().map(question -> cell(question, model)))));
    Path generated = Files.writeString(Path.of("target", "what-works-where.md"), table);
    assertThat(Files.readString(Path.of("docs", "reference.md")).contains(table))
        .as("Copy the table from " + generated)
        .isTrue();
  }

  private String cell(String question, String model) {
    String timed = model.replace(",t", ",2");
    if (isAnswered(question.formatted(model, ""))) {
      return "C";
    }
    if (isAnswered(question.formatted(timed, ""))) {
      return "E";
    }
    return isAnswered(question.formatted(timed, ",WorkingPrecision->5")) ? "D" : NONE;
  }

  private boolean isAnswered(String call) {
    lab.attempt(call);
    return lab.messages().isEmpty();
  }

  private static String row(String name, Stream<String> cells) {
    return cells.collect(Collectors.joining(" | ", "| " + name + " | ", " |\n"));
  }
}
