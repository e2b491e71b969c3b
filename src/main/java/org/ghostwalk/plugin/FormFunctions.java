package org.ghostwalk.plugin;

import com.google.common.collect.ImmutableMap;
import java.util.List;
import org.ghostwalk.api.ClosedForms;
import org.ghostwalk.api.FormRecurrence;
import org.ghostwalk.plugin.call.Call;
import org.ghostwalk.plugin.call.Definition;
import org.ghostwalk.plugin.call.Option;
import org.ghostwalk.plugin.call.Signature;
import org.ghostwalk.plugin.call.Values;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/** Digits, long times and short forms of closed forms. */
final class FormFunctions {
  private static final List<Option> LIMITED = List.of(Option.SIZE_LIMIT);

  private FormFunctions() {}

  static List<Definition> definitions() {
    return List.of(
        new Definition(
            Signature.of("SimplifyForm", "expr"),
            LIMITED,
            call -> ClosedForms.simplify(call.get(0), call.options()),
            call -> 1),
        new Definition(
            Signature.of("FormRecurrence", "expr", "n"),
            LIMITED,
            FormFunctions::recurrence,
            call -> 1),
        new Definition(
            Signature.of("CertifiedN", "expr").or("expr", "digits"),
            LIMITED,
            FormFunctions::certified,
            call -> 1),
        new Definition(
            Signature.of("LongTimeExpansion", "expr", "t").or("expr", "t", "terms"),
            LIMITED,
            call ->
                ClosedForms.longTimeExpansion(
                    call.get(0),
                    call.get(1),
                    call.size() == 2 ? 1 : Values.integer(call.get(2), "The number of terms"),
                    call.options())));
  }

  private static IExpr certified(Call call) {
    return ClosedForms.certified(
        call.get(0),
        call.size() == 1
            ? call.options()
            : call.options()
                .withWorkingPrecision(Values.integer(call.get(1), "The number of digits")));
  }

  private static IExpr recurrence(Call call) {
    FormRecurrence found = ClosedForms.recurrence(call.get(0), call.get(1), call.options());
    return Values.association(
        ImmutableMap.of(
            "Coefficients",
            Symja.list(found.coefficients()),
            "Equation",
            found.equation(),
            "InitialValues",
            Symja.list(found.initialValues())));
  }
}
