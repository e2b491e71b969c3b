package org.ghostwalk.algebra.ring;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The one table of the mathematical functions that Ghostwalk knows. On the way to a proof or a
 * digit their meaning is ours, and Symja may not rewrite them.
 */
public final class KnownFunctions {
  /** What can be done with a function. */
  public enum Kind {
    /** Sums, products and powers. */
    ARITHMETIC,
    /** Has proven digits, and Symja's doubles are good enough where nothing cancels. */
    ELEMENTARY,
    /** Marks a closed form. It has proven digits, and is kept away from Symja's doubles. */
    SPECIAL,
    /** Has exact values and recurrences, but no digits of its own. */
    ALGEBRAIC,
    /** Jumps, as Floor does. It is exact at fractions, and decided by proven digits elsewhere. */
    JUMP
  }

  /** The name of Owen's T function, which Symja lacks. */
  public static final String OWEN_T = "OwenT";

  private record Entry(Kind kind, int leastArguments, int mostArguments, List<String> names) {
    Entry(Kind kind, int least, int most, String... names) {
      this(kind, least, most, List.of(names));
    }
  }

  private static final int ANY = Integer.MAX_VALUE;

  private static final List<Entry> TABLE =
      List.of(
          new Entry(Kind.ARITHMETIC, 0, ANY, "Plus", "Times"),
          new Entry(Kind.ARITHMETIC, 1, 1, "Minus", "Sqrt", "Exp"),
          new Entry(Kind.ARITHMETIC, 2, 2, "Subtract", "Divide", "Power"),
          new Entry(Kind.ELEMENTARY, 1, 1, "Abs", "Log", "Gamma", "Factorial"),
          new Entry(Kind.ELEMENTARY, 1, 1, "Sin", "Cos", "Tan", "Cot", "Sec", "Csc"),
          new Entry(Kind.ELEMENTARY, 1, 1, "Sinh", "Cosh", "Tanh", "Coth", "Sech", "Csch"),
          new Entry(Kind.ELEMENTARY, 1, 1, "ArcSin", "ArcCos", "ArcTan", "ArcCot"),
          new Entry(Kind.ELEMENTARY, 1, 1, "ArcSinh", "ArcCosh", "ArcTanh"),
          new Entry(Kind.SPECIAL, 1, 1, "Erf", "Erfc"),
          new Entry(Kind.SPECIAL, 2, 2, "Binomial", "BesselI", OWEN_T),
          new Entry(Kind.ALGEBRAIC, 1, 1, "CatalanNumber", "Factorial2", "Log2", "Log10"),
          new Entry(Kind.ALGEBRAIC, 2, 2, "Pochhammer", "FactorialPower", "BesselJ", "Log"),
          new Entry(Kind.ALGEBRAIC, 1, 2, "HarmonicNumber"),
          new Entry(Kind.JUMP, 1, 1, "IntegerPart", "FractionalPart", "Sign", "Boole"),
          new Entry(Kind.JUMP, 1, 2, "Floor", "Ceiling", "Round"),
          new Entry(Kind.JUMP, 2, 3, "Mod"),
          new Entry(Kind.JUMP, 0, ANY, "Max", "Min", "UnitStep", "KroneckerDelta"),
          new Entry(Kind.JUMP, 0, ANY, "Less", "LessEqual", "Greater", "GreaterEqual"));

  private static final Map<String, List<Entry>> BY_NAME =
      TABLE.stream()
          .flatMap(entry -> entry.names().stream().map(name -> Map.entry(name, entry)))
          .collect(
              Collectors.groupingBy(
                  Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));

  private KnownFunctions() {}

  /** Returns the kind of the function that an expression calls, if it is known. */
  public static Optional<Kind> kind(IExpr e) {
    for (Entry entry : BY_NAME.getOrDefault(Symja.builtInHead(e), List.of())) {
      if (entry.leastArguments() <= e.argSize() && e.argSize() <= entry.mostArguments()) {
        return Optional.of(entry.kind());
      }
    }
    return Optional.empty();
  }

  /** Returns the names of the functions of one kind. */
  public static List<String> names(Kind kind) {
    return TABLE.stream()
        .filter(entry -> entry.kind() == kind)
        .flatMap(entry -> entry.names().stream())
        .toList();
  }

  /** Tells whether an expression calls a function that has proven digits. */
  public static boolean hasDigits(IExpr e) {
    return kind(e).filter(kind -> kind != Kind.ALGEBRAIC && kind != Kind.JUMP).isPresent();
  }

  /** Tells whether an expression calls a function that jumps. */
  public static boolean jumps(IExpr e) {
    return kind(e).equals(Optional.of(Kind.JUMP));
  }

  /** Tells whether an expression calls a special function. */
  public static boolean isSpecial(IExpr e) {
    return kind(e).equals(Optional.of(Kind.SPECIAL));
  }

  /** Tells whether an expression contains a call of a special function. */
  public static boolean holdsSpecial(IExpr e) {
    return !e.isFree(KnownFunctions::isSpecial, false);
  }
}
