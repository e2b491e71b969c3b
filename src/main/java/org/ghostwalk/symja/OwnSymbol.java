package org.ghostwalk.symja;

import org.matheclipse.core.expression.BuiltInSymbol;

/**
 * A built-in symbol of Ghostwalk's. Symja would serialize it by an ordinal that its own table
 * lacks.
 */
final class OwnSymbol extends BuiltInSymbol {
  private static final long serialVersionUID = 1L;

  /** What is written in a symbol's place. */
  private record Name(String name) implements java.io.Serializable {
    private Object readResolve() {
      return SymjaInternals.symbol(name);
    }
  }

  private final String spelling;

  OwnSymbol(String key, String spelling, int ordinal) {
    super(key, ordinal);
    this.spelling = spelling;
  }

  private Object writeReplace() {
    return new Name(spelling);
  }
}
