package org.ghostwalk.plugin.repair;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.symja.SymjaInternals;

/** The list of replaced built-ins. */
public final class Repairs {
  private static final Supplier<Boolean> INSTALLED = Suppliers.memoize(Repairs::replace);

  private Repairs() {}

  /** Replaces them in the whole JVM, on the first call. */
  public static void install() {
    INSTALLED.get();
  }

  private static boolean replace() {
    SymjaInternals.allowDigits(Short.MAX_VALUE);
    Stream.of(
            new NumericalValue(),
            new TimeLimit(),
            new KeyLookup(),
            new RealSubstitution(),
            new FileExport(),
            new FilePut(),
            new FileWriteString(),
            new WholePrint(),
            new PaperTexForm(),
            new LimitAtInfinity(),
            new SeriesAtInfinity(),
            new SumDerivative())
        .forEach(Replacement::install);
    return true;
  }
}
