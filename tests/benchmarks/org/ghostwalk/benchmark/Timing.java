package org.ghostwalk.benchmark;

import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * The seconds that a call takes in a JVM of its own.
 *
 * @param first the first call's, once Symja has started
 * @param warm the median of the later half of the calls; NaN if there is only one
 */
record Timing(double first, double warm) {
  /** Tells whether a call names a method of {@link Kernels}, and is no Symja input. */
  static boolean isKernel(String call) {
    return call.startsWith("Kernels.");
  }

  static Timing of(String call, String setUp, int calls) {
    try {
      double[] seconds =
          new Runner(
                  new OptionsBuilder()
                      .include(isKernel(call) ? call : "Workloads")
                      .param("call", call)
                      .param("setUp", setUp + "Null")
                      .forks(1)
                      .mode(Mode.SingleShotTime)
                      .timeUnit(TimeUnit.SECONDS)
                      .warmupIterations(0)
                      .measurementIterations(calls)
                      .shouldFailOnError(true)
                      .verbosity(VerboseMode.SILENT)
                      .build())
              .runSingle().getAggregatedResult().getIterationResults().stream()
                  .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                  .toArray();
      double[] later = Arrays.stream(seconds, calls / 2, calls).sorted().toArray();
      return new Timing(seconds[0], calls == 1 ? Double.NaN : later[later.length / 2]);
    } catch (RunnerException e) {
      throw new IllegalStateException(call + " failed.", e);
    }
  }
}
