package org.ghostwalk.plugin.repair;

import java.util.function.Function;
import org.ghostwalk.RefusalException;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Import}, which reads nothing without Symja's module for files, and does not say so. */
final class FileImport extends Repair {
  FileImport() {
    super(S.Import);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    IExpr value = original.apply(call);
    if (value.isPresent()) {
      return value;
    }
    throw new RefusalException(
        "Import reads no files here. Use ReadMatrix for a table of values, ReadSpacetimeGraph for a"
            + " list of edges, or Get for a script.");
  }
}
