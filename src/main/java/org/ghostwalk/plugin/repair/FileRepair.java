package org.ghostwalk.plugin.repair;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.WholeFile;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/** A repair of a built-in that writes a file, which it then does whole or not at all. */
abstract class FileRepair extends Repair {
  FileRepair(IBuiltInSymbol symbol) {
    super(symbol);
  }

  /** Writes a file that a call names, and says so if other contents were there. */
  static void write(IAST call, IExpr name, Supplier<String> contents, EvalEngine engine) {
    Path file = Values.file(call.head(), name);
    String text = contents.get();
    boolean existed = Files.exists(file);
    try {
      WholeFile.write(file, text, false);
    } catch (RefusalException e) {
      if (!existed) {
        throw e;
      }
      WholeFile.write(file, text, true);
      SymjaInternals.notice(engine, call.head() + " has replaced the contents of " + file + ".");
    }
  }

  /**
   * Every call is repaired: Symja never writes a file for its own purposes, and mistaking a user's
   * call for Symja's could lose a file.
   */
  @Override
  final boolean isForEveryCaller() {
    return true;
  }

  /** This is what Symja's own functions give for a file that they cannot write. */
  @Override
  final IExpr refusedValue(IAST call) {
    return S.$Failed;
  }
}
