package org.ghostwalk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ghostwalk.Lab;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matheclipse.core.eval.ExprEvaluator;

/** The repairs against a JVM that has none, on generated programs with scopes, sums and limits. */
@Tag(Lab.SLOW)
class PlainSymjaTest {
  private static final String DEFINITIONS =
      "squares[n_]:=Total[Range[n]/.k_Integer:>k^2]; harmonic[n_]:=Sum[1/k,{k,1,n}];"
          + " loop[n_]:=Module[{k,s=0},Do[s+=k,{k,1,n}];s];"
          + " above[n_]:=Length[Select[Range[n],Function[k,k>2]]]; steps[0]=1;"
          + " steps[n_]:=n+steps[n-1]; odd[n_]:=With[{k=n},If[OddQ[k],k,0]];";

  @TempDir Path folder;

  /** Prints the value of each line of its input, in Symja alone. */
  public static final class Plain {
    private Plain() {}

    /** Runs it. */
    public static void main(String[] arguments) {
      ExprEvaluator symja = new ExprEvaluator();
      new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
          .lines()
          .map(line -> valueOf(symja, line))
          .forEach(System.out::println);
      System.exit(0);
    }

    private static String valueOf(ExprEvaluator symja, String program) {
      try {
        return symja.eval("Quiet[" + program + "]").toString().replace("\n", "");
      } catch (RuntimeException | StackOverflowError e) {
        return "failed";
      }
    }
  }

  /** Returns a program whose value is a fraction, and in which the indices given may stand. */
  private static String program(Random random, int depth, List<String> indices) {
    String number =
        indices.isEmpty() || random.nextInt(3) == 0
            ? String.valueOf(1 + random.nextInt(4))
            : indices.get(random.nextInt(indices.size()));
    if (depth == 0) {
      return List.of("squares", "harmonic", "loop", "above", "steps", "odd").get(random.nextInt(6))
          + "["
          + number
          + "]";
    }
    String index = List.of("k", "j", "i").get(indices.size());
    String bound =
        program(random, depth - 1, Stream.concat(indices.stream(), Stream.of(index)).toList());
    String free = program(random, depth - 1, indices);
    return List.of(
            "Sum[%2$s,{%1$s,1,3}]",
            "Product[1+%2$s,{%1$s,2}]",
            "Sum[%1$s*%2$s,{%1$s,{1,4}}]",
            "Total[Table[%2$s,{%1$s,2,3}]]",
            "Block[{%1$s=2},%2$s]",
            "With[{%1$s=3},%2$s]",
            "(%3$s-Sum[%2$s,{%1$s,1,2}])",
            "Limit[(x*(%3$s)+1)/(x+2),x->Infinity]",
            "Limit[(%3$s)*Sin[x]/x,x->0]")
        .get(random.nextInt(9))
        .formatted(index, bound, free);
  }

  @Test
  void anOrdinaryProgramHasTheValueThatSymjaGivesIt() throws IOException {
    Random random = new Random(29);
    List<String> programs =
        IntStream.range(0, 150).mapToObj(i -> program(random, 1 + i % 2, List.of())).toList();
    List<String> plain =
        Run.java(
                folder,
                programs.stream()
                    .map(line -> DEFINITIONS + line + "\n")
                    .collect(Collectors.joining()),
                List.of(
                    "-Dlog4j2.loggerContextFactory="
                        + System.getProperty("log4j2.loggerContextFactory"),
                    Plain.class.getName()))
            .out()
            .lines()
            .toList();
    List<String> repaired =
        Run.ghostwalk(
                folder,
                DEFINITIONS
                    + programs.stream()
                        .map(line -> "\nPrint[" + line + "]")
                        .collect(Collectors.joining()))
            .out()
            .lines()
            .toList();
    // Symja alone fails on some, such as an iterator inside another of the same name.
    assertThat(
            IntStream.range(0, programs.size())
                .filter(i -> plain.get(i).matches("-?\\d+(/\\d+)?"))
                .boxed())
        .hasSizeGreaterThan(130)
        .allSatisfy(i -> assertThat(repaired.get(i)).as(programs.get(i)).isEqualTo(plain.get(i)));
  }

  @Test
  void aLongLoopEndsButARunawayRewritingIsStopped() throws IOException {
    Run run = Run.ghostwalk(folder, "", "-e", "s=0;Do[s+=1,{200000}];s", "x//.x->x+1;");
    assertThat(run.out()).startsWith("200000");
    assertThat(run.err()).contains("scanned 100000 times");
  }
}
