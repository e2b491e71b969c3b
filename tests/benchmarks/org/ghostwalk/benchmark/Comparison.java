package org.ghostwalk.benchmark;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.interfaces.IExpr;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Prints Ghostwalk's times beside its peers', and fails if any answers differ. */
public final class Comparison {
  private static final ExprEvaluator SYMJA = Workloads.start();

  private static final List<String> WITHOUT_PEERS =
      List.of(
          "GhostDeterminant[LatticeWalks[2*Range[60],60,1/3],2*Range[50]-10,{{20,30},{50,40},{60,60},{70,90},{100,110}}]",
          "VerifyAnnihilation[LatticeWalks[{0,2,4,6},4,EdgeWeight->w]][\"Holds\"]",
          "VerifyAnnihilation[LatticeWalks[{0,2,4,6},6,EdgeWeight->w]][\"Holds\"]",
          "VerifyAnnihilation[LatticeWalks[{0,2,4,6,8,10},4,EdgeWeight->w]][\"Holds\"]",
          "VerifyAnnihilation[LatticeWalks[{0,2,4,6},10,EdgeWeight->w],Method->\"Randomized\"][\"Holds\"]",
          "VerifyInvolution[LatticeWalks[{0,2,4,6},7,EdgeWeight->w],{1,5},{{1,5}}][\"Holds\"]",
          "ExtinctionWeight[LatticeWalks[2*Range[8],T]]",
          "SurvivorCountLaw[BrownianMotions[Range[50],100],WorkingPrecision->30]",
          "PrescribedAnnihilation[LatticeWalks[{0,2,4,6},10],2,{\"Ghost\",\"Survivor\",\"Ghost\",\"Survivor\"}]",
          "RationalSolve[Table[PowerMod[i+2,j+60,10^15-11],{i,300},{j,120}],Range[300]]");

  private Comparison() {}

  /** Runs everything, from the project's root. */
  public static void main(String[] arguments) throws RunnerException {
    double extinction = call("ExtinctionWeight[LatticeWalks[2*Range[200],200]]");
    IExpr counts = SYMJA.eval("PairwiseMatrix[LatticeWalks[2*Range[200],200,{1,1}]]");
    String answer = residue("4^20000*ExtinctionWeight[LatticeWalks[2*Range[200],200]]");
    compare("PARI/GP", Peers.pari(counts), answer, extinction);
    compare("FLINT", Peers.flint(List.of(counts)), answer, extinction);

    double biased = call("ExtinctionWeight[LatticeWalks[2*Range[20],20,p]]");
    answer = residue("Abs[ExtinctionWeight[LatticeWalks[2*Range[20],20,p]]/.p->2]");
    compare(
        "PARI/GP",
        Peers.pari(SYMJA.eval("q=PairwiseMatrix[LatticeWalks[2*Range[20],20,p]]")),
        answer,
        biased);
    compare(
        "FLINT",
        Peers.flint(List.of(SYMJA.eval("Map[CoefficientList[#,p]&,q,{2}]"))),
        answer,
        biased);

    answer = SYMJA.eval("Pfaffian[m]/.a[i_,j_]:>Mod[i^2+j^3+i*j^2,7]").toString();
    Peers.Result rows = Peers.form(false);
    Peers.Result trace = Peers.form(true);
    for (double ours : new double[] {kernel("genericInJava"), call("Pfaffian[m]")}) {
      compare("FORM, by rows", rows, answer, ours);
      compare("FORM, as a gamma trace", trace, answer, ours);
    }

    double law = call("SurvivorCountLaw[LatticeWalks[2*Range[100],100]]");
    SYMJA.eval(
        "q=PairwiseMatrix[LatticeWalks[2*Range[100],100,{1,1}]];"
            + " r=Table[Sign[j-i]*4^100,{i,100},{j,100}]-q;"
            + "v=Values[SurvivorCountLaw[LatticeWalks[2*Range[100],100]]]*4^5000;");
    compare(
        "FLINT, 51 determinants",
        Peers.flint(Symja.arguments(SYMJA.eval("Table[q+u*r,{u,0,50}]"))),
        residue("Total[Table[Fold[#1*u+#2&,0,Reverse[v]],{u,0,50}]]"),
        law);

    double startUp = print("./ghostwalk -e '1+1'", Peers.wall("./ghostwalk", "-e", "1+1"));
    double plain =
        Peers.wall(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            PlainSymja.class.getName());
    System.out.printf(Locale.ROOT, "%9.3f s    plain Symja: ratio %.1f%n", plain, plain / startUp);

    kernel("genericInRings");
    kernel("onePrimeInRings");
    for (String call : WITHOUT_PEERS) {
      call(call);
    }
    for (String size : List.of("100],100", "100],200", "200],100", "400],400")) {
      call("ExtinctionWeight[LatticeWalks[2*Range[" + size + "]]");
    }
    System.exit(0);
  }

  private static void compare(String peer, Peers.Result result, String answer, double ours) {
    if (!result.answer().equals(answer)) {
      throw new IllegalStateException(
          peer + " gives " + result.answer() + " where Ghostwalk gives " + answer);
    }
    System.out.printf(
        Locale.ROOT,
        "%9.3f s    %s agrees: ratio %.1f%n",
        result.seconds(),
        peer,
        result.seconds() / ours);
  }

  private static String residue(String expression) {
    return SYMJA.eval("Mod[" + expression + "," + Peers.MODULUS + "]").toString();
  }

  private static double call(String call) throws RunnerException {
    return print(
        call, measure(new OptionsBuilder().include("Workloads").param("call", call).build()));
  }

  private static double kernel(String name) throws RunnerException {
    return print(name, measure(new OptionsBuilder().include("Kernels." + name).build()));
  }

  /** Returns the mean time of a warm call, in a JVM of its own. */
  private static double measure(org.openjdk.jmh.runner.options.Options selection)
      throws RunnerException {
    return new Runner(
            new OptionsBuilder()
                .parent(selection)
                .forks(1)
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .warmupIterations(2)
                .warmupTime(TimeValue.seconds(2))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build())
        .runSingle()
        .getPrimaryResult()
        .getScore();
  }

  private static double print(String name, double seconds) {
    System.out.printf(Locale.ROOT, "%9.3f s  %s%n", seconds, name);
    return seconds;
  }
}
