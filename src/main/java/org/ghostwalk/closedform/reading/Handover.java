package org.ghostwalk.closedform.reading;

import com.google.common.collect.BiMap;
import com.google.common.collect.HashBiMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.ghostwalk.algebra.ring.KnownFunctions;
import org.ghostwalk.closedform.natural.Variables;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.closedform.normal.Sums;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.BorrowedEngine;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * A call on its way to code that follows Symja's own rules: a trusted built-in, or one of our
 * questions. Symja will evaluate its arguments again. So a formula in them is given in Symja's form
 * where that is proven equal, and otherwise with its functions replaced by unknown ones.
 */
public final class Handover {
  private final Job job;

  /** For each unknown function, the pure function that it stands for. */
  private final BiMap<IExpr, IExpr> meanings = HashBiMap.create();

  private final IAST call;

  Handover(IAST call, Job job) {
    this.job = job;
    this.call =
        call.isAST(S.Sum) || call.isAST(S.Product)
            ? call.setAtCopy(1, guarded(call.arg1()))
            : (IAST) guardedParts(call);
  }

  /**
   * Returns a value that was read, for Symja to keep. A formula that Symja would change into one
   * that is not proven equal stays in {@code HoldForm}.
   *
   * @param naturals the symbols that stand for natural numbers
   */
  public static IExpr result(IExpr value, Set<IExpr> naturals, Job job) {
    return Symja.mapLeaves(
        value, leaf -> provenForm(leaf, naturals, job).orElseGet(() -> F.HoldForm(leaf)));
  }

  /** Returns the call to evaluate. */
  public IAST call() {
    return call;
  }

  /** Returns that call's value with the original functions back in it, unevaluated. */
  public IExpr restored(IExpr value) {
    return meanings.isEmpty() ? value : Symja.substitute(value, meanings);
  }

  private static Optional<IExpr> provenForm(IExpr e, Set<IExpr> naturals, Job job) {
    return SymjaInternals.quietly(
        () ->
            Optional.of(BorrowedEngine.onHost(() -> Symja.evaluate(e)))
                .filter(
                    form -> form.equals(e) || new NormalForms(naturals, job).provesEqual(form, e)));
  }

  private IExpr guardedParts(IExpr e) {
    return e.isAST() && Reader.holdsArguments(e) ? e : Symja.mapParts(e, this::guarded);
  }

  private IExpr guarded(IExpr e) {
    if (KnownFunctions.kind(e).isEmpty() && !Sums.isFinite(e)) {
      return guardedParts(e);
    }
    return provenForm(e, NormalForms.naturals(e), job)
        .orElseGet(
            () -> {
              IExpr hidden = hidden(e);
              return BorrowedEngine.onHost(() -> Symja.evaluate(hidden));
            });
  }

  private IExpr hidden(IExpr e) {
    if (e.isPlus() || e.isTimes() || (e.isPower() && e.exponent().isInteger())) {
      return Symja.mapParts(e, this::hidden);
    }
    if (KnownFunctions.kind(e).isEmpty() && !Sums.isFinite(e)) {
      return guardedParts(e);
    }
    List<IExpr> variables = List.copyOf(Variables.of(e));
    Map<IExpr, IExpr> slots = new HashMap<>();
    variables.forEach(variable -> slots.put(variable, F.Slot(slots.size() + 1)));
    IExpr name =
        meanings
            .inverse()
            .computeIfAbsent(
                F.Function(Symja.substitute(e, slots)),
                any -> F.Dummy("function#" + meanings.size()));
    return F.ast(variables.toArray(IExpr[]::new), name);
  }
}
