package org.ghostwalk.exchange.files;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.exchange.files.Sheet.Row;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;

/**
 * How Python, R and Fortran write what a cell holds. A spelling with two readings is refused, with
 * both.
 */
final class ForeignSpellings {
  /** Python's types round a number, which say nothing more about it. */
  private static final Pattern TYPED =
      Pattern.compile("(?<![\\w.])(?:np\\.(?:float|u?int|complex)\\d+|Decimal)\\('?([^'()]*)'?\\)");

  private static final Pattern FRACTION =
      Pattern.compile("(?<![\\w.])(?:Fraction|Rational)\\((-?\\d+), ?(\\d+)\\)");

  /** A name of more than one letter before a round bracket. */
  private static final Pattern CALL = Pattern.compile("(?<![\\w.])(\\p{L}[\\p{L}\\d]+)(?=\\()");

  private static final Pattern LOGARITHM =
      Pattern.compile("(?<![\\w.])log\\((?:[^(),]|\\([^()]*+\\))*+,");

  /** Fortran leaves out the E before an exponent of three digits. */
  private static final Pattern BARE_EXPONENT =
      Pattern.compile("([+-]?(?:\\d+\\.\\d*|\\.\\d+))([+-]\\d{3})");

  /** Fields of a fixed width touch where a negative number fills its own. */
  private static final Pattern TOUCHING =
      Pattern.compile("[+-]?\\d*\\.\\d+(?:[ED][+-]\\d+)?(?:-\\d*\\.\\d+(?:[ED][+-]\\d+)?)+");

  /** PARI prints a space before a real's exponent. */
  private static final Pattern SPACED_EXPONENT = Pattern.compile("[+-]?\\d+\\.\\d* E-?\\d+");

  private static final Map<String, String> FUNCTIONS =
      ImmutableMap.<String, String>builder()
          .put("ln", "Log")
          .put("asin", "ArcSin")
          .put("acos", "ArcCos")
          .put("atan", "ArcTan")
          .put("acot", "ArcCot")
          .put("asinh", "ArcSinh")
          .put("acosh", "ArcCosh")
          .put("atanh", "ArcTanh")
          .buildOrThrow();

  private ForeignSpellings() {}

  /** Returns a cell with its numbers as the parser reads them. */
  static String ofNumbers(String cell) {
    Matcher bare = BARE_EXPONENT.matcher(cell);
    if (bare.matches()) {
      throw new RefusalException(
          "it may be a sum, or Fortran's "
              + withExponent(cell)
              + ". Write the E, or put it in brackets.");
    }
    return ofTypes(cell);
  }

  /** Refuses a row in which it is not clear where one number ends and the next begins. */
  static void requireClearCells(Row row, boolean isSpaced) {
    for (int i = 0; i < row.cells().size(); i++) {
      String cell = row.cell(i);
      if (isSpaced && TOUCHING.matcher(cell).matches()) {
        throw row.refusal(
            Symja.shorten(cell)
                + " may be a difference, or numbers in fields that touch. Put a space between them,"
                + " or work it out.");
      }
      if (i > 0
          && cell.startsWith("E")
          && SPACED_EXPONENT.matcher(row.cell(i - 1) + " " + cell).matches()) {
        throw row.refusal(
            cell
                + " may be a cell, or PARI's exponent of the number before it. Remove the space, or"
                + " put it in brackets.");
      }
    }
  }

  /** Takes Python's types off the numbers in a cell. */
  static String ofTypes(String cell) {
    // A lone number keeps no brackets, which could mean a negative one.
    Matcher typed = TYPED.matcher(cell);
    return FRACTION
        .matcher(typed.matches() ? typed.group(1) : typed.replaceAll("($1)"))
        .replaceAll("($1/$2)");
  }

  /** Puts Fortran's missing E back into a cell that can only be a number. */
  static String withExponent(String cell) {
    Matcher bare = BARE_EXPONENT.matcher(cell);
    return bare.matches() ? bare.group(1) + "E" + bare.group(2) : cell;
  }

  /** Returns a cell with Symja's names for its functions. */
  static String ofFunctions(String cell) {
    if (LOGARITHM.matcher(cell).find()) {
      throw new RefusalException(
          "the base of log(a,b) is b in Python and R, and a in Symja. Write Log[base,x].");
    }
    return CALL.matcher(cell)
        .replaceAll(name -> FUNCTIONS.getOrDefault(name.group(), name.group()));
  }

  /** Returns the names that are written as calls in a cell, and that Symja does not know. */
  static Stream<String> unknownCalls(String cell) {
    return CALL.matcher(ofFunctions(ofNumbers(cell)))
        .results()
        .map(MatchResult::group)
        .filter(name -> !F.symbol(name, EvalEngine.get()).isBuiltInSymbol());
  }
}
