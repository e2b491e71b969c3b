package org.ghostwalk.benchmark;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ghostwalk.exchange.text.InputForm;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/** Runs the other systems on matrices that Ghostwalk has built. */
final class Peers {
  /** A peer's time, and its answer: an integer modulo {@link #MODULUS}, or a decimal. */
  record Result(double seconds, String answer) {}

  static final String MODULUS = "1000000007";

  private static final Path WORK = Path.of("target", "benchmark");
  private static final int RUNS = 3;

  /** A peer is not run again once it has had this many seconds. */
  private static final double ENOUGH = 5;

  private Peers() {}

  /** Takes a determinant, or its square root. */
  static Result pari(IExpr matrix, boolean root) {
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
            + "]; t=getwalltime(); "
            + (root ? "issquare(matdet(A),&r)" : "r=matdet(A)")
            + "; t=getwalltime()-t;"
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
  static Result flint(List<IExpr> matrices, boolean root) {
    StringBuilder text = new StringBuilder(matrices.get(0).first().first().isList() ? "p " : "z ");
    text.append(root ? "1 " : "0 ")
        .append(matrices.size())
        .append(' ')
        .append(matrices.get(0).argSize())
        .append('\n');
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
    return reported(text.toString(), program("flint"));
  }

  /** Takes an integer matrix. */
  static Result fflas(IExpr matrix, boolean root) {
    return reported(
        (root ? "1 " : "0 ") + matrix.argSize() + "\n" + lines(matrix, InputForm::write),
        program("fflas"),
        "det");
  }

  /**
   * Takes the list {c,J,Q}, and gives the count law det(cJ + (u−1)Q), or its square root.
   *
   * @param command FLINT's program, or FFLAS-FFPACK's and its route
   */
  static Result pencil(IExpr parts, boolean root, String... command) {
    return reported(
        (root ? "1 " : "0 ")
            + parts.last().argSize()
            + " "
            + InputForm.write(parts.first())
            + "\n"
            + lines(parts.second(), InputForm::write)
            + lines(parts.last(), InputForm::write),
        command);
  }

  static Result lapack(IExpr matrix) {
    return reported(
        lines(matrix, entry -> decimal(entry).toString()),
        "/usr/bin/python3",
        "tests/benchmarks/lapack.py");
  }

  /** Returns the path of a peer that the script has compiled. */
  static String program(String name) {
    return WORK.resolve(name).toString();
  }

  private static String lines(IExpr matrix, Function<IExpr, String> writer) {
    return Symja.arguments(matrix).stream()
        .flatMap(row -> Symja.arguments(row).stream())
        .map(writer)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  static Result arb(IExpr matrix, boolean root, int bits) {
    return reported(
        (root ? "1 " : "0 ")
            + bits
            + " "
            + matrix.argSize()
            + "\n"
            + lines(matrix, entry -> decimal(entry).toString()),
        program("arb"));
  }

  /** Returns a terminating fraction, or the decimal that a real number shows. */
  static BigDecimal decimal(IExpr number) {
    if (number instanceof ApfloatNum real) {
      return new BigDecimal(real.apfloatValue().toString());
    }
    return number instanceof IRational exact
        ? new BigDecimal(exact.toBigNumerator()).divide(new BigDecimal(exact.toBigDenominator()))
        : Symja.decimal(number.evalf());
  }

  /**
   * Times the whole process, on one thread or two, whichever is faster. Another run gives the value
   * at {@link Kernels#at}.
   */
  static Result form() {
    String expansion =
        "Vectors p1,...,p14;\nUnitTrace 1;\nLocal P = g_(1,p1,...,p14);\ntracen,1;\n.sort\n";
    StringBuilder values = new StringBuilder();
    for (int i = 1; i <= 14; i++) {
      for (int j = i + 1; j <= 14; j++) {
        values.append("id p%d.p%d = %d;\n".formatted(i, j, Kernels.at(i, j)));
      }
    }
    String file = WORK.resolve("pfaffian.frm").toString();
    write(file, "Off statistics;\n" + expansion + values + ".sort\n#write \"%E\",P\n.end\n");
    String answer = run("", "form", "-q", file).strip();
    write(file, "Off statistics;\n" + expansion + ".end\n");
    return new Result(Math.min(wall("form", "-q", file), wall("tform", "-w2", "-q", file)), answer);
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

  /** Runs a program that prints its time and its answer. */
  static Result reported(String input, String... command) {
    List<Result> results = new ArrayList<>();
    while (results.size() < RUNS && results.stream().mapToDouble(Result::seconds).sum() < ENOUGH) {
      List<String> words = List.of(run(input, command).strip().split(" ", 2));
      results.add(new Result(Double.parseDouble(words.get(0)), words.get(1)));
    }
    return Collections.min(results, Comparator.comparingDouble(Result::seconds));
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
