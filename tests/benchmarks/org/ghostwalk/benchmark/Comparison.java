package org.ghostwalk.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.matheclipse.core.eval.ExprEvaluator;

/** Prints Ghostwalk's times beside its peers', and fails if any answers differ. */
public final class Comparison {
  private static final String START_UP = "start-up";

  private Comparison() {}

  /** Runs the rows whose names start with an argument, or all of them, from the project's root. */
  public static void main(String[] arguments) {
    List<String> names =
        Stream.concat(Rows.all().stream().map(Row::name), Stream.of(START_UP, Estimates.NAME))
            .toList();
    List<String> chosen =
        names.stream()
            .filter(
                name ->
                    arguments.length == 0 || Arrays.stream(arguments).anyMatch(name::startsWith))
            .toList();
    if (chosen.isEmpty()) {
      System.out.println("The rows are " + String.join(", ", names) + ".");
      System.exit(List.of(arguments).equals(List.of("--list")) ? 0 : 2);
    }
    System.out.println("| workload | first call | warm | peer | its time | ratio |");
    System.out.println("|---|--:|--:|---|--:|--:|");
    Rows.all().stream().filter(row -> chosen.contains(row.name())).forEach(Comparison::run);
    if (chosen.contains(START_UP)) {
      double ours = Peers.wall("./ghostwalk", "-e", "1+1");
      double plain =
          Peers.wall(
              Path.of(System.getProperty("java.home"), "bin", "java").toString(),
              "-cp",
              System.getProperty("java.class.path"),
              PlainSymja.class.getName());
      print(
          "`./ghostwalk -e '1+1'`, whole process, with its class-data archive",
          seconds(ours),
          "",
          "plain Symja, with none",
          seconds(plain),
          figure(plain / ours));
    }
    if (chosen.contains(Estimates.NAME)) {
      Estimates.run();
    }
    System.exit(0);
  }

  private static void run(Row row) {
    Timing ours = Timing.of(row.call(), row.setUp(), row.calls());
    if (row.peers().isEmpty()) {
      print(row.title(), seconds(ours.first()), seconds(ours.warm()), "", "", "");
      return;
    }
    ExprEvaluator symja =
        Workloads.start(
            row.setUp() + (Timing.isKernel(row.call()) ? "Null" : "r=" + row.call() + ";"));
    BigDecimal answer = Peers.decimal(symja.eval(row.answer()));
    for (Row.Peer peer : row.peers()) {
      Peers.Result result = peer.run().apply(symja);
      if (!agrees(result.answer(), answer)) {
        throw new IllegalStateException(
            row.name()
                + ": "
                + peer.title()
                + " gives "
                + result.answer()
                + " where Ghostwalk gives "
                + answer);
      }
      boolean first = peer.equals(row.peers().get(0));
      print(
          first ? row.title() : "",
          first ? seconds(ours.first()) : "",
          first ? seconds(ours.warm()) : "",
          peer.title(),
          seconds(result.seconds()),
          figure(result.seconds() / ours.warm()));
    }
  }

  /**
   * A determinant does not give the sign. Residues are below 10^15, so they must be equal. A number
   * with an exponent must agree to 15 digits, or to as many as it has.
   */
  private static boolean agrees(String theirs, BigDecimal ours) {
    BigDecimal value = new BigDecimal(theirs);
    BigDecimal tolerance =
        ours.abs().movePointLeft(15).max(theirs.contains("E") ? value.ulp() : BigDecimal.ZERO);
    return value.abs().subtract(ours.abs()).abs().compareTo(tolerance) <= 0;
  }

  private static void print(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  private static String seconds(double value) {
    return Double.isNaN(value) ? "" : figure(value) + " s";
  }

  private static String figure(double value) {
    return new BigDecimal(value).round(new MathContext(2)).toPlainString();
  }
}
