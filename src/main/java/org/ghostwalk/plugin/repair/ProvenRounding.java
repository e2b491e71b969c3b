package org.ghostwalk.plugin.repair;

import java.util.List;
import org.ghostwalk.form.DigitsScope;
import org.ghostwalk.plugin.call.AskedPrecision;
import org.ghostwalk.symja.Interception;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;

/** {@code Floor} and its kin within {@code CertifiedN}. Symja decides them in doubles. */
final class ProvenRounding {
  private ProvenRounding() {}

  static void install() {
    for (IBuiltInSymbol symbol :
        List.of(
            S.Floor,
            S.Ceiling,
            S.Round,
            S.IntegerPart,
            S.FractionalPart,
            S.Mod,
            S.Sign,
            S.UnitStep,
            S.Max,
            S.Min)) {
      Interception.ofCalls(
          symbol,
          (call, engine, original) -> {
            IExpr value =
                call.forAll(IExpr::isNumber) || !isCertified(engine)
                    ? call
                    : DigitsScope.decided(call);
            return value.equals(call) ? original.apply(call) : value;
          });
    }
  }

  private static boolean isCertified(EvalEngine engine) {
    return new AskedPrecision(engine).scope().filter(DigitsScope::certifies).isPresent();
  }
}
