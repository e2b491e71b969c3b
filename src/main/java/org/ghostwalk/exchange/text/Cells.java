package org.ghostwalk.exchange.text;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/** The text of a value inside a data file, where other programs will read it. */
final class Cells {
  private Cells() {}

  /** Returns a string bare, a real with all its digits, and anything else in input form. */
  static String text(IExpr e) {
    if (e.isString()) {
      return e.toString();
    }
    return e.isReal() && !e.isRational()
        ? InputForm.decimal(e).replace("*^", "e").replaceFirst("\\.$", ".0")
        : InputForm.write(e);
  }

  /** Names distinct keys distinctly. Where 1 meets "1", the strings keep their quotes. */
  static List<String> names(List<IExpr> keys) {
    List<String> bare =
        keys.stream()
            .map(
                key ->
                    key instanceof ApfloatNum || key.isString() ? text(key) : InputForm.write(key))
            .toList();
    if (Set.copyOf(bare).size() == keys.size()) {
      return bare;
    }
    // Symbols of different contexts have one input form.
    Set<String> names = new LinkedHashSet<>();
    for (IExpr key : keys) {
      String name = InputForm.write(key);
      while (!names.add(name)) {
        name += "'";
      }
    }
    return List.copyOf(names);
  }

  /** Returns an association's entries, in order. */
  static Map<IExpr, IExpr> entries(IExpr association) {
    Map<IExpr, IExpr> entries = new LinkedHashMap<>();
    for (int i = 1; i < association.size(); i++) {
      IExpr rule = ((IAssociation) association).getRule(i);
      entries.put(rule.first(), rule.second());
    }
    return entries;
  }
}
