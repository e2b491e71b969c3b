package org.ghostwalk.plugin.repair;

import com.google.common.base.Suppliers;
import com.google.common.base.Verify;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.ghostwalk.symja.EnginePrecision;

/** The list of repaired built-ins. */
public final class Repairs {
  private static final Supplier<Boolean> INSTALLED = Suppliers.memoize(Repairs::installAll);

  private Repairs() {}

  /** Repairs them in the whole JVM, on the first call. */
  public static void install() {
    Verify.verify(INSTALLED.get());
  }

  private static boolean installAll() {
    EnginePrecision.allowDigits(Short.MAX_VALUE);
    Stream.of(
            new NumericalValue(),
            new RealSubstitution(),
            new TinyReals(),
            new AtInfinity(),
            new TaylorSeries(),
            new SumDerivative(),
            new StoredForms(),
            new TimeLimit(),
            new StoppablePause(),
            new KeyLookup(),
            new FileExport(),
            new FileImport(),
            new FileGet(),
            new FilePut(),
            new FileWriteString(),
            new WholePrint(),
            new PaperTexForm())
        .forEach(Repair::install);
    Watches.keepFractionsComparable();
    Watches.reportDoubles();

    return true;
  }
}
