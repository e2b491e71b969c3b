package org.ghostwalk.plugin.repair;

import com.google.common.base.Suppliers;
import com.google.common.base.Verify;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Interception;
import org.matheclipse.core.interfaces.IBuiltInSymbol;

/** The list of repaired built-ins. It is closed: Symja's other faults are listed in the manual. */
public final class Repairs {
  private static final List<Repair> ALL =
      List.of(
          new NumericalValue(),
          new RealSubstitution(),
          new TinyReals(),
          new AtInfinity(),
          new TaylorSeries(),
          new SumDerivative(),
          new StoredForms(),
          new TimeLimit(),
          new StoppablePause(),
          new StoppableWhile(),
          new KeyLookup(),
          new FileExport(),
          new FileImport(),
          new FileGet(),
          new FilePut(),
          new FileWriteString(),
          new WholePrint(),
          new PaperTexForm());

  private static final Supplier<Boolean> INSTALLED = Suppliers.memoize(Repairs::installAll);

  private Repairs() {}

  /**
   * Repairs them in the whole JVM. A later call repairs those that have been given a new evaluator
   * since.
   */
  public static synchronized void install() {
    Verify.verify(INSTALLED.get());
    Set<IBuiltInSymbol> reset =
        ALL.stream()
            .flatMap(repair -> repair.symbols().stream())
            .filter(symbol -> !Interception.isInstalled(symbol))
            .collect(Collectors.toSet());
    ALL.forEach(repair -> repair.install(reset::contains));
  }

  private static boolean installAll() {
    EnginePrecision.allowDigits(Short.MAX_VALUE);
    ALL.forEach(repair -> repair.install(any -> true));
    Watches.keepFractionsComparable();
    Watches.reportDoubles();
    return true;
  }
}
