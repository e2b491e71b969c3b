package org.ghostwalk.io;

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
import org.matheclipse.core.interfaces.IASTAppendable;
import org.matheclipse.core.interfaces.IBuiltInSymbol;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Parses a weight from a data file: arithmetic on numbers and on plain or indexed names. Symja's
 * parsers will not do, because they run {@code Get} and {@code Import} while parsing and read
 * decimals as doubles. No name that evaluation could act on is let through.
 */
final class WeightParser {
  private static final int MAX_LENGTH = 10_000;
  private static final int MAX_DEPTH = 40;

  /** The limit on an exponent, and on the product of nested ones. */
  private static final int MAX_EXPONENT = 1000;

  private static final Pattern NUMBER =
      Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(?:(?:[eE]|\\*\\^)([+-]?\\d+))?");
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d]*");
  private static final Pattern INTEGER = Pattern.compile("[+-]?\\d+");

  /** A parsed part, and the greatest power to which anything in it is raised. */
  private record Part(IExpr value, long power) {}

  private final String text;
  private final Map<ISymbol, String> spellings;
  private int at;
  private int depth;

  private WeightParser(String text, Map<ISymbol, String> spellings) {
    this.text = text;
    this.spellings = spellings;
  }

  /**
   * Returns the weight; a refusal's message says only what is wrong with it.
   *
   * @param spellings how the file has spelt each symbol so far; this weight's are added
   */
  static IExpr parse(String text, Map<ISymbol, String> spellings) {
    if (text.length() > MAX_LENGTH) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE, "it is longer than " + MAX_LENGTH + " characters.");
    }
    WeightParser parser = new WeightParser(text.replace("**", "^"), spellings);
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
      factors.add(divide ? raise(factor, -1) : factor);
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
    boolean bracketed = take('(');
    long exponent =
        exponent(
            match(INTEGER)
                .orElseThrow(() -> new RefusalException("an exponent must be an integer."))
                .group());
    if (bracketed) {
      expect(')');
    }
    return raise(base, exponent);
  }

  private Part atom() {
    if (take('(')) {
      Part inner = sum();
      expect(')');
      return inner;
    }
    Optional<Matcher> number = match(NUMBER);
    if (number.isPresent()) {
      long exponent = number.get().group(2) == null ? 0 : exponent(number.get().group(2));
      return new Part(
          Symja.rational(new BigDecimal(number.get().group(1)).scaleByPowerOfTen((int) exponent)),
          Math.max(1, Math.abs(exponent)));
    }
    ISymbol name = name();
    char close = take('[') ? ']' : take('(') ? ')' : 0;
    if (close == 0) {
      return new Part(name, 1);
    }
    if (name.isBuiltInSymbol()) {
      throw new RefusalException(name + " is a built-in function, and a file may not call one.");
    }
    IASTAppendable indexed = F.ast(name);
    do {
      indexed.append(
          match(INTEGER)
              .<IExpr>map(index -> F.ZZ(new BigInteger(index.group())))
              .orElseGet(this::name));
    } while (take(','));
    expect(close);
    return new Part(indexed, 1);
  }

  private ISymbol name() {
    String name = match(NAME).orElseThrow(this::unexpected).group();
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
              + " already has a meaning, and weights are never evaluated."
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

  private static Part raise(Part base, long exponent) {
    if (Math.abs(exponent) * base.power() > MAX_EXPONENT) {
      throw new RefusalException(
          RefusalException.Kind.TOO_LARGE,
          "its exponents multiply to more than " + MAX_EXPONENT + ".");
    }
    if (exponent <= 0 && base.value().equals(F.C0)) {
      throw new RefusalException("it divides by zero.");
    }
    return new Part(
        Symja.evaluate(F.Power(base.value(), F.ZZ(exponent))),
        Math.max(1, Math.abs(exponent) * base.power()));
  }

  /** Only arithmetic on vetted names reaches the engine here. */
  private static Part combine(ISymbol head, List<Part> parts) {
    return parts.size() == 1
        ? parts.get(0)
        : new Part(
            Symja.evaluate(F.ast(parts.stream().map(Part::value).toArray(IExpr[]::new), head)),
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
            .filter(m -> more() && m.region(at, text.length()).lookingAt());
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
