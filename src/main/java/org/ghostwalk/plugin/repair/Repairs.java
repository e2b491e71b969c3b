package org.ghostwalk.plugin.repair;

import java.util.stream.Stream;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.S;

/** The list of replaced built-ins. */
public final class Repairs {

  private Repairs() {}

  /** Replaces them in the whole JVM, on the first call. */
  public static synchronized void install() {
    if (SymjaInternals.evaluator(S.N).filter(Replacement.class::isInstance).isPresent()) {
      return;
    }
    EnginePrecision.allowDigits(Short.MAX_VALUE);
    Stream.of(
            new NumericalValue(),
            new TimeLimit(),
            new KeyLookup(),
            new RealSubstitution(S.ReplaceAll),
            new RealSubstitution(S.ReplaceRepeated),
            new FileExport(),
            new FilePut(),
            new FileWriteString(),
            new WholePrint(),
            new PaperTexForm(),
            new LimitAtInfinity(),
            new SeriesAtInfinity(),
            new SumDerivative())
        .forEach(Replacement::install);
  }
}
