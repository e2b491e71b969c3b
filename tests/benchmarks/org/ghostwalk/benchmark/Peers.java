package org.ghostwalk.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.format.InputForm;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Runs the other systems on matrices that Ghostwalk has built. */
final class Peers {
  /** A peer's time, and its answer modulo {@link #MODULUS}. */
  record Result(double seconds, String answer) {}

  static final String MODULUS = "1000000007";

  private static final Path WORK = Path.of("target", "benchmark");
  private static final int RUNS = 3;

  private Peers() {}

  static Result pari(IExpr matrix) {
    String rows =
        Symja.arguments(matrix).stream()
            .map(
                row ->
                    Symja.arguments(row).stream()
                        .map(InputForm::write)
                        .collect(Collectors.joining(",")))
            .collect(Collectors.joining(";"));
    return reported(
        "default(nbthreads,2); A=["
            + rows
            + "]; t=getwalltime(); issquare(matdet(A),&r); t=getwalltime()-t;"
            + " print(t/1000.,\" \",abs(subst(r,p,2))%"
            + MODULUS
            + ")\n",
        "gp",
        "-q",
        "-s",
        "1G",
        "-D",
        "threadsizemax=500M");
  }

  /** Takes integer matrices, or matrices of coefficient lists. */
  static Result flint(List<IExpr> matrices) {
    StringBuilder text = new StringBuilder(matrices.get(0).first().first().isList() ? "p " : "z ");
    text.append(matrices.size()).append(' ').append(matrices.get(0).argSize()).append('\n');
    matrices.stream()
        .flatMap(m -> Symja.arguments(m).stream())
        .flatMap(row -> Symja.arguments(row).stream())
        .forEach(
            entry ->
                text.append(
                        entry.isList()
                            ? entry.argSize()
                                + "  "
                                + Symja.arguments(entry).stream()
                                    .map(InputForm::write)
                                    .collect(Collectors.joining(" "))
                            : InputForm.write(entry))
                    .append('\n'));
    return reported(text.toString(), WORK.resolve("flint").toString());
  }

  /**
   * Times the whole process; a second run gives the value at a[i,j] = i·i + j·j·j + i·j·j mod 7.
   */
  static Result form(boolean byTrace) {
    String expansion =
        byTrace
            ? "Vectors p1,...,p14;\nUnitTrace 1;\nLocal P = g_(1,p1,...,p14);\ntracen,1;\n.sort\n"
            : "CFunctions f,g,a;\n"
                + "Symbols i,j;\n"
                + "Local P = f(1,...,14);\n"
                + "#do k=1,7\n"
                + "id f(i?,?x) = distrib_(-1,1,g,f,?x)*g(i,0);\n"
                + "id g(i?,0)*g(j?) = a(i,j);\n"
                + "#enddo\n"
                + "id f = 1;\n"
                + ".sort\n";
    StringBuilder values = new StringBuilder();
    for (int i = 1; i <= 14; i++) {
      for (int j = i + 1; j <= 14; j++) {
        values.append(
            (byTrace ? "id p%d.p%d = %d;\n" : "id a(%d,%d) = %d;\n")
                .formatted(i, j, (i * i + j * j * j + i * j * j) % 7));
      }
    }
    String file = WORK.resolve("pfaffian.frm").toString();
    write(file, "Off statistics;\n" + expansion + values + ".sort\n#write \"%E\",P\n.end\n");
    String answer = run("", "form", "-q", file).strip();
    write(file, "Off statistics;\n" + expansion + ".end\n");
    return new Result(wall("form", "-q", file), answer);
  }

  /** Returns the best wall time of a command. */
  static double wall(String... command) {
    return IntStream.range(0, RUNS + 2)
        .mapToDouble(
            i -> {
              long start = System.nanoTime();
              run("", command);
              return (System.nanoTime() - start) / 1e9;
            })
        .min()
        .orElseThrow();
  }

  private static Result reported(String input, String... command) {
    return IntStream.range(0, RUNS)
        .mapToObj(i -> run(input, command).strip().split(" "))
        .map(words -> new Result(Double.parseDouble(words[0]), words[1]))
        .min(Comparator.comparingDouble(Result::seconds))
        .orElseThrow();
  }

  private static String run(String input, String... command) {
    File in = WORK.resolve("input.txt").toFile();
    write(in.toString(), input);
    try {
      Process process =
          new ProcessBuilder(command)
              .redirectInput(in)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new IllegalStateException(command[0] + " failed: " + output);
      }
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(String file, String text) {
    try {
      Files.writeString(Path.of(file), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
