package org.ghostwalk.exchange.files;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ghostwalk.RefusalException;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.INumber;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Parses a cell of a data file: arithmetic on numbers and on plain or indexed names. Symja's
 * parsers will not do, because they run {@code Get} and {@code Import} while parsing and read
 * decimals as doubles. No name that evaluation could act on is let through.
 */
final class CellParser {
  /** What a cell holds. */
  enum Kind {
    /** An edge's weight: a rational function, whose decimals are exact. */
    WEIGHT(10_000),
    /** A matrix's entry: any mathematical formula, whose decimals are reals. */
    ENTRY(1_000_000);

    private final int longest;

    Kind(int longest) {
      this.longest = longest;
    }
  }

  private static final int MAX_DEPTH = 40;

  /** The limit on an exponent, and on the product of nested ones. */
  static final int MAX_EXPONENT = 1000;

  /** The same in an entry, where a long number counts as a power of ten, and a name as none. */
  private static final int MAX_ENTRY_EXPONENT = 100_000;

  static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:(?:[eEdD]|\\*\\^)([+-]?\\d+))?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d]*");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

  /** The mark of an imaginary number in numpy and R. */
  private static final Pattern IMAGINARY = Pattern.compile("[ij]\\b");

  /**
   * What follows the backquote in the Wolfram language's 0.25`20*^-3: the digits, and the exponent.
   */
  private static final Pattern PRECISION =
      Pattern.compile("(\\d++\\.?\\d*+)?(?:\\*\\^([+-]?\\d{1,9}))?");

  /** A parsed part, and the greatest power to which anything in it is raised. */
  private record Part(IExpr value, long power) {}

  private final String text;
  private final Map<ISymbol, String> spellings;
  private final boolean isEntry;
  private int at;
  private int depth;

  private CellParser(String text, Kind kind, Map<ISymbol, String> spellings) {
    this.text = text;
    this.isEntry = kind == Kind.ENTRY;
    this.spellings = spellings;
  }

  /**
   * Returns the value; a refusal's message says only what is wrong with it.
   *
   * @param spellings how the file has spelt each symbol so far; this cell's are added
   */
  static IExpr parse(String text, Kind kind, Map<ISymbol, String> spellings) {
    if (text.length() > kind.longest) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE, "it is longer than " + kind.longest + " characters.");
    }
    CellParser parser = new CellParser(text.replace("**", "^"), kind, spellings);
    IExpr value = parser.sum().value();
    if (parser.more()) {
      throw parser.unexpected();
    }
    return value;
  }

  private Part sum() {
    if (++depth > MAX_DEPTH) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE, "it is nested more than " + MAX_DEPTH + " deep.");
    }
    List<Part> terms = new ArrayList<>();
    do {
      terms.add(product());
    } while (more() && "+-".indexOf(text.charAt(at)) >= 0);
    depth--;
    return combine(S.Plus, terms);
  }

  private Part product() {
    List<Part> factors = new ArrayList<>();
    boolean divide = false;
    do {
      for (boolean minus = take('-'); minus || take('+'); minus = take('-')) {
        factors.add(new Part(minus ? F.CN1 : F.C1, 1));
      }
      Part factor = power();
      factors.add(divide ? raise(factor, F.CN1) : factor);
      divide = take('/');
    } while (divide || take('*'));
    return combine(S.Times, factors);
  }

  private Part power() {
    Part base = atom();
    if (take('%')) {
      return new Part(base.value().divide(F.C100), base.power());
    }
    if (!take('^')) {
      return base;
    }
    if (isEntry) {
      boolean negative = take('-');
      IExpr exponent = atom().value();
      return raise(base, negative ? exponent.negate() : exponent);
    }
    boolean bracketed = take('(');
    long exponent =
        exponent(
            match(INTEGER)
                .orElseThrow(() -> new RefusalException("an exponent must be an integer."))
                .group());
    if (bracketed) {
      expect(')');
    }
    return raise(base, F.ZZ(exponent));
  }

  private Part atom() {
    if (take('(')) {
      Part inner = sum();
      expect(')');
      return inner;
    }
    Optional<Matcher> number = match(NUMBER);
    if (number.isPresent() && isEntry) {
      IExpr value =
          take('`')
              ? Entries.marked(number.get(), match(PRECISION).orElseThrow())
              : Entries.number(number.get());
      return new Part(
          match(IMAGINARY).isPresent() && !Symja.exact(value).equals(F.C0)
              ? Entries.evaluate(F.Times(value, F.CI))
              : value,
          Math.max(1, number.get().group(1).length() - 1));
    }
    if (number.isPresent()) {
      long exponent = number.get().group(2) == null ? 0 : exponent(number.get().group(2));
      return new Part(
          Symja.rational(new BigDecimal(number.get().group(1)).scaleByPowerOfTen((int) exponent)),
          Math.max(1, Math.abs(exponent)));
    }
    if (isEntry && take('{')) {
      return list('}');
    }
    String word = match(NAME).orElseThrow(this::unexpected).group();
    char close = take('[') ? ']' : take('(') ? ')' : 0;
    ISymbol symbol = F.symbol(word, EvalEngine.get());
    if (isEntry && symbol.isBuiltInSymbol() && (close != 0 || Entries.isConstant(symbol, word))) {
      return close == 0 ? new Part(Entries.evaluate(symbol), 0) : call(symbol, close);
    }
    ISymbol name = name(word);
    if (close == 0) {
      return new Part(name, isEntry ? 0 : 1);
    }
    if (isEntry) {
      return new Part(((IAST) list(close).value()).setAtCopy(0, name), 0);
    }
    if (name.isBuiltInSymbol()) {
      throw new RefusalException(name + " is a built-in function, and a file may not call one.");
    }
    IASTAppendable indexed = F.ast(name);
    do {
      indexed.append(
          match(INTEGER)
              .<IExpr>map(index -> F.ZZ(new BigInteger(index.group())))
              .orElseGet(() -> name(match(NAME).orElseThrow(this::unexpected).group())));
    } while (take(','));
    expect(close);
    return new Part(indexed, 1);
  }

  private Part call(ISymbol head, char close) {
    Part arguments = list(close);
    return new Part(Entries.call(head, Symja.arguments(arguments.value())), arguments.power());
  }

  private Part list(char close) {
    List<Part> parts = new ArrayList<>();
    do {
      parts.add(sum());
    } while (take(','));
    expect(close);
    return new Part(
        Symja.list(parts, Part::value), parts.stream().mapToLong(Part::power).max().orElseThrow());
  }

  private ISymbol name(String name) {
    ISymbol symbol = F.symbol(name, EvalEngine.get());
    boolean special =
        symbol instanceof IBuiltInSymbol builtIn
            ? SymjaInternals.hasOwnValue(builtIn)
                || symbol.isConstantAttribute()
                || symbol.hasAssignedSymbolValue()
                || List.of(
                        S.Null,
                        S.Nothing,
                        S.True,
                        S.False,
                        S.Indeterminate,
                        S.Undefined,
                        S.Exit,
                        S.Quit)
                    .contains(builtIn)
            : symbol.hasAssignedSymbolValue() || symbol.getRulesData() != null;
    if (special && !symbol.isPi()) {
      throw new RefusalException(
          "the name "
              + name
              + " already has a meaning, and a file's names are never evaluated."
              + " Rename or Clear it, and give it a value afterwards with /.");
    }
    String first = spellings.computeIfAbsent(symbol, key -> name);
    if (!first.equals(name) && !symbol.isPi()) {
      throw new RefusalException(
          first
              + " and "
              + name
              + " differ only in case, which the relaxed syntax ignores. Rename one, or use"
              + " --syntax wolfram.");
    }
    return symbol;
  }

  private Part raise(Part base, IExpr exponent) {
    double size =
        exponent instanceof INumber number
            ? Math.max(1, Math.abs(number.reDoubleValue()) + Math.abs(number.imDoubleValue()))
            : 1;
    int most = isEntry ? MAX_ENTRY_EXPONENT : MAX_EXPONENT;
    if (size > 1 && size * base.power() > most) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE, "its exponents multiply to more than " + most + ".");
    }
    if (!exponent.isPositive()
        && exponent.isReal()
        && base.value().isNumber()
        && Symja.exact(base.value()).equals(F.C0)) {
      throw new RefusalException("it divides by zero.");
    }
    return new Part(
        Entries.evaluate(F.Power(base.value(), exponent)), (long) Math.ceil(size * base.power()));
  }

  /** Only arithmetic on vetted names reaches the engine here. */
  private static Part combine(ISymbol head, List<Part> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Part(
            Entries.evaluate(F.ast(parts.stream().map(Part::value).toArray(IExpr[]::new), head)),
            parts.stream().mapToLong(Part::power).max().orElseThrow());
  }

  private static long exponent(String digits) {
    BigInteger value = new BigInteger(digits);
    if (value.abs().compareTo(BigInteger.valueOf(MAX_EXPONENT)) > 0) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "an exponent is past the limit of " + MAX_EXPONENT + ".");
    }
    return value.longValue();
  }

  private Optional<Matcher> match(Pattern pattern) {
    Optional<Matcher> found =
        Optional.of(pattern.matcher(text))
            .filter(
                m ->
                    (more() || pattern.matcher("").matches())
                        && m.region(at, text.length()).lookingAt());
    found.ifPresent(m -> at = m.end());
    return found;
  }

  private boolean more() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at < text.length();
  }

  private boolean take(char c) {
    boolean there = more() && text.charAt(at) == c;
    at += there ? 1 : 0;
    return there;
  }

  private void expect(char c) {
    if (!take(c)) {
      throw unexpected();
    }
  }

  private RefusalException unexpected() {
    return new RefusalException(
        (more() ? TextFile.describe(text.codePointAt(at)) + " is out of place" : "it ends too soon")
            + ". Use numbers, names such as p or w[1,2], brackets and + - * / ^.");
  }
}
